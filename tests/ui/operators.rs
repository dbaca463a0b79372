use automata_dfa::dfa;

fn main() {
    let _ = dfa!("a" && "b");
    let _ = dfa!(~"a");
    let _ = dfa!("a" & !~"b");
    let _ = dfa!("a" "b");
    let _ = dfa!("a" regex("b"));
    let _ = dfa!(regex!("a"));
    let _ = dfa!("a" ^ "b");
    let _ = dfa!(("a" ^ "b"));
}
