//! Automata with few enough states, which take too long to build.

use automata_dfa::dfa;

fn main() {
    let _ = dfa!("(a*b*)^{3000}");
}
