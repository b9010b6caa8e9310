//! Links the command at a fixed address on GNU/Linux, which takes an eighth off its start.
//!
//! A position-independent one has about 10,000 addresses patched at each start, nearly all of them
//! the places of panic messages. The price is that the program's own code is not placed at random;
//! its stack, heap and libraries still are. `LONGHAND_PIE=1` builds it position-independent.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=LONGHAND_PIE");
    let setting = |name: &str| env::var(name).unwrap_or_default();
    let is_dynamic = !setting("CARGO_CFG_TARGET_FEATURE").contains("crt-static");
    if setting("TARGET").ends_with("-linux-gnu") && is_dynamic && setting("LONGHAND_PIE").is_empty() {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
}
