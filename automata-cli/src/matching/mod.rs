//! `automata match`: a verdict for each word.

mod lines;
mod long_line;
mod trace;

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};

use automata_runtime::Compiled;

use crate::args::{Match, Stage};
use crate::failure::Failure;
use crate::output::Output;
use crate::source::Source;
use crate::terminal::{Colour, paint, visible};
use crate::{Answer, show};
use trace::Tracer;

pub(crate) fn run(mut args: Match, out: &mut Output) -> Result<Answer, Failure> {
    let options = args.bounds.options()?;
    let (source, words) = source_and_words(&mut args)?;
    let language = source.read(&options)?;
    out.start_progress("building the automaton");
    let matcher = language.to_dfa(&options)?.compile();
    note_lambda_as_word(&words, &matcher);
    let tracer = if args.trace {
        let usual = if language.as_expr().is_some() { Stage::Minimal } else { Stage::LambdaNfa };
        let automaton = show::automaton(&language, &options, args.stage.unwrap_or(usual), true)?;
        Some(Tracer { automaton, most_runs: args.runs.get() })
    } else {
        None
    };

    out.start_progress("matching");
    if words.is_empty() && io::stdin().is_terminal() {
        out.end_progress();
    }
    let mut judge = Judge { matcher: &matcher, tracer, out, answer: Answer::Yes };
    let outcome = if words.is_empty() {
        lines::judge_all(&mut judge)
    } else {
        words.iter().try_for_each(|word| judge.argument(word.as_encoded_bytes())).map_err(Failure::from)
    };
    judge.answer.unless_failed(outcome)
}

/// The first operand is the language, unless a flag gives it.
fn source_and_words(args: &mut Match) -> Result<(Source, Vec<OsString>), Failure> {
    let mut operands = std::mem::take(&mut args.operands).into_iter();
    let flagged = args.regex.take().map(Source::Regex).or(args.file.take().map(Source::file));
    let source = match flagged {
        Some(source) => source,
        None => {
            let missing =
                || Failure::new("`match` needs a language").help("give an expression, `-r PATTERN` or `-f FILE`");
            let expr = operands.next().ok_or_else(missing)?;
            Source::Textbook(expr.into_string().map_err(|_| Failure::new("the expression is not UTF-8"))?)
        }
    };
    if matches!(source, Source::StandardInput) && operands.len() == 0 {
        return Err(Failure::new("standard input cannot hold both the automaton and the words")
            .help("give the words as arguments"));
    }
    Ok((source, operands.collect()))
}

/// Traces write the empty word as λ, but a word is always taken letter for letter. Says so where that changes the verdict.
fn note_lambda_as_word(words: &[OsString], matcher: &Compiled) {
    let is_misread = |sign: &&str| words.iter().any(|word| word == sign) && !matcher.matches(sign);
    if let Some(sign) = ["λ", "ε", "Λ", "ϵ"].into_iter().find(is_misread).filter(|_| matcher.matches("")) {
        let _ = writeln!(io::stderr(), "note: the word `{sign}` is read as one symbol; for the empty word, write `''`");
    }
}

/// Writes the verdicts, and remembers whether any was `reject`.
struct Judge<'a> {
    matcher: &'a Compiled,
    tracer: Option<Tracer>,
    out: &'a mut Output,
    answer: Answer,
}

impl Judge<'_> {
    /// An argument can hold a line break, which must not break the line of its verdict.
    fn argument(&mut self, word: &[u8]) -> io::Result<()> {
        self.word(word, self.out.is_terminal || word.contains(&b'\n'))
    }

    fn word(&mut self, word: &[u8], escaped: bool) -> io::Result<()> {
        self.verdict(self.matcher.matches(word))?;
        let writer = &mut self.out.writer;
        if escaped {
            writer.write_all(visible(word).as_bytes())?
        } else {
            writer.write_all(word)?
        }
        writer.write_all(b"\n")?;
        self.tracer.as_ref().map_or(Ok(()), |tracer| tracer.write(word, writer))
    }

    /// Starts a line. The word is to follow.
    fn verdict(&mut self, accepted: bool) -> io::Result<()> {
        if !accepted {
            self.answer = Answer::No;
        }
        let (text, colour) = if accepted { (b"accept\t", Colour::Green) } else { (b"reject\t", Colour::Red) };
        if self.out.colour {
            return write!(self.out.writer, "{}\t", paint(String::from_utf8_lossy(text).trim_end(), colour, true));
        }
        self.out.writer.write_all(text)
    }
}
