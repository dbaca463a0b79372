//! Looks for Hyperscan.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(hyperscan)");
    if pkg_config::probe_library("libhs").is_ok() {
        println!("cargo::rustc-cfg=hyperscan");
    }
}
