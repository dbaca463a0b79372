//! Arguments → automaton, with each of the runtime's errors put on the literal that caused it.

use automata_runtime::__private::{INLINE_GROUPS, SearchTables, Tuning};
use automata_runtime::{Dfa, ErrorKind, LambdaNfa, Language, Options, Side, Witness};

use crate::ast::{Claim, Expression, Operator, Pattern, Relation, Settings, Source, SourceKind, Step, Syntax, Text};
use crate::error::{Error, Result};
use crate::file;
use crate::help::{self, Rewording};

/// The minimal DFA of `expression`.
pub(crate) fn dfa(expression: &Expression, settings: &Settings) -> Result<Dfa> {
    let sources = expression.sources();
    let options = options(settings, &sources)?;
    language(expression, &options, help::DFA)?.to_dfa(&options).map_err(|error| blame(&sources, &error))
}

/// A regular expression for `expression`, in the syntax asked for.
pub(crate) fn to_regex(expression: &Expression, settings: &Settings) -> Result<String> {
    let sources = expression.sources();
    let options = options(settings, &sources)?;
    let expr = language(expression, &options, help::EXPRESSION)?
        .to_regex(&options)
        .map_err(|error| blame(&sources, &error))?;
    Ok(match settings.syntax.unwrap_or_default() {
        Syntax::Textbook => expr.textbook().to_string(),
        Syntax::Rust => expr.rust().to_string(),
    })
}

/// Succeeds if `claim` is true.
pub(crate) fn claim(claim: &Claim, settings: &Settings) -> Result<()> {
    let sources = [claim.left.sources(), claim.right.sources()].concat();
    let options = options(settings, &sources)?;
    let left = language(&claim.left, &options, help::EXPRESSION)?;
    let right = language(&claim.right, &options, help::EXPRESSION)?;
    let (witness, verdict) = match claim.relation {
        Relation::Equal => (left.distinguish(&right, &options), "the languages differ"),
        Relation::Included => (left.word_not_in(&right, &options), "the left language is not included in the right"),
    };
    match witness.map_err(|error| blame(&sources, &error))? {
        None => Ok(()),
        Some(witness) => Err(about_all(&sources, &refutation(verdict, &witness))),
    }
}

fn refutation(verdict: &str, witness: &Witness) -> String {
    let empty = if witness.word().is_empty() { "the empty word " } else { "" };
    let (has, lacks) = (witness.side(), if witness.side() == Side::Left { Side::Right } else { Side::Left });
    format!("{verdict}: {empty}{witness} is in the {has} one, and not in the {lacks}")
}

fn options(settings: &Settings, sources: &[&Source]) -> Result<Options> {
    let options = settings.limit.map_or_else(Options::new, |states| Options::new().limit(states));
    let Some((alphabet, span)) = &settings.alphabet else { return Ok(options) };
    let (symbols, is_bytes) = match alphabet {
        Text::Chars(symbols) => (symbols.clone(), false),
        Text::Bytes(bytes) => (bytes.iter().copied().map(char::from).collect(), true),
    };
    let over_bytes = sources.iter().any(|source| source.is_over_bytes());
    if is_bytes != over_bytes && !symbols.is_ascii() {
        let (unit, form) = if over_bytes { ("bytes", "b\"…\"") } else { ("characters", "\"…\"") };
        let message = format!("the language is over {unit}, and this alphabet is not");
        return Err(Error::new(*span, &message).help(&format!("write `alphabet = {form}`")));
    }
    options.parse_alphabet(&symbols).map_err(|error| Error::new(*span, &error.to_string()))
}

fn language(expression: &Expression, options: &Options, rewording: Rewording) -> Result<Language> {
    let mut stack = Vec::new();
    let pop = |stack: &mut Vec<Language>| stack.pop().expect("the parser puts operands before their operator");
    for step in &expression.0 {
        let language = match step {
            Step::Source(source) => read(source, options, rewording)?,
            Step::Complement => !pop(&mut stack),
            Step::Binary(operator) => {
                let (right, left) = (pop(&mut stack), pop(&mut stack));
                match operator {
                    Operator::Union => left | right,
                    Operator::Intersection => left & right,
                    Operator::Difference => left - right,
                }
            }
        };
        stack.push(language);
    }
    Ok(pop(&mut stack))
}

fn read(source: &Source, options: &Options, rewording: Rewording) -> Result<Language> {
    let refuse = |message: String| {
        let error = Error::new(source.span, &help::reword(&message, rewording));
        if let Some(advice) = likelier_source(&source.kind) { error.help(advice) } else { error }
    };
    let language = match &source.kind {
        SourceKind::Textbook(pattern) => Language::textbook(pattern, options),
        SourceKind::Regex(Text::Chars(pattern)) => Language::regex(pattern, options),
        SourceKind::Regex(Text::Bytes(pattern)) => Language::regex_bytes(pattern, options),
        SourceKind::Table(text) => Language::table(text, options),
        SourceKind::File(path) => return file::read(path, options).map_err(refuse),
    };
    language.map_err(|error| refuse(error.to_string()))
}

/// Advice for refused text that looks like another kind of source.
fn likelier_source(kind: &SourceKind) -> Option<&'static str> {
    let is_path = |text: &str| {
        !text.contains('\n') && [".jff", ".csv", ".tsv", ".txt", ".md"].iter().any(|ending| text.ends_with(ending))
    };
    match kind {
        SourceKind::Textbook(text) | SourceKind::Table(text) if is_path(text) => {
            Some("to read a file, write `file(\"…\")`")
        }
        SourceKind::Textbook(text) | SourceKind::File(text) if text.parse::<LambdaNfa>().is_ok() => {
            Some("for a transition table, write `table(\"…\")`")
        }
        _ => None,
    }
}

/// Mixing bytes with text is the fault of the first source that differs. A limit is passed by all of them together.
fn blame(sources: &[&Source], error: &automata_runtime::Error) -> Error {
    match sources.iter().find(|source| source.is_over_bytes() != sources[0].is_over_bytes()) {
        Some(odd) if error.kind() == ErrorKind::Alphabet => Error::new(odd.span, &error.to_string()),
        _ => about_all(sources, &error.to_string()),
    }
}

fn about_all(sources: &[&Source], message: &str) -> Error {
    Error::between(sources[0].span, sources[sources.len() - 1].span, message)
}

/// The tables that search for `pattern`, in text or else in bytes.
pub(crate) fn search(pattern: &Pattern, is_text: bool) -> Result<SearchTables> {
    SearchTables::new(&pattern.source, is_text, Tuning::default())
        .map_err(|error| Error::new(pattern.span, &help::reword(&error.to_string(), help::SEARCH)))
}

/// Succeeds if a search for `pattern` needs no heap. A macro cannot tell whether its caller has one.
pub(crate) fn without_heap(pattern: &Pattern, tables: &SearchTables) -> Result<()> {
    let (message, remedy) = if tables.names.len() > INLINE_GROUPS + 1 {
        let message = format!("the pattern has more than {INLINE_GROUPS} groups, which needs a heap");
        (message, "write `(?:…)` for those that are not read")
    } else if tables.needs_heap() {
        let kib = tables.scratch_bytes().div_ceil(1024);
        (format!("the pattern's NFA needs {kib} KiB, too much for the stack"), "use smaller counted repeats")
    } else {
        return Ok(());
    };
    Err(Error::new(pattern.span, &message).help(&format!("{remedy}, or turn on the `alloc` feature")))
}
