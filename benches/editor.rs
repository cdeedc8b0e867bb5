//! Opens a program of a million lines in the daemon: the time to its diagnostics, and to an answer meanwhile.

use std::fmt::Write as _;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use serde_json::{Value, json};

const LINES: u32 = 1_000_000;

fn frame(mut message: Value) -> String {
    message["jsonrpc"] = "2.0".into();
    let body = message.to_string();
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

/// The frames that open the program, and then ask about its first line.
fn opening() -> String {
    let mut text = "G21 G90\nT1 M6\nG43 S8000 M3 F900\n".to_owned();
    for line in 0..LINES {
        let (x, y) = (f64::from(line % 1000) * 0.213, f64::from(line / 1000) * 0.151);
        let _ = writeln!(text, "G1 X{x:.3} Y{y:.3} Z{:.3}", (x * 0.1).sin() * (y * 0.1).cos());
    }
    let document = json!({ "uri": "untitled:big.nc", "languageId": "gcode", "version": 1, "text": text + "M30\n" });
    let place = json!({ "textDocument": { "uri": "untitled:big.nc" }, "position": { "line": 0, "character": 0 } });
    frame(json!({ "id": 1, "method": "initialize", "params": { "capabilities": {} } }))
        + &frame(json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }))
        + &frame(json!({ "id": 2, "method": "textDocument/hover", "params": place }))
}

/// From the start of a new daemon to the first message that holds `awaited`.
fn time_to(awaited: &str, frames: &str) -> io::Result<Duration> {
    let start = Instant::now();
    let mut command = Command::new(env!("CARGO_BIN_EXE_chipload"));
    let mut daemon = command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let mut stdout = BufReader::new(daemon.stdout.take().expect("stdout is piped"));
    daemon.stdin.as_mut().expect("stdin is piped").write_all(frames.as_bytes())?;
    let mut body = String::new();
    while !body.contains(awaited) {
        let mut header = String::new();
        stdout.read_line(&mut header)?;
        stdout.read_line(&mut header)?;
        let length = header.trim().trim_start_matches("Content-Length: ").parse().map_err(io::Error::other)?;
        body.clear();
        (&mut stdout).take(length).read_to_string(&mut body)?;
    }
    let time = start.elapsed();
    daemon.wait().map(|_| time)
}

fn million_lines(criterion: &mut Criterion) {
    let frames = opening();
    let mut group = criterion.benchmark_group("million lines");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    for (name, awaited) in [("diagnostics", "\"diagnostics\":[]"), ("hover meanwhile", "millimetres")] {
        group.bench_function(name, |bencher| {
            bencher.iter_custom(|runs| (0..runs).map(|_| time_to(awaited, &frames).expect("the daemon answers")).sum());
        });
    }
    group.finish();
}

criterion_group!(benches, million_lines);
criterion_main!(benches);
