//! Hyperscan, compiled for this CPU, through its C interface.

use std::ffi::{CString, c_char, c_int, c_uint, c_ulonglong, c_void};
use std::ptr::{null, null_mut};

use crate::{Contestant, HYPERSCAN, Pattern};

const SUCCESS: c_int = 0;
const SCAN_TERMINATED: c_int = -3;
const SINGLE_MATCH: c_uint = 8;
const UTF8: c_uint = 32;
const UNICODE_PROPERTIES: c_uint = 64;
const BLOCK_MODE: c_uint = 1;
const VECTORED_MODE: c_uint = 4;

type OnMatch = extern "C" fn(c_uint, c_ulonglong, c_ulonglong, c_uint, *mut c_void) -> c_int;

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

/// Two forms, where Hyperscan takes the pattern. The plain one costs less to start. But it does work each time a prefix
/// matches, which the other avoids by asking for a NUL after the pattern and supplying one after the input.
pub(crate) fn matchers(pattern: &Pattern) -> impl Iterator<Item = Contestant> {
    let flags = SINGLE_MATCH | if pattern.bytes { 0 } else { UTF8 | UNICODE_PROPERTIES };
    let plain = Scanner::new(&format!(r"^(?:{})\z", pattern.regex), flags, BLOCK_MODE);
    let terminated = Scanner::new(&format!(r"^(?:{})\x00\z", pattern.regex), flags, VECTORED_MODE);
    let plain = plain.map(|scanner| Contestant::new(HYPERSCAN, move |input| scanner.scan(input)));
    let terminated = terminated.map(|scanner| Contestant::new(HYPERSCAN, move |input| scanner.scan_with_nul(input)));
    plain.into_iter().chain(terminated)
}

/// A database and its scratch space. The raw pointers keep it on one thread, as the scratch space needs.
struct Scanner {
    database: *mut c_void,
    scratch: *mut c_void,
}

impl Scanner {
    fn new(pattern: &str, flags: c_uint, mode: c_uint) -> Option<Self> {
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

    fn scan(&self, input: &str) -> bool {
        // SAFETY: the scratch space was made for this database and is in no other scan; the input is valid UTF-8.
        found(unsafe {
            hs_scan(self.database, input.as_ptr().cast(), length(input), 0, self.scratch, stop, null_mut())
        })
    }

    fn scan_with_nul(&self, input: &str) -> bool {
        let (blocks, lengths) = ([input.as_ptr().cast(), c"".as_ptr()], [length(input), 1]);
        // SAFETY: as in `scan`; each of the two blocks is as long as `lengths` says.
        found(unsafe {
            hs_scan_vector(self.database, blocks.as_ptr(), lengths.as_ptr(), 2, 0, self.scratch, stop, null_mut())
        })
    }
}

/// Ends a scan at its first match.
extern "C" fn stop(_id: c_uint, _from: c_ulonglong, _to: c_ulonglong, _flags: c_uint, _context: *mut c_void) -> c_int {
    1
}

fn found(code: c_int) -> bool {
    assert!(code == SUCCESS || code == SCAN_TERMINATED, "Hyperscan failed with code {code}");
    code == SCAN_TERMINATED
}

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
