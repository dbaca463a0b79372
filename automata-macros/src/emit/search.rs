//! The Rust expression for each of the tables of a search.

use automata_runtime::__private::{Groups, NfaTable, Paths, Scan, Scanner, Search, SearchDfa, Start};
use proc_macro2::TokenStream;

use super::value::{Emit, Emitter, record};

impl Emit for Search<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { is_text, min_len, literals, scan, forward, start, groups, nfa } = self;
        record!(out, "Search", is_text, min_len, literals, scan, forward, start, groups, nfa)
    }
}

impl Emit for Scan<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { scanner, lead_bytes, lead_len } = self;
        let scanner = match scanner {
            Scanner::Bytes { probes } => record!(out, "Scanner::Bytes", probes),
            Scanner::Nibbles { low, high, is_ascii } => record!(out, "Scanner::Nibbles", low, high, is_ascii),
            Scanner::Run { set, len } => record!(out, "Scanner::Run", set, len),
        };
        let lead_len = *lead_len as usize;
        record!(out, "Scan", scanner, lead_bytes, lead_len)
    }
}

impl Emit for SearchDfa<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { table, end_column, looks_behind, first_busy, self_loops } = self;
        record!(out, "SearchDfa", table, end_column, looks_behind, first_busy, self_loops)
    }
}

impl Emit for Start<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        match self {
            Self::Before { len } => record!(out, "Start::Before", len),
            Self::Idle => record!(out, "Start::Idle"),
            Self::Backwards { dfa } => record!(out, "Start::Backwards", dfa),
            Self::FromTheEnd { dfa } => record!(out, "Start::FromTheEnd", dfa),
        }
    }
}

impl Emit for Groups<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        match self {
            Self::Fixed { offsets } => record!(out, "Groups::Fixed", offsets),
            Self::Followed { paths: Paths { table, end_column, actions, has_choices }, is_whole } => {
                let paths = record!(out, "Paths", table, end_column, actions, has_choices);
                record!(out, "Groups::Followed", paths, is_whole)
            }
            Self::Simulated => record!(out, "Groups::Simulated"),
        }
    }
}

impl Emit for NfaTable<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { classifier, states, spans, moves, members, set_bytes, looks, words } = self;
        record!(out, "NfaTable", classifier, states, spans, moves, members, set_bytes, looks, words)
    }
}
