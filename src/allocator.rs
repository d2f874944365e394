//! The allocator, set to give memory back promptly.
#![expect(unsafe_code, reason = "mimalloc's options are C functions")]

use libmimalloc_sys::{mi_collect, mi_option_set_default, mi_option_t};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay` in `mimalloc.h`, which the bindings do not name.
const PURGE_DELAY: mi_option_t = 15;

/// By default freed pages are kept for a second, which under load is about 25 MB. `MIMALLOC_PURGE_DELAY` still wins.
pub fn tune() {
    // SAFETY: it sets a plain number, before any other thread runs.
    unsafe { mi_option_set_default(PURGE_DELAY, 10) }
}

/// Gives back what this thread and the training threads have freed. An idle thread would otherwise keep it.
pub fn release_unused() {
    // SAFETY: it only returns memory that is free.
    let collect = || unsafe { mi_collect(true) };
    rayon::spawn_broadcast(move |_| collect());
    collect();
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_options_number_still_means_the_purge_delay() {
        // SAFETY: it reads a plain number.
        assert_eq!(unsafe { libmimalloc_sys::mi_option_get(super::PURGE_DELAY) }, 1000);
    }
}
