//! Files that JFLAP itself saved, from `$AUTOMATA_DATA/jflap`.

use std::path::Path;
use std::{env, fs};

use automata_dfa::{Dfa, LambdaNfa, Options};

/// Model-labelled, from the states and transitions in each file.
const LANGUAGES: [(&str, &str); 2] = [("RegExCon2", "(a+b|(a|a+b)b)*(a|a+b)"), ("phiRE", "[a&&b]")];

#[test]
#[cfg_attr(not(has_data), ignore = "AUTOMATA_DATA is not set")]
fn samples_read_and_save() {
    let folder = Path::new(&env::var_os("AUTOMATA_DATA").unwrap()).join("jflap");
    let options = Options::new();
    for (name, regex) in LANGUAGES {
        let dfa = LambdaNfa::from_file(folder.join(format!("{name}.jff")), &options).unwrap().to_dfa().unwrap();
        assert_eq!(dfa.distinguish(&Dfa::from_regex(regex).unwrap()).unwrap(), None, "{name}");
    }
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "jff")) {
        let read = LambdaNfa::from_file(&path, &options);
        if fs::read_to_string(&path).unwrap().contains("<type>pda</type>") {
            assert!(read.unwrap_err().message().contains("pushdown"));
            continue;
        }
        let automaton = read.unwrap();
        let again = LambdaNfa::from_jflap(&automaton.to_jflap().unwrap(), &options).unwrap();
        assert_eq!(automaton.to_dfa().unwrap().distinguish(&again.to_dfa().unwrap()).unwrap(), None, "{path:?}");
    }
}
