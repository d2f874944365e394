//! The allocator, chosen for a small footprint.
//!
//! mimalloc is the faster for small blocks, which are nearly all of them. But it keeps pages for every size on every
//! thread, and so larger blocks would cost it about 30 MB more than they cost the system's allocator.
#![expect(unsafe_code, reason = "an allocator, and the C functions that tune it")]

use std::alloc::{GlobalAlloc, Layout, System};

use libmimalloc_sys::{mi_collect, mi_option_set_default, mi_option_t};
use mimalloc::MiMalloc;

const LARGEST_SMALL_BLOCK: usize = 256;
/// `mi_option_purge_delay` in `mimalloc.h`, which the bindings do not name.
const PURGE_DELAY: mi_option_t = 15;

#[global_allocator]
static ALLOCATOR: BySize = BySize;

struct BySize;

fn is_small(size: usize) -> bool {
    size <= LARGEST_SMALL_BLOCK
}

// SAFETY: a block's size says which allocator owns it, and callers give the same size when they free or resize it.
// Every other condition is passed on to that allocator.
unsafe impl GlobalAlloc for BySize {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { if is_small(layout.size()) { MiMalloc.alloc(layout) } else { System.alloc(layout) } }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe { if is_small(layout.size()) { MiMalloc.alloc_zeroed(layout) } else { System.alloc_zeroed(layout) } }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { if is_small(layout.size()) { MiMalloc.dealloc(block, layout) } else { System.dealloc(block, layout) } }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        match (is_small(layout.size()), is_small(size)) {
            (true, true) => unsafe { MiMalloc.realloc(block, layout, size) },
            (false, false) => unsafe { System.realloc(block, layout, size) },
            _ => unsafe {
                let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }
}

/// Call it before any other thread runs.
pub fn tune() {
    // By default, mimalloc keeps freed pages for a second. `MIMALLOC_PURGE_DELAY` still wins.
    // SAFETY: it sets a plain number.
    unsafe { mi_option_set_default(PURGE_DELAY, 10) }
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    tune_glibc();
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn tune_glibc() {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let settings = [
        // By default nearly every thread gets an arena, and what is free in one is of no use to the others.
        (libc::M_ARENA_MAX, cores as i32),
        // Sled's buffers of 512 kB would leave 12 MB of holes in an arena. Mapping them costs 8% of the top speed.
        (libc::M_MMAP_THRESHOLD, 500_000),
        (libc::M_TRIM_THRESHOLD, 2_000_000),
    ];
    for (setting, value) in settings {
        // SAFETY: it sets a plain number.
        unsafe { libc::mallopt(setting, value) };
    }
}

/// Gives back what this thread and the training threads have freed. An idle thread would otherwise keep it.
pub fn release_unused() {
    // SAFETY: it only returns memory that is free.
    let collect = || unsafe { mi_collect(true) };
    rayon::spawn_broadcast(move |_| collect());
    collect();
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it only returns memory that is free.
    unsafe {
        libc::malloc_trim(0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_options_number_still_means_the_purge_delay() {
        // SAFETY: it reads a plain number.
        assert_eq!(unsafe { libmimalloc_sys::mi_option_get(PURGE_DELAY) }, 1000);
    }

    #[test]
    fn a_block_keeps_its_content_when_it_changes_allocator() {
        // SAFETY: it only looks the address up.
        let is_mimallocs = |bytes: &[u8]| unsafe { libmimalloc_sys::mi_is_in_heap_region(bytes.as_ptr().cast()) };
        let original: Vec<u8> = (0..=u8::MAX).collect();
        let mut bytes = original.clone();
        assert!(is_mimallocs(&bytes));
        bytes.reserve_exact(1);
        assert!(!is_mimallocs(&bytes) && bytes == original);
        bytes.truncate(100);
        bytes.shrink_to_fit();
        assert!(is_mimallocs(&bytes) && bytes == original[..100]);
    }
}
