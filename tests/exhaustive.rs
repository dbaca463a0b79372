//! Every small textbook expression against every short word, with the definitions of the operators as the oracle.

use std::collections::HashSet;

use automata_dfa::{Dfa, Status};

/// No expression names `c`: it stands for the rest of Σ.
const LETTERS: [char; 3] = ['a', 'b', 'c'];
const LONGEST_WORD: usize = 4;

#[derive(Clone, Copy)]
enum Unary {
    Star,
    Plus,
    Optional,
    Square,
    Complement,
}

#[derive(Clone, Copy)]
enum Binary {
    Concat,
    Intersection,
    Difference,
    Union,
}

/// How tightly an expression's outermost operator binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Intersection,
    Concat,
    Complement,
    Postfix,
}

/// Every word up to the longest, shortest first.
struct Words {
    text: Vec<String>,
    /// For each word, the indices of its two parts at every cut, from the front.
    cuts: Vec<Vec<(usize, usize)>>,
}

impl Words {
    fn new() -> Self {
        let mut text = vec![String::new()];
        let mut stem = 0;
        while text[stem].len() < LONGEST_WORD {
            text.extend(LETTERS.map(|letter| format!("{}{letter}", text[stem])));
            stem += 1;
        }
        let index = |word: &str| text.iter().position(|other| other == word).unwrap();
        let cuts = |word: &String| (0..=word.len()).map(|at| (index(&word[..at]), index(&word[at..]))).collect();
        Self { cuts: text.iter().map(cuts).collect(), text }
    }

    fn concat(&self, left: &[bool], right: &[bool]) -> Vec<bool> {
        self.cuts.iter().map(|cuts| cuts.iter().any(|&(front, back)| left[front] && right[back])).collect()
    }

    /// A word is in L* if it is empty, or a non-empty word of L and then a word of L*.
    fn star(&self, language: &[bool]) -> Vec<bool> {
        let mut star = vec![true];
        for cuts in &self.cuts[1..] {
            star.push(cuts[1..].iter().any(|&(front, back)| language[front] && star[back]));
        }
        star
    }
}

struct Expression {
    /// With no more brackets than precedence needs.
    text: String,
    binding: Binding,
    /// Whether each of the words is in the language.
    has: Vec<bool>,
}

impl Expression {
    fn leaf(text: &str, words: &Words) -> Self {
        let has = |word: &String| match text {
            "∅" => false,
            "λ" => word.is_empty(),
            "Σ" => word.len() == 1,
            letter => word == letter,
        };
        Self { text: text.to_owned(), binding: Binding::Postfix, has: words.text.iter().map(has).collect() }
    }

    fn operand(&self, needed: Binding) -> String {
        if self.binding >= needed { self.text.clone() } else { format!("({})", self.text) }
    }

    fn unary(&self, operator: Unary, words: &Words) -> Self {
        let postfix = |sign| (self.operand(Binding::Postfix) + sign, Binding::Postfix);
        let ((text, binding), has) = match operator {
            Unary::Star => (postfix("*"), words.star(&self.has)),
            Unary::Plus => (postfix("⁺"), words.concat(&self.has, &words.star(&self.has))),
            Unary::Optional => (postfix("?"), [&[true], &self.has[1..]].concat()),
            Unary::Square => (postfix("^{2}"), words.concat(&self.has, &self.has)),
            Unary::Complement => {
                let text = format!("~{}", self.operand(Binding::Complement));
                ((text, Binding::Complement), self.has.iter().map(|has| !has).collect())
            }
        };
        Self { text, binding, has }
    }

    fn binary(&self, operator: Binary, right: &Self, words: &Words) -> Self {
        let each = |rule: fn(bool, bool) -> bool| self.has.iter().zip(&right.has).map(|(&l, &r)| rule(l, r)).collect();
        let (sign, binding, tighter, has) = match operator {
            Binary::Concat => ("", Binding::Concat, Binding::Complement, words.concat(&self.has, &right.has)),
            Binary::Intersection => ("∩", Binding::Intersection, Binding::Concat, each(|l, r| l && r)),
            Binary::Difference => ("∖", Binding::Intersection, Binding::Concat, each(|l, r| l && !r)),
            Binary::Union => ("+", Binding::Union, Binding::Intersection, each(|l, r| l || r)),
        };
        Self { text: self.operand(binding) + sign + &right.operand(tighter), binding, has }
    }
}

