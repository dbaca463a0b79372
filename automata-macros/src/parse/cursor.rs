//! Reading tokens from left to right.
//!
//! A fragment that `macro_rules!` has matched, such as `$e:expr`, arrives in a group without delimiters. Looking at the
//! next token opens such a group, so a caller that wants it whole must ask for [`Cursor::fragment`] first.

use proc_macro::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use crate::error::{Error, Result};

/// How deep parentheses may nest.
const NESTING: usize = 250;

pub(crate) struct Cursor {
    /// The tokens that are left, with the next one last.
    rest: Vec<TokenTree>,
    /// How many groups are around them.
    depth: usize,
}

impl Cursor {
    pub(super) fn new(tokens: TokenStream) -> Self {
        let mut cursor = Self { rest: Vec::new(), depth: 0 };
        cursor.put_first(tokens);
        cursor
    }

    /// A cursor over the inside of `group`, which came from this one.
    pub(super) fn enter(&self, group: &Group) -> Result<Self> {
        if self.depth == NESTING {
            return Err(Error::new(group.span_open(), &format!("the expression nests more than {NESTING} deep"))
                .help("leave out parentheses that change nothing: a chain such as `a | b | c` needs none"));
        }
        Ok(Self { depth: self.depth + 1, ..Self::new(group.stream()) })
    }

    /// Puts `tokens` before all that are left.
    fn put_first(&mut self, tokens: TokenStream) {
        let start = self.rest.len();
        for token in tokens {
            self.rest.push(token);
        }
        self.rest[start..].reverse();
    }

    /// Reads a fragment whole, if one is next.
    pub(super) fn fragment(&mut self) -> Option<Group> {
        match self.rest.last() {
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
                let group = group.clone();
                self.rest.pop();
                Some(group)
            }
            _ => None,
        }
    }

    /// Opens the next fragment if it is a whole argument, so that there is nothing for it to bind tighter than.
    pub(super) fn open_argument(&mut self) {
        while (self.second().is_none() || self.second_is(','))
            && let Some(fragment) = self.fragment()
        {
            self.put_first(fragment.stream());
        }
    }

    pub(super) fn peek(&mut self) -> Option<&TokenTree> {
        while let Some(fragment) = self.fragment() {
            self.put_first(fragment.stream());
        }
        self.rest.last()
    }

    pub(super) fn is_empty(&mut self) -> bool {
        self.peek().is_none()
    }

    /// The place of the next token. At the end, it is the whole call.
    pub(super) fn span(&mut self) -> Span {
        self.peek().map_or(Span::call_site(), TokenTree::span)
    }

    /// An error about the next token.
    pub(super) fn error(&mut self, message: &str) -> Error {
        Error::new(self.span(), message)
    }

    /// Whether `sign` is next: one punctuation mark, or two that touch.
    pub(super) fn is_sign(&mut self, sign: &str) -> bool {
        let Some(TokenTree::Punct(first)) = self.peek() else { return false };
        match *sign.as_bytes() {
            [only] => *first == char::from(only),
            [a, b] => *first == char::from(a) && first.spacing() == Spacing::Joint && self.second_is(char::from(b)),
            _ => false,
        }
    }

    /// Reads `sign` if it is next, and gives its place.
    pub(super) fn sign(&mut self, sign: &str) -> Option<Span> {
        if !self.is_sign(sign) {
            return None;
        }
        let span = self.span();
        self.rest.truncate(self.rest.len() - sign.len());
        Some(span)
    }

    /// Reads an identifier, if one is next.
    pub(super) fn name(&mut self) -> Option<String> {
        let Some(TokenTree::Ident(_)) = self.peek() else { return None };
        Some(self.rest.pop()?.to_string())
    }

    /// Reads a literal, if one is next, and gives it as it was written.
    pub(super) fn literal(&mut self) -> Option<String> {
        let Some(TokenTree::Literal(_)) = self.peek() else { return None };
        Some(self.rest.pop()?.to_string())
    }

    /// Reads a group between `delimiter`s, if one is next.
    pub(super) fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let Some(TokenTree::Group(group)) = self.peek() else { return None };
        if group.delimiter() != delimiter {
            return None;
        }
        let group = group.clone();
        self.rest.pop();
        Some(group)
    }

    /// Whether `name(…)` is next.
    pub(super) fn is_call(&mut self) -> bool {
        matches!(self.peek(), Some(TokenTree::Ident(_)))
            && matches!(self.second(), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis)
    }

    /// Reads `name(…)`, if that is next.
    pub(super) fn call(&mut self) -> Option<(String, Group)> {
        if self.is_call() { Some((self.name()?, self.group(Delimiter::Parenthesis)?)) } else { None }
    }

    /// The token after the next.
    pub(super) fn second(&self) -> Option<&TokenTree> {
        self.rest.get(self.rest.len().checked_sub(2)?)
    }

    fn second_is(&self, mark: char) -> bool {
        matches!(self.second(), Some(TokenTree::Punct(punct)) if *punct == mark)
    }
}
