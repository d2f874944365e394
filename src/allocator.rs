//! The allocator, set to give memory back promptly.
#![expect(unsafe_code, reason = "mimalloc's options are C functions")]

use libmimalloc_sys::{mi_option_set_default, mi_option_t};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay` in `mimalloc.h`, which the bindings do not name.
const PURGE_DELAY: mi_option_t = 15;

/// By default freed pages are kept for a second, which under load is about 25 MB. `MIMALLOC_PURGE_DELAY` still wins.
pub fn tune() {
    // SAFETY: it sets a plain number, before any other thread runs.
    unsafe { mi_option_set_default(PURGE_DELAY, 10) }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_options_number_still_means_the_purge_delay() {
        // SAFETY: it reads a plain number.
        assert_eq!(unsafe { libmimalloc_sys::mi_option_get(super::PURGE_DELAY) }, 1000);
    }
}
