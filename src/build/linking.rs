//! Links the Linux program statically where that works. It then runs on any distribution, and starts sooner.
//!
//! Cargo can't give `crt-static` to a program alone, and it stops procedural macros from building. So the linker is shown
//! a folder in which each shared library's name stands for the static one.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// Set this to `shared` to link as Rust does by default.
const CHOICE: &str = "CHIPLOAD_LINK";
/// Each library that Rust asks for, and the archives that take its place.
const STAND_INS: [(&str, &str); 7] = [
    ("gcc_s", "-l:libgcc_eh.a"),
    ("util", "-l:libutil.a"),
    ("rt", "-l:librt.a"),
    ("pthread", "-l:libpthread.a"),
    ("m", "-l:libm.a"),
    ("dl", "-l:libdl.a"),
    ("c", "-l:libc.a -l:libgcc_eh.a -l:libgcc.a"),
];
/// Linux caches a file that was written, and not mapped, in larger pieces, so the new program starts with fewer faults.
const WRITTEN: &str = "-Wl,--no-mmap-output-file";
/// Shrinks the table of addresses that each start reads. It needs glibc 2.36.
const PACKED: &str = "-Wl,-z,pack-relative-relocs";
/// The functions that `inspect` runs. Side by side, they take fewer page faults to load.
const ORDER: &str = include_str!("link-order.txt");
/// It needs threads, unwinding and the maths library, as chipload does.
const TRIAL: &str = "fn main() {
    let unwound = std::thread::spawn(|| std::panic::resume_unwind(Box::new(()))).join().is_err();
    assert!(unwound && std::hint::black_box(1f64).sin() > 0.0);
}";

pub(crate) fn prefer_static(out: &Path) {
    println!("cargo::rerun-if-env-changed={CHOICE}");
    let value = |name: &str| env::var(name).unwrap_or_default();
    // Whoever gives flags or a linker of their own knows how they want it linked.
    let is_plain_release = value("PROFILE") == "release"
        && value("CARGO_ENCODED_RUSTFLAGS").is_empty()
        && value("RUSTC_LINKER").is_empty()
        && value(CHOICE) != "shared";
    if is_plain_release && value("TARGET") == value("HOST") && value("TARGET").ends_with("-linux-gnu") {
        for flag in tried_flags(&out.join("static")).into_iter().flatten() {
            println!("cargo::rustc-link-arg-bins={flag}");
        }
    }
}

/// `None` unless a small program links with them, and runs. Some distributions have no static C library.
fn tried_flags(folder: &Path) -> Option<Vec<String>> {
    fs::create_dir_all(folder).ok()?;
    for (library, archives) in STAND_INS {
        fs::write(folder.join(format!("lib{library}.so")), format!("GROUP({archives})")).ok()?;
    }
    let script = folder.join("order.ld");
    fs::write(&script, order_script()).ok()?;
    let (libraries, order) = (format!("-L{}", folder.to_str()?), format!("-T{}", script.to_str()?));
    let needed = vec![libraries, "-static-pie".to_owned()];
    let (source, program) = (folder.join("trial.rs"), folder.join("trial"));
    fs::write(&source, TRIAL).ok()?;
    let compiler = env::var_os("RUSTC")?;
    let succeeds = |command: &mut Command| command.output().is_ok_and(|output| output.status.success());
    let works = |flags: &[String]| {
        let arguments = flags.iter().map(|flag| format!("-Clink-arg={flag}"));
        succeeds(Command::new(&compiler).arg(&source).arg("-o").arg(&program).args(arguments))
            && succeeds(&mut Command::new(&program))
    };
    // Not every linker and C library has these.
    let extras = [order, WRITTEN.into(), PACKED.into()];
    let add_if_it_works = |flags: Vec<String>, extra| {
        let longer = [flags.clone(), vec![extra]].concat();
        if works(&longer) { longer } else { flags }
    };
    works(&needed).then(|| extras.into_iter().fold(needed, add_if_it_works))
}

/// Each function has a section of its own, and goes where it is first named. A name that matches none is passed over.
fn order_script() -> String {
    let names = ORDER.lines().filter(|line| !line.starts_with('#'));
    let sections: String = names.map(|name| format!("*(.text.{name} .text.unlikely.{name})\n")).collect();
    format!("SECTIONS {{ .text.first : {{\n{sections}}} }} INSERT BEFORE .text;\n")
}
