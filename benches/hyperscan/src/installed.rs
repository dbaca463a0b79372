//! The binding to Hyperscan's C interface. Scans are `#[inline]`, so that a timed loop calls Hyperscan directly.

use std::ffi::{CString, c_char, c_int, c_uint, c_ulonglong, c_void};
use std::ptr::{null, null_mut};

use crate::{Purpose, Symbols};

const SUCCESS: c_int = 0;
const SCAN_TERMINATED: c_int = -3;
const SINGLE_MATCH: c_uint = 8;
const UTF8: c_uint = 32;
const UNICODE_PROPERTIES: c_uint = 64;
const BLOCK_MODE: c_uint = 1;
const VECTORED_MODE: c_uint = 4;

type OnMatch = unsafe extern "C" fn(c_uint, c_ulonglong, c_ulonglong, c_uint, *mut c_void) -> c_int;

unsafe extern "C" {
    fn hs_compile(
        pattern: *const c_char,
        flags: c_uint,
        mode: c_uint,
        platform: *const c_void,
        database: *mut *mut c_void,
        error: *mut *mut c_void,
    ) -> c_int;
    fn hs_scan(
        database: *const c_void,
        data: *const c_char,
        length: c_uint,
        flags: c_uint,
        scratch: *mut c_void,
        on_match: OnMatch,
        context: *mut c_void,
    ) -> c_int;
    fn hs_scan_vector(
        database: *const c_void,
        blocks: *const *const c_char,
        lengths: *const c_uint,
        count: c_uint,
        flags: c_uint,
        scratch: *mut c_void,
        on_match: OnMatch,
        context: *mut c_void,
    ) -> c_int;
    fn hs_alloc_scratch(database: *const c_void, scratch: *mut *mut c_void) -> c_int;
    fn hs_free_compile_error(error: *mut c_void) -> c_int;
    fn hs_free_database(database: *mut c_void) -> c_int;
    fn hs_free_scratch(scratch: *mut c_void) -> c_int;
}

/// A database and its scratch space. The raw pointers keep it on one thread, as the scratch space needs.
pub struct Scanner {
    database: *mut c_void,
    scratch: *mut c_void,
}

impl Scanner {
    /// `None` if Hyperscan does not take the pattern.
    pub fn new(pattern: &str, symbols: Symbols, purpose: Purpose) -> Option<Self> {
        let (flags, mode) = match purpose {
            Purpose::IsMatch => (SINGLE_MATCH, BLOCK_MODE),
            Purpose::IsMatchWithNul => (SINGLE_MATCH, VECTORED_MODE),
            Purpose::MatchEnds => (0, BLOCK_MODE),
        };
        let flags = match symbols {
            Symbols::Bytes => flags,
            Symbols::Unicode => flags | UTF8 | UNICODE_PROPERTIES,
        };
        let pattern = CString::new(pattern).ok()?;
        let mut scanner = Self { database: null_mut(), scratch: null_mut() };
        let mut error = null_mut();
        // SAFETY: the pattern ends in NUL, a null platform means this CPU, and the other pointers are to live locals.
        unsafe {
            if hs_compile(pattern.as_ptr(), flags, mode, null(), &mut scanner.database, &mut error) != SUCCESS {
                hs_free_compile_error(error);
                return None;
            }
            (hs_alloc_scratch(scanner.database, &mut scanner.scratch) == SUCCESS).then_some(scanner)
        }
    }

    /// Whether the pattern matches anywhere in `input`.
    #[inline]
    pub fn is_match(&self, input: &str) -> bool {
        // SAFETY: the scratch space was made for this database and is in no other scan; the input is valid UTF-8.
        was_stopped(unsafe {
            hs_scan(self.database, input.as_ptr().cast(), length(input), 0, self.scratch, stop, null_mut())
        })
    }

    /// The same, as if a NUL followed `input`.
    #[inline]
    pub fn is_match_with_nul(&self, input: &str) -> bool {
        let (blocks, lengths) = ([input.as_ptr().cast(), c"".as_ptr()], [length(input), 1]);
        // SAFETY: as in `is_match`; each of the two blocks is as long as `lengths` says.
        was_stopped(unsafe {
            hs_scan_vector(self.database, blocks.as_ptr(), lengths.as_ptr(), 2, 0, self.scratch, stop, null_mut())
        })
    }

    /// The number of positions in `input` where a match ends.
    #[inline]
    pub fn match_ends(&self, input: &str) -> usize {
        let mut ends = 0usize;
        // SAFETY: as in `is_match`; `count` gets a pointer to `ends`, which outlives the scan.
        let code = unsafe {
            hs_scan(self.database, input.as_ptr().cast(), length(input), 0, self.scratch, count, (&raw mut ends).cast())
        };
        assert!(!was_stopped(code), "`count` never ends a scan");
        ends
    }
}

/// Counts a match, and lets the scan go on.
///
/// # Safety
///
/// `ends` must point to a live `usize` that nothing else is using.
unsafe extern "C" fn count(
    _id: c_uint,
    _from: c_ulonglong,
    _to: c_ulonglong,
    _flags: c_uint,
    ends: *mut c_void,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { *ends.cast::<usize>() += 1 };
    0
}

/// Ends a scan at its first match.
extern "C" fn stop(_id: c_uint, _from: c_ulonglong, _to: c_ulonglong, _flags: c_uint, _context: *mut c_void) -> c_int {
    1
}

#[inline]
fn was_stopped(code: c_int) -> bool {
    assert!(code == SUCCESS || code == SCAN_TERMINATED, "Hyperscan failed with code {code}");
    code == SCAN_TERMINATED
}

#[inline]
fn length(input: &str) -> c_uint {
    input.len().try_into().expect("inputs are below 4 GiB")
}

impl Drop for Scanner {
    fn drop(&mut self) {
        // SAFETY: each pointer is null, which both functions accept, or came from Hyperscan and is freed only here.
        unsafe {
            hs_free_scratch(self.scratch);
            hs_free_database(self.database);
        }
    }
}
