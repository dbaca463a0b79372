//! The `automata` command: arguments in, text and pictures out. The theory is all in `automata-runtime`.

mod args;
mod explain;
mod failure;
mod matching;
mod output;
mod page;
mod picture;
mod progress;
mod questions;
mod show;
mod source;
mod terminal;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::error::{ContextKind, ErrorKind};
use clap::{ArgMatches, CommandFactory, FromArgMatches};

use args::Command;
use failure::Failure;
use output::Output;
use source::Source;
use terminal::{Colour, is_disruptive, paint, visible};

const ERROR: u8 = 2;

/// What a command found, as its exit code.
#[derive(Clone, Copy)]
enum Answer {
    Yes = 0,
    No = 1,
}

impl Answer {
    /// The answer stands even if nobody reads the output to its end.
    fn unless_failed(self, outcome: Result<(), Failure>) -> Result<Self, Failure> {
        match outcome {
            Err(failure) if !failure.is_closed_pipe() => Err(failure),
            _ => Ok(self),
        }
    }
}

fn main() -> ExitCode {
    let parsed = Command::command().try_get_matches().and_then(|all| Ok((Command::from_arg_matches(&all)?, all)));
    let (command, matches) = match parsed {
        Ok(parsed) => parsed,
        Err(error) => return usage(&error),
    };
    let mut out = Output::new();
    let answer = run(command, &matches, &mut out);
    let flushed = out.writer.flush().map_err(Failure::from);
    out.end_progress();
    match answer.and_then(|answer| answer.unless_failed(flushed)) {
        Ok(answer) => ExitCode::from(answer as u8),
        Err(failure) if failure.is_closed_pipe() => ExitCode::SUCCESS,
        Err(failure) => {
            let label = paint("error:", Colour::Red, terminal::wants_colour(&io::stderr()));
            let _ = writeln!(io::stderr(), "{label} {failure}");
            ExitCode::from(ERROR)
        }
    }
}

fn run(command: Command, matches: &ArgMatches, out: &mut Output) -> Result<Answer, Failure> {
    match command {
        Command::Explain(args) => explain(args, out),
        Command::Show(args) => show::run(args, out),
        Command::Match(args) => matching::run(args, out),
        Command::ToRegex(args) => questions::to_regex(args, out),
        Command::Equiv(args) => questions::equiv(args, matches.subcommand_matches("equiv").unwrap_or(matches), out),
        Command::Words(args) => questions::words(args, out),
        Command::Completions { shell } => {
            // The generator panics if a write fails, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "automata", &mut script);
            out.writer.write_all(&script)?;
            Ok(Answer::Yes)
        }
    }
}

fn explain(args: args::Explain, out: &mut Output) -> Result<Answer, Failure> {
    let options = args.bounds.options()?;
    let source = Source::from(args.lang);
    if let Some(page) = args.html.as_deref().filter(|page| source.is_in(page)) {
        return Err(Failure::new(format!("the page would overwrite the automaton in `{}`", page.display()))
            .help("give `--html` another name, such as `steps.html`"));
    }
    let language = source.read(&options)?;
    out.start_progress("working out the steps");
    let settings = explain::Settings { all: args.all, html: args.html, colour: out.colour };
    explain::run(&language, &options, &settings, &mut out.writer)?;
    Ok(Answer::Yes)
}

/// Prints the help, the version or a mistake in the arguments.
fn usage(error: &clap::Error) -> ExitCode {
    // clap quotes arguments as they are.
    if error.use_stderr() && std::env::args_os().any(|arg| arg.to_string_lossy().contains(is_disruptive)) {
        let _ = error.to_string().lines().try_for_each(|line| writeln!(io::stderr(), "{}", visible(line)));
    } else {
        let _ = error.print();
    }
    if is_stray_operand(error) {
        let _ = writeln!(io::stderr(), "help: give one language, and put an expression with spaces in quotes");
    }
    if error.use_stderr() { ExitCode::from(ERROR) } else { ExitCode::SUCCESS }
}

/// Whether there is an argument too many that is not a flag, as when the shell splits `a + b`.
fn is_stray_operand(error: &clap::Error) -> bool {
    error.kind() == ErrorKind::UnknownArgument
        && error.get(ContextKind::InvalidArg).is_some_and(|arg| !arg.to_string().starts_with('-'))
        && std::env::args_os().nth(1).is_some_and(|command| command != "completions")
}
