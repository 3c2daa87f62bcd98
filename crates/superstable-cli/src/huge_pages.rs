//! Puts large arrays on huge pages.
//!
//! With pages of 4 KiB, up to half the time of reading a large market goes on page faults. Most Linux systems give
//! pages of 2 MiB only to a program that asks, for memory that is aligned to them. General allocators that do ask
//! keep a quarter more memory, so this one maps each large array by itself and leaves the rest to the system's.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;

const HUGE_PAGE: usize = 2 << 20;
/// A multiple of every size that ordinary pages have.
const GRAIN: usize = 64 << 10;

pub struct HugePages;

/// The length of the mapping for this layout, unless it is left to the system.
#[inline]
fn mapped_length(layout: Layout) -> Option<usize> {
    (layout.size() >= HUGE_PAGE && layout.align() <= HUGE_PAGE).then(|| layout.size().next_multiple_of(GRAIN))
}

/// `length` bytes of zeros that start on a huge page, or null.
fn map(length: usize) -> *mut u8 {
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    // SAFETY: the mapping is new, and only its two ends are unmapped. They hold a huge page between them.
    unsafe {
        let padded = libc::mmap(null_mut(), length + HUGE_PAGE, access, kind, -1, 0);
        if padded == libc::MAP_FAILED {
            return null_mut();
        }
        let before = padded.addr().next_multiple_of(HUGE_PAGE) - padded.addr();
        let start = padded.byte_add(before);
        if before > 0 {
            libc::munmap(padded, before);
        }
        libc::munmap(start.byte_add(length), HUGE_PAGE - before);
        // This is only advice. Where it is refused, the pages are ordinary ones.
        libc::madvise(start, length, libc::MADV_HUGEPAGE);
        start.cast()
    }
}

/// Resizes a mapping without copying it. On failure it stays as it was, and the result is null.
///
/// # Safety
/// `start` is a live mapping of `old` bytes from [`map`].
unsafe fn remap(start: *mut u8, old: usize, new: usize) -> *mut u8 {
    // SAFETY: the caller owns the old mapping, and the target of a move is a new one that nothing else uses.
    unsafe {
        if new <= old {
            let shrunk = libc::mremap(start.cast(), old, new, 0);
            return if shrunk == libc::MAP_FAILED { null_mut() } else { start };
        }
        let target = map(new);
        let flags = libc::MREMAP_MAYMOVE | libc::MREMAP_FIXED;
        // A failed move may have unmapped the target already, so that is left alone.
        let has_moved = !target.is_null() && libc::mremap(start.cast(), old, new, flags, target) != libc::MAP_FAILED;
        if has_moved { target } else { null_mut() }
    }
}

// SAFETY: a block's layout says whether it is mapped here or is the system's, and callers pass the same layout back.
unsafe impl GlobalAlloc for HugePages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        mapped_length(layout).map_or_else(|| unsafe { System.alloc(layout) }, map)
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        mapped_length(layout).map_or_else(|| unsafe { System.alloc_zeroed(layout) }, map)
    }

    #[inline]
    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        match mapped_length(layout) {
            Some(length) => _ = unsafe { libc::munmap(start.cast(), length) },
            None => unsafe { System.dealloc(start, layout) },
        }
    }

    #[inline]
    unsafe fn realloc(&self, start: *mut u8, old: Layout, size: usize) -> *mut u8 {
        unsafe {
            let new = Layout::from_size_align_unchecked(size, old.align());
            match (mapped_length(old), mapped_length(new)) {
                (None, None) => System.realloc(start, old, size),
                (Some(old), Some(new)) => remap(start, old, new),
                _ => {
                    let copy = self.alloc(new);
                    if !copy.is_null() {
                        copy.copy_from_nonoverlapping(start, old.size().min(size));
                        self.dealloc(start, old);
                    }
                    copy
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn contents_survive_growing_and_shrinking_across_the_threshold() {
        let pattern = |index: usize| (index % 251) as u8;
        let mut bytes: Vec<u8> = Vec::new();
        for length in [1000, HUGE_PAGE, 3 * HUGE_PAGE + 1, 3 * HUGE_PAGE + 2, 9 * HUGE_PAGE, HUGE_PAGE + 5, 4000] {
            bytes.truncate(length);
            bytes.extend((bytes.len()..length).map(pattern));
            bytes.shrink_to_fit();
            assert!(bytes.iter().enumerate().all(|(index, &byte)| byte == pattern(index)), "{length}");
            assert!(length < HUGE_PAGE || bytes.as_ptr().addr().is_multiple_of(HUGE_PAGE));
        }
        assert!(vec![0_u8; HUGE_PAGE + 1].iter().all(|&byte| byte == 0));
    }

    #[test]
    fn a_refusal_leaves_the_block_as_it_was() {
        let mut bytes = vec![7_u8; HUGE_PAGE];
        assert!(bytes.try_reserve(isize::MAX as usize / 2).is_err());
        assert!(bytes.iter().all(|&byte| byte == 7));
    }
}
