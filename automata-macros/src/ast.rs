//! A macro's arguments, as they were written.

use proc_macro::Span;

/// Sources joined by operators, in postfix order, so that nothing recurses on a long chain of them.
pub(crate) struct Expression(pub(crate) Vec<Step>);

/// Puts a language on a stack, or replaces the top one or two by the result of an operator.
pub(crate) enum Step {
    Source(Source),
    Complement,
    Binary(Operator),
}

/// The binary operators, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Operator {
    Union,
    Intersection,
    Difference,
}

/// An operand: text that describes a language.
pub(crate) struct Source {
    pub(crate) kind: SourceKind,
    /// The place of its literal, where its errors are shown.
    pub(crate) span: Span,
}

pub(crate) enum SourceKind {
    Textbook(String),
    Regex(Text),
    Table(String),
    /// A path, as it was written.
    File(String),
}

/// The value of a `"…"` or a `b"…"`.
pub(crate) enum Text {
    Chars(String),
    Bytes(Vec<u8>),
}

/// What `regex!` is to search for.
pub(crate) struct Pattern {
    pub(crate) source: String,
    pub(crate) span: Span,
}

/// What `assert_language!` is to prove.
pub(crate) struct Claim {
    pub(crate) left: Expression,
    pub(crate) relation: Relation,
    pub(crate) right: Expression,
}

#[derive(Clone, Copy)]
pub(crate) enum Relation {
    Equal,
    Included,
}

/// How `to_regex!` prints its answer.
#[derive(Clone, Copy, Default)]
pub(crate) enum Syntax {
    #[default]
    Textbook,
    Rust,
}

/// The options after the comma.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) alphabet: Option<(Text, Span)>,
    pub(crate) limit: Option<usize>,
    pub(crate) syntax: Option<Syntax>,
}

impl Expression {
    /// From left to right. There is at least one.
    pub(crate) fn sources(&self) -> Vec<&Source> {
        let mut sources = Vec::new();
        for step in &self.0 {
            if let Step::Source(source) = step {
                sources.push(source);
            }
        }
        sources
    }
}

impl Source {
    pub(crate) fn is_over_bytes(&self) -> bool {
        matches!(self.kind, SourceKind::Regex(Text::Bytes(_)))
    }
}

impl Text {
    pub(crate) fn into_chars(self) -> Option<String> {
        if let Self::Chars(text) = self { Some(text) } else { None }
    }
}
