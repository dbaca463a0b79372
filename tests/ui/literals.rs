use automata_dfa::{dfa, regex};

macro_rules! limited {
    ($limit:expr) => {
        dfa!("a", limit = $limit)
    };
}

fn main() {
    let _ = dfa!(c"a");
    let _ = dfa!(regex(cr"a"));
    let _ = dfa!(regex(b"a"x));
    let _ = regex!(r#"a"#é);
    let _ = regex!(b'a');
    let _ = dfa!("a", limit = 1.5);
    let _ = dfa!("a", limit = 1e3);
    let _ = dfa!("a", limit = "5");
    let _ = dfa!("a", limit = 18446744073709551616);
    let _ = dfa!("a", limit = 50k);
    let _ = limited!(-1);
}
