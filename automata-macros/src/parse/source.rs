//! Sources: `"…"`, `regex("…")`, `table("…")` and `file("…")`.

use proc_macro::Span;

use super::{Cursor, literal, mistakes};
use crate::ast::{Source, SourceKind, Text};
use crate::error::{Error, Result};

pub(super) const KINDS: &str =
    r#"a source is `"…"` in the textbook syntax, `regex("…")`, `regex(b"…")`, `table("…")` or `file("…")`"#;

pub(super) fn parse(input: &mut Cursor) -> Result<Source> {
    mistakes::check_source(input)?;
    let span = input.span();
    if let Some((name, arguments)) = input.call() {
        return call(&name, span, &mut input.enter(&arguments)?, arguments.span());
    }
    match literal::text(input, KINDS)? {
        (Text::Chars(pattern), span) => Ok(Source { kind: SourceKind::Textbook(pattern), span }),
        (Text::Bytes(_), span) => Err(Error::new(span, "the textbook syntax is over characters")
            .help(r#"for a language over bytes, write `regex(b"…")`"#)),
    }
}

/// `name(arguments)`
fn call(name: &str, name_span: Span, arguments: &mut Cursor, parentheses: Span) -> Result<Source> {
    let kind: fn(Text) -> Option<SourceKind> = match name {
        "regex" => |text| Some(SourceKind::Regex(text)),
        "table" => |text| Some(SourceKind::Table(text.into_chars()?)),
        "file" => |text| Some(SourceKind::File(text.into_chars()?)),
        _ => return Err(Error::new(name_span, &format!("unknown source `{name}`")).help(KINDS)),
    };
    let one_literal = format!("`{name}` takes one string literal");
    if arguments.is_empty() {
        return Err(Error::new(parentheses, &one_literal));
    }
    let (text, span) = literal::text(arguments, KINDS)?;
    arguments.sign(",");
    if !arguments.is_empty() {
        return Err(arguments.error(&one_literal).help("operators and options go after its `)`"));
    }
    match kind(text) {
        Some(kind) => Ok(Source { kind, span }),
        None => Err(Error::new(span, &format!(r#"`{name}` takes `"…"`, not `b"…"`"#))),
    }
}
