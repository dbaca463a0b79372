//! The patterns, written once for every engine.

/// Calls the macro `$then` with every pattern, as `NAME = "pattern", [marks];`.
///
/// - `bytes`: on valid UTF-8 the pattern means the same with Unicode off, which is faster for some peers.
/// - `logos`, `proc_macro_regex`: that peer compiles the pattern in reasonable time. (proc-macro-regex lists the members
///   of a class one by one, so it is given no Unicode classes.)
/// - `lexer`: logos splits its input into tokens.
#[macro_export]
macro_rules! patterns {
    ($then:ident) => {
        $then! {
            ENDS_IN_11 = r"[01]*11", [bytes logos proc_macro_regex];
            MULTIPLES_OF_3 = r"(?:0|1(?:01*0)*1)+", [bytes logos proc_macro_regex];
            THIRD_FROM_END = r"[ab]*a[ab]{2}", [bytes logos proc_macro_regex];

            DNA_MOTIF = r"[acgt]*gattacacatgcat", [bytes logos proc_macro_regex];
            FOURTH_FROM_END = r"[a-z]*[a-m][a-z]{3}", [bytes logos proc_macro_regex];
            VOWELS_MOD_14 = r"[b-df-hj-np-tv-z]*(?:(?:[aeiou][b-df-hj-np-tv-z]*){14})+", [bytes logos proc_macro_regex];
            NUMBER_LIST = r"(?:-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?,)+", [bytes logos proc_macro_regex];

            EIGHTH_FROM_END = r"[01]*1[01]{7}", [bytes logos proc_macro_regex];
            ONES_MOD_97 = r"0*(?:(?:10*){97})+", [bytes logos proc_macro_regex];
            IPV4_LINES =
                r"(?:(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\n)+",
                [bytes logos proc_macro_regex];
            LOG_LINES = r"(?:[0-9]{4}-[0-9]{2}-[0-9]{2} (?:DEBUG|INFO|WARN|ERROR) [a-z_]+: [ -~]*\n)+",
                [bytes logos proc_macro_regex];

            JSON_STRING = r#""(?:[^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#, [bytes logos proc_macro_regex];
            BLOCK_COMMENT = r"/\*(?:[^*]|\*+[^*/])*\*+/", [bytes logos proc_macro_regex];

            PRINTABLE_TEXT = r"[\p{L}\p{N}\p{P}\p{S}\s]+", [logos];
            WORDS = r"(?:\w+ )+", [logos];
            SENTENCES = r"(?:\p{Lu}[\p{Ll} ,-]*[.!?]\n)+", [logos];

            UUID = r"[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}",
                [bytes logos proc_macro_regex];
            DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}", [bytes logos proc_macro_regex];
            DATE_RANGES = r"[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])", [bytes logos proc_macro_regex];
            DATE_UNICODE = r"\d{4}-\d{2}-\d{2}", [logos];

            IPV4 =
                r"(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])",
                [bytes logos proc_macro_regex];
            IPV4_UNICODE = r"\d{1,3}\.\d{1,3}\.\d{1,3}\.\d{1,3}", [logos];
            EMAIL = r"[a-zA-Z0-9_.+-]+@[a-zA-Z0-9-]+\.[a-zA-Z0-9.-]+", [bytes logos proc_macro_regex];
            EMAIL_UNICODE = r"[\w.+-]+@[\w-]+\.[\w.-]+", [logos];
            JSON_NUMBER = r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?", [bytes logos proc_macro_regex];
            IDENTIFIER = r"[a-zA-Z_][a-zA-Z0-9_]*", [bytes logos proc_macro_regex];
            IDENTIFIER_UNICODE = r"[\p{L}_]\w*", [logos];

            TOKEN = r#"[ \n]+|[a-zA-Z_][a-zA-Z0-9_]*|[0-9]+(?:\.[0-9]+)?|"[^"\n]*"|[=<>!+*/-]=?|[(){},;]"#, [bytes lexer];
        }
    };
}
