//! A program with neither `std` nor an allocator: it would not link if a matcher needed one.
//! Cross-compiled, it also shows that tables built on one CPU are read rightly on another.

#![no_std]
#![no_main]

mod checks;

use core::ffi::c_int;
use core::fmt::{self, Write};
use core::panic::PanicInfo;

#[cfg_attr(not(target_family = "wasm"), link(name = "c"))]
#[cfg_attr(target_family = "wasm", link(wasm_import_module = "libc"))]
unsafe extern "C" {
    fn write(file: c_int, bytes: *const u8, len: usize) -> isize;
    safe fn _exit(status: c_int) -> !;
}

struct Stderr;

impl Write for Stderr {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: the pointer and the length are those of `text`.
        let written = unsafe { write(2, text.as_ptr(), text.len()) };
        if written == text.len().cast_signed() { Ok(()) } else { Err(fmt::Error) }
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    checks::all();
    writeln!(Stderr, "no_std: ok").is_err().into()
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    let _ = writeln!(Stderr, "{info}");
    _exit(1)
}

/// The precompiled `core` refers to this, though nothing unwinds here.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
