//! The fixtures that a shop may own beside its plain vice.

use serde_json::Value;

use crate::carved::carved;
use crate::drilled::drilled;
use crate::milling::{list, planned, planned_in};
use crate::product::{Folder, part};

fn instructions(setup: &Value) -> String {
    setup["instructions"].to_string()
}

/// A box's size along an axis, and the height of its top.
fn measured(fixture: &Value, axis: usize) -> (f64, f64) {
    let at = |corner: &str, axis: usize| fixture[corner][axis].as_f64().unwrap();
    (((at("max", axis) - at("min", axis)) * 1e3).round() / 1e3, at("max", 2))
}

#[test]
fn step_jaws_hold_as_deep_as_their_step_and_seat_the_work_on_their_ledges() {
    let block = carved([60.0, 40.0, 20.0], &[[[20.0, 0.0, 12.0], [34.0, 40.0, 20.0]]]);
    let plan = planned(&block, "mill.fixtures = ['step-jaws']\nmill.jaw_step = { depth = 4, ledge = 2.5 }");
    plan.assert_finished();
    assert_eq!(plan.setups().len(), 2);
    for setup in plan.setups() {
        assert!(instructions(setup).contains("Hold 4 mm deep") && instructions(setup).contains("on their steps"));
        let [jaw, _, front, rear] = list(&setup["fixtures"]) else { panic!("{}", setup["fixtures"]) };
        let seat = measured(jaw, 1).1 - 4.0;
        for (ledge, top) in [front, rear].map(|step| measured(step, 1)) {
            assert!(ledge == 2.5 && (top - seat).abs() < 1e-6, "{ledge} at {top}");
        }
    }
}

#[test]
fn a_shop_with_both_keeps_its_parallels_for_work_that_needs_a_deep_grip() {
    let held = |height: f64| {
        let plan = planned(
            &drilled([60.0, 40.0, height], &[[30.0, 20.0, 10.0, 8.0]]),
            "mill.fixtures = ['vice', 'step-jaws']",
        );
        plan.assert_finished();
        instructions(&plan.setups()[1])
    };
    assert!(held(16.0).contains("step jaws") && held(50.0).contains("on parallels"));
}

#[test]
fn with_no_chuck_round_work_stands_in_a_collet_that_takes_it_or_else_in_soft_jaws() {
    let milled = |settings: &str| {
        let plan = planned(&part("holding/spanner-head-pin"), settings);
        plan.assert_finished();
        assert_eq!(plan.plan["retries"], 0, "the edges of plain jaws are not tried on its flanks");
        plan.setups().iter().find(|setup| setup["machine"] == "mill").unwrap().clone()
    };
    let owned = "mill.fixtures = ['vice', 'soft-jaws', 'collet-block']";
    let setup = milled(owned);
    assert!(instructions(&setup).contains("in a collet of that size"), "{}", instructions(&setup));
    let [block, jaw, _] = list(&setup["fixtures"]) else { panic!("{}", setup["fixtures"]) };
    assert!(block["shape"] == "ring" && measured(jaw, 0).0 == 150.0);
    let small = milled(&format!("{owned}\nmill.collet_block.capacity = 2"));
    assert!(instructions(&small).contains("in soft jaws"), "{}", instructions(&small));
}

#[test]
fn a_diameter_that_has_been_milled_square_goes_in_the_vice() {
    for (round, words) in [("chuck", "three-jaw chuck"), ("collet-block", "in a collet")] {
        let plan = planned(&part("holding/square-ends"), &format!("mill.fixtures = ['vice', 'soft-jaws', '{round}']"));
        plan.assert_finished();
        let [_, first, second] = plan.setups() else { panic!("each end takes one setup: {}", plan.setups().len()) };
        assert!(instructions(first).contains(words), "{}", instructions(first));
        assert!(instructions(second).contains("across 15 mm, in the vice"), "{}", instructions(second));
        assert_eq!(plan.plan["retries"], 0);
    }
}

#[test]
fn a_collet_block_must_fit_the_vice_and_the_travel() {
    for (setting, key) in [("vice.opening = 40", "across"), ("collet_block.length = 900", "length")] {
        let folder = Folder::new();
        folder.write("part.step", &part("holding/spanner-head-pin"));
        folder.write("chipload.toml", &format!("[mill]\nfixtures = ['vice', 'collet-block']\n{setting}"));
        let run = folder.run("plan part.step --out out");
        assert!(run.status == 2 && run.stderr.contains(&format!("mill.collet_block.{key}")), "{}", run.stderr);
    }
}

/// The built-in vice is 150 wide.
#[test]
fn plain_jaws_have_the_vices_width_and_the_header_says_where_they_end() {
    let bar = |length: f64| planned(&carved([length, 30.0, 24.0], &[]), "mill.fixtures = ['vice']");
    // Lying on its side, this has a flat to cut down to its seat.
    let folder = Folder::new();
    folder.write("part.step", &part("holding/square-ends"));
    let pins = "{ machine = 'mill', up = [0, 1, 0] }, { machine = 'mill', up = [-1, 0, 0] }";
    folder.write("part.chipload.toml", &format!("setup = [{{ machine = 'lathe', up = [0, 0, 1] }}, {pins}]"));
    let mut told = [0; 3];
    for plan in [bar(60.0), bar(213.0), bar(290.0), planned_in(folder)] {
        for setup in plan.setups().iter().filter(|setup| instructions(setup).contains("in the vice")) {
            let (jaw, said) = (&setup["fixtures"][0], instructions(setup));
            assert_eq!(measured(jaw, 0).0, 150.0, "{said}");
            let [from, to] = ["min", "max"].map(|end| (jaw[end][0].as_f64().unwrap() * 100.0).round() / 100.0);
            let is_centred = said.contains("Centre it along the jaws");
            assert!(is_centred != said.contains(&format!("must reach from X{from} mm to X{to} mm")), "{said}");
            told[said.matches(" mm at the ").count()] += 1;
        }
    }
    assert!(told.iter().all(|&count| count > 0), "it stands out at neither end, at one and at both: {told:?}");
}
