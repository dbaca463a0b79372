//! Counts the requests in a web server's access log by status, and finds the largest response.
//!
//! ```text
//! cargo run --example parse_log -- access.log
//! ```

use std::collections::BTreeMap;
use std::error::Error;

use automata_dfa::{Regex, regex};

static LINE: &Regex =
    regex!(r#"^\S+ \S+ \S+ \[[^\]]+\] "[A-Z]+ (?<path>\S+) [^"]*" (?<status>[0-9]{3}) (?<size>[0-9]+|-)"#);

const SAMPLE: &str = r#"192.0.2.7 - - [10/Oct/2025:13:55:36 +0000] "GET /index.html HTTP/1.1" 200 2326
192.0.2.9 - - [10/Oct/2025:13:55:41 +0000] "GET /logo.png HTTP/1.1" 200 48211
192.0.2.7 - - [10/Oct/2025:13:56:02 +0000] "POST /login HTTP/1.1" 401 -"#;

fn main() -> Result<(), Box<dyn Error>> {
    let log = std::env::args_os().nth(1).map_or(Ok(SAMPLE.into()), std::fs::read_to_string)?;
    let mut requests = BTreeMap::new();
    let mut largest = (0, "");
    for (number, line) in (1..).zip(log.lines()) {
        let Some(captures) = LINE.captures(line) else {
            eprintln!("line {number} is not a request");
            continue;
        };
        let (_, [path, status, size]) = captures.extract();
        *requests.entry(status).or_insert(0) += 1;
        largest = largest.max((size.parse::<u64>().unwrap_or(0), path));
    }
    for (status, count) in requests {
        println!("{status}\t{count}");
    }
    println!("largest\t{} ({} bytes)", largest.1, largest.0);
    Ok(())
}
