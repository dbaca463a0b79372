//! Hands each pattern to the peers that need it as a literal of their own form.

use std::path::Path;
use std::{env, fs};

#[path = "src/patterns.rs"]
mod patterns;

macro_rules! constants {
    ($($name:ident = $pattern:literal, [$($mark:ident)*];)*) => {
        [$(constant(stringify!($name), $pattern, &[$(stringify!($mark)),*])),*].concat()
    };
}

fn main() {
    println!("cargo::rerun-if-changed=src/patterns.rs");
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("patterns.rs"), patterns!(constants)).expect("OUT_DIR is writable");
}

fn constant(name: &str, pattern: &str, marks: &[&str]) -> String {
    let token = format!("#[derive(logos::Logos)] enum Token {{ #[regex({pattern:?}, allow_greedy = true)] Any }}");
    let anchored = format!("^(?:{pattern})$");
    let peer = |&mark: &&str| match mark {
        "bytes" => String::new(),
        "logos" => format!("{{ {token} (LOGOS, logos_matches::<Token>) }},"),
        "lexer" => format!("{{ {token} (LOGOS, logos_tokens::<Token>) }},"),
        // The large size limit keeps it on its table, which is its faster form.
        "proc_macro_regex" => format!(
            "{{ proc_macro_regex::regex!(is_match b{anchored:?} 16777216); \
             (PROC_MACRO_REGEX, |inputs| inputs.iter().filter(|input| is_match(input.as_bytes())).count()) }},"
        ),
        _ => panic!("{name} has the unknown mark `{mark}`"),
    };
    let (bytes, generated) = (marks.contains(&"bytes"), marks.iter().map(peer).collect::<String>());
    format!(
        "pub static {name}: Pattern = Pattern {{ regex: {pattern:?}, bytes: {bytes}, generated: &[{generated}] }};\n"
    )
}
