//! Good lathe programs are damaged at seeded places, and the verifier must notice.

use std::cell::Cell;
use std::path::Path;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::Value;

use crate::lathe::Planned;
use crate::product::{Folder, part};

type Blocks = Vec<Vec<String>>;

/// `harm` gets the first program of each part, as its header and operations. It gives the codes that may catch it.
fn damaged(harm: impl Fn(&[Vec<String>], Index) -> Option<(Blocks, &'static [&'static str])>) {
    let tried = Cell::new(0);
    for name in ["grooved-sleeve", "v-groove-spindle", "turned/upulley"] {
        let planned = Planned::new(&part(name), "");
        let lines: Vec<String> = planned.program().lines().map(str::to_owned).collect();
        let blocks: Vec<Vec<String>> =
            lines.chunk_by(|_, next| !next.starts_with("(Op")).map(<[String]>::to_vec).collect();
        let config = ProptestConfig {
            rng_seed: RngSeed::Fixed(3),
            failure_persistence: None,
            cases: 6,
            max_shrink_iters: 0,
            ..ProptestConfig::default()
        };
        let check = |place: Index| {
            let Some((blocks, codes)) = harm(&blocks, place) else { return Ok(()) };
            tried.set(tried.get() + 1);
            let text = blocks.concat().join("\n") + "\n";
            let found = planned.check(&text);
            prop_assert!(found.iter().any(|code| codes.contains(&code.as_str())), "{name}: {found:?} in\n{text}");
            Ok(())
        };
        TestRunner::new(config).run(&any::<Index>(), check).unwrap();
    }
    assert!(tried.get() >= 12);
}

/// One of the operations whose name holds any of these words.
fn one_of(blocks: &[Vec<String>], words: &[&str], place: Index) -> Option<usize> {
    let suited: Vec<usize> =
        (1..blocks.len()).filter(|&index| words.iter().any(|word| blocks[index][0].contains(word))).collect();
    (!suited.is_empty()).then(|| *place.get(&suited))
}

#[test]
fn a_deeper_finishing_cut_is_a_gouge() {
    damaged(|blocks, place| {
        let (mut blocks, index) = (blocks.to_vec(), one_of(blocks, &["finish the outside", "finish the bore"], place)?);
        let deeper = if blocks[index][0].contains("bore") { 0.1 } else { -0.1 };
        for line in blocks[index].iter_mut().filter(|line| !line.starts_with(['(', '%']) && !line.starts_with("G53")) {
            let word = |word: &str| {
                word.strip_prefix('X')
                    .map_or(word.to_owned(), |x| format!("X{:.3}", x.parse::<f64>().unwrap() + deeper))
            };
            *line = line.split(' ').map(word).collect::<Vec<_>>().join(" ");
        }
        Some((blocks, &["gouge"]))
    });
}

#[test]
fn a_rapid_in_place_of_a_roughing_cut_runs_through_material() {
    damaged(|blocks, place| {
        let (mut blocks, index) = (blocks.to_vec(), one_of(blocks, &["rough the outside", "- face"], place)?);
        blocks[index].iter_mut().for_each(|line| *line = line.replace("G1 ", "G0 "));
        Some((blocks, &["rapid-into-stock"]))
    });
}

#[test]
fn the_roughing_tool_in_place_of_a_blade_or_a_bar_crashes() {
    damaged(|blocks, place| {
        let changes = |block: &Vec<String>| block.iter().any(|line| line.contains("M6"));
        let suited = (1..blocks.len()).filter(|&index| {
            changes(&blocks[index])
                && ["groove", "bore", "part off", "drill"].iter().any(|word| blocks[index][0].contains(word))
        });
        let suited = Some(suited.collect::<Vec<_>>()).filter(|suited| !suited.is_empty())?;
        let (index, mut blocks) = (*place.get(&suited), blocks.to_vec());
        blocks[index].iter_mut().filter(|line| line.contains("M6")).for_each(|line| *line = "T1 M6 G43".to_owned());
        Some((blocks, &["gouge", "collision", "rapid-into-stock", "overload"]))
    });
}

#[test]
fn a_tool_that_goes_home_without_its_retract_crashes() {
    damaged(|blocks, place| {
        let (mut blocks, index) = (blocks.to_vec(), one_of(blocks, &["groove the outside", "finish the bore"], place)?);
        let last_cut =
            blocks[index].iter().rposition(|line| ["G1 ", "G2 ", "G3 "].iter().any(|code| line.starts_with(code)));
        let home = if blocks[index][0].contains("bore") { "G53 G0 X0" } else { "G53 G0 Z0" };
        blocks[index].insert(last_cut.unwrap() + 1, home.to_owned());
        Some((blocks, &["rapid-into-stock"]))
    });
}

#[test]
fn a_dropped_operation_leaves_stock_or_makes_the_next_one_crash() {
    damaged(|blocks, place| {
        let (mut blocks, index) =
            (blocks.to_vec(), one_of(blocks, &["finish the outside", "groove", "- drill"], place)?);
        let is_cut = |line: &String| ["G1 ", "G2 ", "G3 ", "G17 G98"].iter().any(|code| line.starts_with(code));
        let first = blocks[index].iter().position(is_cut).unwrap();
        let end = blocks[index].iter().rposition(|line| line.starts_with("G0 ") || is_cut(line)).unwrap();
        blocks[index].splice(first..=end, ["G0 Z50".to_owned()]);
        Some((blocks, &["leftover", "rapid-into-stock", "collision", "fixture-hit"]))
    });
}

/// `damaged.json` has seeded changes to stored programs, each with the verdict of an independent simulator.
#[test]
fn each_stored_damage_is_judged_at_least_as_harshly_as_another_simulator_judged_it() {
    let stored = |name: &str| {
        std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/parts").join(name))
            .unwrap_or_default()
    };
    let examples: Vec<Value> = serde_json::from_str(&stored("checked/damaged.json")).unwrap();
    assert!(!examples.is_empty());
    for example in examples {
        let (folder, name) = (Folder::new(), example["part"].as_str().unwrap());
        folder.write("part.step", &part(name));
        folder.write("part.chipload.toml", &stored(&format!("{name}.chipload.toml")));
        folder.write("plan.json", &example["plan"].to_string());
        let check = |changes: &Value| {
            let mut lines = example["program"].clone();
            for change in changes.as_array().into_iter().flatten() {
                lines[change[0].as_u64().unwrap() as usize - 1] = change[1].clone();
            }
            let lines: Vec<&str> = lines.as_array().unwrap().iter().map(|line| line.as_str().unwrap()).collect();
            folder.write("setup-1.nc", &(lines.join("\n") + "\n"));
            let run = folder.run("check part.step setup-1.nc --json");
            (serde_json::from_str::<Value>(&run.stdout).expect(&run.stderr)["safe"] == true, run.status)
        };
        assert_eq!(check(&Value::Null), (true, 0), "{name}");
        for case in example["cases"].as_array().unwrap() {
            let (is_safe, status) = check(&case["lines"]);
            assert!(status == 1 && !(is_safe && case["verdict"] == "unsafe"), "{name}: {case}");
        }
    }
}
