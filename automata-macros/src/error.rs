//! A message for the user, and the tokens that it is about.

use proc_macro::{Span, TokenStream};

use crate::tokens::{block, join, rust, string};

pub(crate) type Result<T> = std::result::Result<T, Error>;

pub(crate) struct Error {
    first: Span,
    last: Span,
    message: String,
}

impl Error {
    pub(crate) fn new(span: Span, message: &str) -> Self {
        Self::between(span, span, message)
    }

    /// An error about all the tokens from `first` to `last`.
    pub(crate) fn between(first: Span, last: Span, message: &str) -> Self {
        Self { first, last, message: message.to_owned() }
    }

    /// Adds a line of advice.
    pub(crate) fn help(mut self, advice: &str) -> Self {
        self.message += "\nhelp: ";
        self.message += advice;
        self
    }

    /// An item that fails the build. A stable macro cannot join two spans, but rustc underlines a call from its first
    /// token to its last.
    pub(crate) fn to_compile_error(&self) -> TokenStream {
        let (name, argument) = (rust("::core::compile_error!"), block(&[string(&self.message)]));
        join(&[placed(name, self.first), placed(argument, self.last)])
    }
}

fn placed(tokens: TokenStream, span: Span) -> TokenStream {
    let mut placed = Vec::new();
    for mut token in tokens {
        token.set_span(span);
        placed.push(token.into());
    }
    join(&placed)
}
