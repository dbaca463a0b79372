//! Lines that programs write, and pieces of them.

use fastrand::Rng;

use super::{DIGITS, LOWER, pick, short, word};

const BASE_36: &str = "abcdefghijklmnopqrstuvwxyz0123456789";

pub fn url(rng: &mut Rng) -> String {
    let scheme = pick(rng, &["https://", "https://www.", "http://", "ftp://"]);
    let host = word(rng, LOWER, 3..=12) + pick(rng, &[".com", ".org", ".co.uk", ".io:8080"]);
    let query = if rng.bool() { format!("?{}", pair(rng)) } else { String::new() };
    format!("{scheme}{host}{}{query}{}", path(rng), pick(rng, &["", "", "", "#top"]))
}

/// One to six `key=value` pairs.
pub fn pairs(rng: &mut Rng) -> String {
    (0..rng.u8(1..=6)).map(|_| pair(rng)).collect::<Vec<_>>().join(" ")
}

pub fn pair(rng: &mut Rng) -> String {
    format!("{}{}={}", word(rng, LOWER, 2..=8), pick(rng, &["", "", "_id", "_ms"]), word(rng, BASE_36, 1..=12))
}

/// A web server's line in the Common Log Format.
pub fn request(rng: &mut Rng) -> String {
    let day = format!("{:02}/{}/{}", rng.u8(1..=28), pick(rng, &["Jan", "May", "Oct"]), rng.u16(2000..2030));
    let request = format!("{} {} HTTP/1.1", pick(rng, &["GET", "GET", "POST", "DELETE"]), path(rng));
    let status = pick(rng, &["200", "200", "200", "304", "404", "500"]);
    format!("{} - - [{day}:{} +0000] \"{request}\" {status} {}", short::ipv4(rng), time(rng), rng.u16(..))
}

/// An application's log line.
pub fn event(rng: &mut Rng) -> String {
    let level = pick(rng, &["DEBUG", "INFO", "INFO", "INFO", "WARN", "ERROR"]);
    format!("{} {} {level} {}: {}", short::date(rng), time(rng), word(rng, LOWER, 3..=12), pairs(rng))
}

pub fn user_agent(rng: &mut Rng) -> String {
    let system =
        pick(rng, &["Windows NT 10.0; Win64; x64", "X11; Linux x86_64", "Linux; Android 13", "iPad; CPU OS 16"]);
    let model = format!("{}-{}", word(rng, LOWER, 2..=4).to_uppercase(), word(rng, DIGITS, 3..=4));
    let build = if rng.bool() { format!("; {model} Build/{}", word(rng, BASE_36, 4..=8)) } else { String::new() };
    let browser = pick(rng, &["Chrome", "Chrome", "Firefox", "Version", "Edge"]);
    let version = format!("{}.{}.{}", rng.u8(1..130), rng.u8(..10), rng.u16(..6000));
    let end = pick(rng, &["", " Safari/537.36", " Mobile Safari/604.1"]);
    format!("Mozilla/5.0 ({system}{build}) AppleWebKit/537.36 (KHTML, like Gecko) {browser}/{version}{end}")
}

/// A line of a settings file. Some hold random strings that look like secrets, and more come close.
pub fn setting(rng: &mut Rng) -> String {
    let name = word(rng, LOWER, 2..=10) + pick(rng, &["_key", "_TOKEN", ".password", "_secret_id", "", "", "", "_dir"]);
    let value = match rng.u8(..6) {
        0 => word(rng, BASE_36, 32..=32),
        1 => format!("\"{}\"", word(rng, BASE_36, 4..=40)),
        2 => url(rng),
        3 => short::email(rng),
        _ => word(rng, BASE_36, 1..=40),
    };
    name + pick(rng, &["=", " = ", " = ", ": "]) + &value
}

fn path(rng: &mut Rng) -> String {
    (0..rng.u8(1..=4)).map(|_| format!("/{}", word(rng, LOWER, 2..=9))).collect()
}

fn time(rng: &mut Rng) -> String {
    format!("{:02}:{:02}:{:02}", rng.u8(..24), rng.u8(..60), rng.u8(..60))
}