/// Checks every expression of up to `size` leaves and operators, and says how many there are.
fn check_all(size: usize, leaves: &[&str], unary: &[Unary], binary: &[Binary]) -> usize {
    let words = &Words::new();
    let mut by_size = vec![Vec::new(), leaves.iter().map(|leaf| Expression::leaf(leaf, words)).collect()];
    for size in 2..=size {
        let mut level = Vec::new();
        for operand in &by_size[size - 1] {
            level.extend(unary.iter().map(|&operator| operand.unary(operator, words)));
        }
        for left_size in 1..size - 1 {
            for left in &by_size[left_size] {
                for right in &by_size[size - 1 - left_size] {
                    level.extend(binary.iter().map(|&operator| left.binary(operator, right, words)));
                }
            }
        }
        by_size.push(level);
    }

    let mut seen = HashSet::new();
    for expression @ Expression { text, has, .. } in by_size.iter().flatten() {
        let dfa = Dfa::from_textbook(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        for (word, &expected) in words.text.iter().zip(has) {
            assert_eq!(dfa.accepts(word), expected, "{text} on {word:?}");
        }
        // Equal languages have equal tables, so the matcher is checked once for each.
        if seen.insert((has, dfa.live_states())) {
            check_matcher(&dfa, expression, words);
        }
    }
    by_size.iter().map(Vec::len).sum()
}

fn check_matcher(dfa: &Dfa, Expression { text, has, .. }: &Expression, words: &Words) {
    let matcher = dfa.compile();
    let mut extends = vec![false; has.len()];
    for (cuts, _) in words.cuts.iter().zip(has).filter(|(_, has)| **has) {
        cuts.iter().for_each(|&(prefix, _)| extends[prefix] = true);
    }
    for (index, word) in words.text.iter().enumerate() {
        assert_eq!(matcher.matches(word), has[index], "{text} on {word:?}");
        let longest = words.cuts[index].iter().rposition(|&(prefix, _)| has[prefix]);
        assert_eq!(matcher.longest_prefix(word), longest, "{text} on {word:?}");

        // From a live state, acceptance is fewer steps away than there are live states.
        let all_extensions_seen = word.len() + matcher.live_states() <= LONGEST_WORD + 1;
        let allowed: &[Status] = match (has[index], extends[index], all_extensions_seen) {
            (true, ..) => &[Status::Accepting],
            (false, true, _) => &[Status::Incomplete],
            (false, false, true) => &[Status::Dead],
            (false, false, false) => &[Status::Incomplete, Status::Dead],
        };
        for cut in 0..=word.len() {
            let mut stream = matcher.stream();
            stream.feed(&word[..cut]);
            stream.feed(&word[cut..]);
            assert!(allowed.contains(&stream.status()), "{text} on {word:?} cut at {cut}: {:?}", stream.status());
        }
    }
}

#[test]
fn kleenes_operators() {
    assert_eq!(check_all(7, &["a", "b", "λ"], &[Unary::Star], &[Binary::Concat, Binary::Union]), 8_427);
}

#[test]
fn boolean_operators() {
    let binary = [Binary::Concat, Binary::Union, Binary::Intersection, Binary::Difference];
    assert_eq!(check_all(5, &["a", "b", "λ", "Σ"], &[Unary::Star, Unary::Complement], &binary), 4_156);
}

#[test]
fn every_operator() {
    let unary = [Unary::Star, Unary::Plus, Unary::Optional, Unary::Square, Unary::Complement];
    let binary = [Binary::Concat, Binary::Union, Binary::Intersection, Binary::Difference];
    assert_eq!(check_all(4, &["a", "b", "λ", "∅", "Σ"], &unary, &binary), 2_380);
}
