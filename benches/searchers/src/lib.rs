//! The other engines that search a text for a pattern given at run time.
//!
//! They are apart from `automata-peers`, whose generated code takes minutes to rebuild.

use std::cell::RefCell;

use automata_hyperscan::{Purpose, Scanner, Symbols};
use regex_automata::dfa::{dense, regex};
use regex_automata::nfa::thompson::pikevm::PikeVM;

/// A dense DFA is left out if it, or the work of building it, takes more bytes than this.
const DENSE_LIMIT: usize = 1 << 20;

/// What an engine is asked about each input.
#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    /// The number of matches.
    Count,
    /// 1 if there is a match, or else 0.
    IsMatch,
}

/// Adds up an engine's answers over a batch of inputs, with no indirect call for each.
pub type Batch = Box<dyn Fn(&[&str]) -> usize>;

fn batch(answer: impl Fn(&str) -> usize + 'static) -> Batch {
    Box::new(move |inputs| inputs.iter().map(|input| answer(input)).sum())
}

/// regex-automata's forward and reverse dense DFAs, if they are small. They cannot do Unicode `\b`.
pub fn dense(pattern: &str, question: Question) -> Option<Batch> {
    let config = dense::Config::new().dfa_size_limit(Some(DENSE_LIMIT)).determinize_size_limit(Some(DENSE_LIMIT));
    let dfa = regex::Builder::new().dense(config.unicode_word_boundary(false)).build(pattern).ok()?;
    Some(match question {
        Question::Count => batch(move |input| dfa.find_iter(input).count()),
        Question::IsMatch => batch(move |input| dfa.is_match(input).into()),
    })
}

/// regex-automata's NFA simulation, as it comes: with no literal scan, and with its cache kept between searches.
pub fn pike_vm(pattern: &str, question: Question) -> Option<Batch> {
    let vm = PikeVM::new(pattern).ok()?;
    let cache = RefCell::new(vm.create_cache());
    Some(match question {
        Question::Count => batch(move |input| vm.find_iter(&mut cache.borrow_mut(), input).count()),
        Question::IsMatch => batch(move |input| vm.is_match(&mut cache.borrow_mut(), input).into()),
    })
}

/// Hyperscan, if it is installed and takes the pattern. It counts every position where a match ends.
pub fn hyperscan(pattern: &str, question: Question) -> Option<Batch> {
    // Hyperscan has no `u` flag in its syntax.
    let (pattern, symbols) =
        pattern.strip_prefix("(?-u)").map_or((pattern, Symbols::Unicode), |rest| (rest, Symbols::Bytes));
    Some(match question {
        Question::Count => {
            let scanner = Scanner::new(pattern, symbols, Purpose::MatchEnds)?;
            batch(move |input| scanner.match_ends(input))
        }
        Question::IsMatch => {
            let scanner = Scanner::new(pattern, symbols, Purpose::IsMatch)?;
            batch(move |input| scanner.is_match(input).into())
        }
    })
}
