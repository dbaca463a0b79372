//! The regex crate's reference engine, the PikeVM. Where that crate's faster engines differ from it, it is right.

use regex_automata::MatchKind;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_syntax::hir::Hir;

/// Room for one `\w`. Larger patterns are skipped, since they leave time for few executions.
const NFA_BYTES: usize = 40_000;

/// `None` if the pattern is too large. With `is_text`, no empty match splits a character.
pub(crate) fn pike_vm(hir: &Hir, is_text: bool, kind: MatchKind) -> Option<PikeVM> {
    let config = thompson::Config::new().utf8(is_text).nfa_size_limit(Some(NFA_BYTES));
    let nfa = thompson::Compiler::new().configure(config).build_from_hir(hir).ok()?;
    Some(PikeVM::builder().configure(PikeVM::config().match_kind(kind)).build_from_nfa(nfa).unwrap())
}

pub(crate) fn parse(pattern: &str, unicode: bool, utf8: bool) -> Option<Hir> {
    regex_syntax::ParserBuilder::new().unicode(unicode).utf8(utf8).build().parse(pattern).ok()
}
