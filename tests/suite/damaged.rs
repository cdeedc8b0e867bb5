//! Good mill programs, damaged at random: the verifier must catch each damage that does harm.
//!
//! The programs are kept as they were once planned, so that a seed always means one damage. Each `harmless.json` lists
//! the seeds that an independent simulator finds safe and complete too.

use std::path::Path;

use crate::product::{Folder, part};

const SEEDS: u64 = 60;
/// Millimetres: just past the promise, a slip, and a blunder.
const ERRORS: [f64; 3] = [0.06, 0.4, 3.0];

struct Dice(u64);

impl Dice {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        choices[(self.0 >> 33) as usize % choices.len()]
    }

    fn line(&mut self, lines: &[String], picks: impl Fn(&str) -> bool) -> usize {
        self.pick(&(0..lines.len()).filter(|&at| picks(&lines[at])).collect::<Vec<_>>())
    }
}

fn moved(line: &str, axis: char, by: f64) -> String {
    let word = |word: &str| match word.strip_prefix(axis) {
        Some(value) => format!("{axis}{:.3}", value.parse::<f64>().unwrap() + by),
        None => word.to_owned(),
    };
    line.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

fn damaged(program: &str, seed: u64) -> String {
    let (mut dice, mut lines) = (Dice(seed), program.lines().map(str::to_owned).collect::<Vec<_>>());
    let is_feed = |line: &str| line.starts_with("G1 ");
    match seed % 6 {
        0 => {
            let at = dice.line(&lines, |line| (is_feed(line) || line.starts_with("G98")) && line.contains(" Z"));
            lines[at] = moved(&lines[at], 'Z', -dice.pick(&ERRORS));
        }
        1 => {
            let at = dice.line(&lines, |line| is_feed(line) && line.contains(" X"));
            lines[at] = moved(&lines[at], 'X', dice.pick(&ERRORS) * dice.pick(&[1.0, -1.0]));
        }
        2 => {
            let at = dice.line(&lines, is_feed);
            lines[at].replace_range(..2, "G0");
        }
        3 => {
            let at = dice.line(&lines, |line| line.ends_with(" M6"));
            let other = dice.line(&lines, |line| line.ends_with(" M6") && line != lines[at]);
            let [old, new] = [at, other].map(|at| lines[at].trim_end_matches(" M6").replace('T', "H") + " ");
            let offset = (at..lines.len()).find(|&at| lines[at].contains(&old)).unwrap();
            (lines[at], lines[offset]) = (lines[other].clone(), lines[offset].replace(&old, &new));
        }
        4 => drop(lines.remove(dice.line(&lines, |line| line.starts_with("G0 Z")))),
        _ => {
            let at = dice.line(&lines, |line| line.starts_with("(Op "));
            let end = (at + 1..lines.len()).find(|&at| lines[at].starts_with("(Op ") || lines[at] == "M30").unwrap();
            let is_motion =
                |line: &String| ["G0 ", "G1 ", "G2 ", "G3 ", "G98", "X", "Y"].iter().any(|own| line.starts_with(own));
            lines.extract_if(at..end, |line| is_motion(line)).for_each(drop);
        }
    }
    lines.join("\n") + "\n"
}

fn assert_caught(name: &str, victim: &str) {
    let (kept, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/parts/damaged").join(name), Folder::new());
    let read = |file: &str| std::fs::read_to_string(kept.join(file)).unwrap();
    folder.write("part.step", &part(name));
    ["plan.json", "setup-1.nc", "setup-2.nc"].iter().for_each(|file| folder.write(file, &read(file)));
    let status = |program: &str| {
        folder.write(victim, program);
        folder.run("check part.step setup-1.nc setup-2.nc").status
    };
    assert_eq!(status(&read(victim)), 0);
    let harmless: Vec<u64> = serde_json::from_str(&read("harmless.json")).unwrap();
    assert!(harmless.len() < SEEDS as usize / 2);
    let is_missed = |seed: &u64| !harmless.contains(seed) && status(&damaged(&read(victim), *seed)) != 1;
    assert_eq!((0..SEEDS).filter(is_missed).collect::<Vec<_>>(), [0; 0]);
}

#[test]
fn damage_to_pockets_holes_and_chamfers_is_caught() {
    assert_caught("bracket", "setup-1.nc");
}

#[test]
fn damage_to_a_second_setup_is_caught() {
    assert_caught("step-slot-block", "setup-2.nc");
}
