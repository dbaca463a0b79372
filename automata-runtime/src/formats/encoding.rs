//! Bytes → text, for files as editors and spreadsheets save them.

use std::borrow::Cow;

use crate::Error;

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// The bytes 0x80 to 0x9F of Windows-1252. Each other byte is the character with its number.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}', //
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

/// Goes by the byte-order mark, or else the zero bytes of UTF-16, or else XML's declaration, or else what is valid.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::syntax("the file is in UTF-32, which is not supported").help(SAVE_AS_UTF8));
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest)?.into(),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        _ if bytes.contains(&0) => unmarked_utf16(bytes)?.into(),
        _ => eight_bit(bytes)?,
    };
    if text.contains('\0') { Err(not_text()) } else { Ok(text) }
}

fn not_text() -> Error {
    Error::syntax("the file has zero bytes in it, so it is not text").help("export a spreadsheet as CSV")
}

fn utf8(bytes: &[u8]) -> Result<&str, Error> {
    str::from_utf8(bytes).map_err(|error| {
        let at = error.valid_up_to();
        Error::syntax(format!("the file should be UTF-8, and the byte 0x{:02X} here is not", bytes[at]))
            .at(&String::from_utf8_lossy(bytes), at..at)
            .help("type this character again, and save the file as UTF-8")
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let broken = |text: &str| {
        Error::syntax("the file is in UTF-16, but has half a character here").at(text, text.len()..text.len())
    };
    let (pairs, rest) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for c in char::decode_utf16(pairs.iter().map(|&pair| unit(pair))) {
        text.push(c.map_err(|_| broken(&text))?);
    }
    if rest.is_empty() { Ok(text) } else { Err(broken(&text)) }
}

/// Separators and markup are ASCII, so in UTF-16 many high bytes are zero, and hardly any low ones.
fn unmarked_utf16(bytes: &[u8]) -> Result<String, Error> {
    let zeros = |side: usize| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    if first.abs_diff(second) <= bytes.len() / 16 {
        return Err(not_text());
    }
    utf16(bytes, if first < second { u16::from_le_bytes } else { u16::from_be_bytes })
}

fn eight_bit(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let declared = declared_encoding(bytes).filter(|_| !bytes.is_ascii());
    match declared.map(|name| name.to_ascii_lowercase().replace(['-', '_'], "")).as_deref() {
        Some("windows1252" | "cp1252" | "iso88591" | "latin1") => Ok(windows_1252(bytes).into()),
        // A wrong guess at the code page would change the language here: a Greek `λ` is the byte of a Western `ë`.
        Some("utf8" | "utf16" | "usascii" | "ascii") if has_label_past_ascii(bytes) => Ok(utf8(bytes)?.into()),
        // An editor that saves in another encoding leaves the declaration as it was.
        None | Some("utf8" | "utf16" | "usascii" | "ascii") => {
            let has_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
            Ok(if has_utf8 || bytes.is_ascii() { utf8(bytes)?.into() } else { windows_1252(bytes).into() })
        }
        Some(_) => {
            let name = declared.unwrap_or_default().escape_debug();
            Err(Error::syntax(format!("the file declares the encoding `{name}`, which is not supported"))
                .help(format!("{SAVE_AS_UTF8}, with `encoding=\"UTF-8\"` in its first line")))
        }
    }
}

fn has_label_past_ascii(xml: &[u8]) -> bool {
    let is_label = |tag: &[u8]| tag.starts_with(b"read") || tag.starts_with(b"expression");
    xml.split(|&byte| byte == b'<').any(|tag| is_label(tag) && !tag.is_ascii())
}

/// The `…` of `<?xml version="1.0" encoding="…"?>`.
fn declared_encoding(bytes: &[u8]) -> Option<&str> {
    let start = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = start[..start.len().min(200)].split(|&byte| byte == b'>').next()?;
    str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

fn windows_1252(bytes: &[u8]) -> String {
    let character = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(character).collect()
}
