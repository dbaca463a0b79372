//! Turns the data under `$AUTOMATA_DATA` into macro calls for the tests to include. Without it, the lists are empty.

mod patterns;
mod suite;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=AUTOMATA_DATA");
    println!("cargo::rustc-check-cfg=cfg(has_data)");
    if env::var_os("AUTOMATA_DATA").is_some() {
        println!("cargo::rustc-cfg=has_data");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?);
    suite::write(&data_files("regex-suite", "toml")?, &out)?;
    let lists = data_files("patterns", "txt")?;
    let patterns: Vec<String> = lists.iter().flat_map(|list| list.text.lines().map(str::to_owned)).collect();
    Ok(patterns::write(&patterns, &out)?)
}

struct DataFile {
    name: String,
    text: String,
}

fn data_files(folder: &str, extension: &str) -> Result<Vec<DataFile>, String> {
    let Some(data) = env::var_os("AUTOMATA_DATA") else { return Ok(Vec::new()) };
    let folder = Path::new(&data).join(folder);
    println!("cargo::rerun-if-changed={}", folder.display());
    read_folder(&folder, extension).map_err(|error| {
        format!("cannot read {}: {error}; set AUTOMATA_DATA to an absolute path, or unset it", folder.display())
    })
}

fn read_folder(folder: &Path, extension: &str) -> io::Result<Vec<DataFile>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    let name = |path: &Path| path.file_name().unwrap_or_default().display().to_string();
    paths.iter().map(|path| Ok(DataFile { name: name(path), text: fs::read_to_string(path)? })).collect()
}
