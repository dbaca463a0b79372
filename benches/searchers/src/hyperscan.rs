//! Counts match ends with Hyperscan, through its C interface.

use std::ffi::{CString, c_char, c_int, c_uint, c_ulonglong, c_void};
use std::ptr::{null, null_mut};

use crate::Question;

const SUCCESS: c_int = 0;
const SCAN_TERMINATED: c_int = -3;
const SINGLE_MATCH: c_uint = 8;
const UTF8: c_uint = 32;
const UNICODE_PROPERTIES: c_uint = 64;
const BLOCK_MODE: c_uint = 1;

type OnMatch = unsafe extern "C" fn(c_uint, c_ulonglong, c_ulonglong, c_uint, *mut Tally) -> c_int;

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
        context: *mut Tally,
    ) -> c_int;
    fn hs_alloc_scratch(database: *const c_void, scratch: *mut *mut c_void) -> c_int;
    fn hs_free_compile_error(error: *mut c_void) -> c_int;
    fn hs_free_database(database: *mut c_void) -> c_int;
    fn hs_free_scratch(scratch: *mut c_void) -> c_int;
}

/// A database and its scratch space. The raw pointers keep it on one thread, as the scratch space needs.
pub(crate) struct Scanner {
    database: *mut c_void,
    scratch: *mut c_void,
    stop_at_first: bool,
}

#[repr(C)]
struct Tally {
    ends: usize,
    stop_at_first: bool,
}

impl Scanner {
    pub(crate) fn new(pattern: &str, question: Question) -> Option<Self> {
        // Hyperscan has no `u` flag in its syntax.
        let (pattern, flags) =
            pattern.strip_prefix("(?-u)").map_or((pattern, UTF8 | UNICODE_PROPERTIES), |rest| (rest, 0));
        let pattern = CString::new(pattern).ok()?;
        let stop_at_first = question == Question::IsMatch;
        let flags = flags | if stop_at_first { SINGLE_MATCH } else { 0 };
        let mut scanner = Self { database: null_mut(), scratch: null_mut(), stop_at_first };
        let mut error = null_mut();
        // SAFETY: the pattern ends in NUL, a null platform means this CPU, and the other pointers are to live locals.
        unsafe {
            if hs_compile(pattern.as_ptr(), flags, BLOCK_MODE, null(), &mut scanner.database, &mut error) != SUCCESS {
                hs_free_compile_error(error);
                return None;
            }
            (hs_alloc_scratch(scanner.database, &mut scanner.scratch) == SUCCESS).then_some(scanner)
        }
    }

    pub(crate) fn match_ends(&self, input: &str) -> usize {
        let length = input.len().try_into().expect("inputs are below 4 GiB");
        let mut tally = Tally { ends: 0, stop_at_first: self.stop_at_first };
        // SAFETY: the scratch space was made for this database and is in no other scan; the input is valid UTF-8; and
        // the tally outlives the scan.
        let code = unsafe { hs_scan(self.database, input.as_ptr().cast(), length, 0, self.scratch, count, &mut tally) };
        assert!(code == SUCCESS || code == SCAN_TERMINATED, "Hyperscan failed with code {code}");
        tally.ends
    }
}

/// # Safety
///
/// `tally` must point to a live `Tally` that nothing else is using.
unsafe extern "C" fn count(
    _id: c_uint,
    _from: c_ulonglong,
    _to: c_ulonglong,
    _flags: c_uint,
    tally: *mut Tally,
) -> c_int {
    // SAFETY: the caller's promise.
    let tally = unsafe { &mut *tally };
    tally.ends += 1;
    tally.stop_at_first.into()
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
