//! The runtime words its help for `dfa!`. This words it for the macro that was used.

use automata_runtime::__private::help::{JOIN_PATTERNS, RAISE_LIMIT, SPLIT_SOURCE, USE_BYTES, USE_REGEX};

/// How a line of help starts, and the line to show instead.
pub(crate) type Rewording = &'static [(&'static str, &'static str)];

pub(crate) const DFA: Rewording = &[];

/// For the other macros that take a language expression.
pub(crate) const EXPRESSION: Rewording = &[
    (USE_REGEX, r#"for the regex crate's syntax, write `regex("…")`"#),
    (JOIN_PATTERNS, r#"join patterns with `&` and `!`, as in `regex("…") & !regex("…")`"#),
];

/// For `regex!`, which has no operators and no options.
pub(crate) const SEARCH: Rewording = &[
    (JOIN_PATTERNS, "match the context too, and put a group around the part that you want"),
    (USE_BYTES, "to match any bytes, use `bytes::regex!`"),
    (RAISE_LIMIT, "use smaller counted repeats, or split it into several patterns"),
    (SPLIT_SOURCE, "split it into several patterns"),
];

/// An excerpt of the user's text is indented, so it is never taken for help.
pub(crate) fn reword(message: &str, rewording: Rewording) -> String {
    let reworded = |line: &str| {
        let help = line.strip_prefix("help: ")?;
        rewording.iter().find(|(start, _)| help.starts_with(start)).map(|(_, instead)| format!("help: {instead}"))
    };
    message.split('\n').map(|line| reworded(line).unwrap_or_else(|| line.to_owned())).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_excerpt_is_left_alone() {
        let message = format!("cause\n  help: {USE_BYTES}\n  ^");
        assert_eq!(reword(&message, SEARCH), message);
    }
}
