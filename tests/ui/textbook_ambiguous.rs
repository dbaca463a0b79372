use automata_dfa::dfa;

fn main() {
    let _ = dfa!("(0+1)+");
    let _ = dfa!("(a+)b");
    let _ = dfa!("[a-z]+@[a-z]");
    let _ = dfa!("a+b|c");
    let _ = dfa!("a.b");
    let _ = dfa!("a-b");
    let _ = dfa!("a$");
    let _ = dfa!("a+φ");
    let _ = dfa!("a+∈");
    let _ = dfa!("(𝑎+𝑏)*");
    let _ = dfa!("aⁿbⁿ");
    let _ = dfa!("^a");
    let _ = dfa!(r"\d");
    let _ = dfa!(r"\w");
    let _ = dfa!(r"\b");
    let _ = dfa!("(?i)a");
    let _ = dfa!("a{2}");
    let _ = dfa!("a{2,3}");
    let _ = dfa!("0^21");
    let _ = dfa!("(0 U 1)*");
    let _ = dfa!(r"Σ* \ a");
    let _ = dfa!("[a+b]*");
    let _ = dfa!("[0,1]");
    let _ = dfa!("[a-z ]");
    let _ = dfa!("[a-c-e]");
    let _ = dfa!("[[:alpha:]]");
    let _ = dfa!("");
}
