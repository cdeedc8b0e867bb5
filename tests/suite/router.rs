//! Plates that are planned from sheet, in the starter shop of a router.

use serde_json::Value;

use crate::carved::carved;
use crate::check::found;
use crate::lathe::{Planned, rs274};
use crate::milling::list;
use crate::product::part;

/// The plate is 150 x 90 x 6, and its zero is its middle.
fn window_plate(job: &str) -> Planned {
    Planned::in_starter("router", &part("holding/window-plate"), job)
}

fn numbers(list_of: &Value) -> Vec<f64> {
    list(list_of).iter().map(|number| number.as_f64().unwrap()).collect()
}

/// The end of each cut in a LinuxCNC program, with X and Y from the middle of the sheet. Z0 is the spoilboard.
fn cuts(planned: &Planned) -> Option<Vec<[f64; 3]>> {
    let size = numbers(&planned.plan["stock"]["size"]);
    let end = |call: String| {
        let (name, arguments) = call.trim_end_matches(')').split_once('(')?;
        let numbers: Vec<f64> = arguments.split(',').filter_map(|word| word.trim().parse().ok()).collect();
        let z = *numbers.get(if name == "ARC_FEED" { 5 } else { 2 })?;
        ["STRAIGHT_FEED", "ARC_FEED"]
            .contains(&name)
            .then(|| [numbers[0] - size[0] / 2.0, numbers[1] - size[1] / 2.0, z])
    };
    Some(rs274(&planned.program(), 0.0)?.into_iter().filter_map(end).collect())
}

#[test]
fn a_plate_is_cut_from_its_own_sheet_in_one_setup_with_a_grbl_file_for_each_tool() {
    let planned = window_plate("").clean();
    let [setup] = planned.setups() else { panic!("{:?}", planned.kinds()) };
    assert_eq!((planned.faults(), planned.plan["post"]["name"].as_str()), (vec![], Some("grbl")));
    assert!(planned.plan["stock"]["shape"] == "sheet" && planned.plan["stock"]["size"][2] == 6.0);
    assert!(planned.tools_for("face").is_empty() && planned.said("as-supplied").contains("6 mm sheet"));
    let mut loads: Vec<&str> = planned.operations().into_iter().map(|(_, tool)| tool).collect();
    loads.dedup();
    let programs = planned.folder.programs("out");
    assert!(programs.len() == loads.len() && list(&setup["further_programs"]).len() == loads.len() - 1, "{loads:?}");
    for word in programs
        .values()
        .flat_map(|text| text.lines())
        .filter(|line| !line.starts_with('('))
        .flat_map(str::split_whitespace)
    {
        assert!(!["M6", "M8", "G43", "G41", "G81"].contains(&word), "{word}");
        assert!(word.strip_prefix('S').is_none_or(|rpm| (10_000..=24_000).contains(&rpm.parse().unwrap())), "{word}");
    }
    assert_eq!(found(&planned.folder, "check part.step out/setup-1.nc"), [Value::Null; 0]);
}

#[test]
fn tabs_hold_the_plate_and_the_slug_and_the_operator_is_told_of_them() {
    let planned = window_plate("[shop.mill.sheet]\ntab_width = 8\ntab_height = 2").clean();
    let (setup, size) = (&planned.setups()[0], numbers(&planned.plan["stock"]["size"]));
    let (mut outer, mut inner) = (0, 0);
    for tab in list(&setup["tabs"]) {
        let [min, max] = ["min", "max"].map(|key| numbers(&tab[key]));
        assert!(min[2] == 0.0 && (2.0..2.3).contains(&max[2]), "{tab}");
        let [x, y] = [0, 1].map(|axis| ((min[axis] + max[axis] - size[axis]) / 2.0).abs());
        *if x > 75.0 || y > 45.0 { &mut outer } else { &mut inner } += 1;
    }
    assert!(outer >= 4 && inner >= 2, "{outer} round the plate, and {inner} on the slug");
    assert!(setup["instructions"].to_string().contains(&format!("cut through {} tabs", outer + inner)));

    let mut plan = planned.plan.clone();
    plan["setups"][0]["tabs"] = Value::Array(Vec::new());
    planned.folder.write("out/plan.json", &plan.to_string());
    let left = found(&planned.folder, "check part.step out/setup-1.nc");
    assert!(!left.is_empty() && left.iter().all(|own| own["code"] == "leftover"), "they are really there: {left:?}");
}

#[test]
fn the_outline_is_cut_through_last_and_the_rest_of_the_sheet_is_left_alone() {
    for fixture in ["clamps", "tape"] {
        let planned = window_plate(&format!("[shop]\npost = 'linuxcnc'\nmill.fixtures = ['{fixture}']")).clean();
        assert_eq!(planned.operations().last().unwrap().0["name"], "cut out");
        let Some(cuts) = cuts(&planned) else { return };
        // The window is well inside this, and the outline's rounded corners are outside it.
        let is_outer = |&[x, y, _]: &[f64; 3]| x.abs() > 72.0 || y.abs() > 42.0;
        let first_through = cuts.iter().position(|cut| is_outer(cut) && cut[2] < 0.3).unwrap();
        assert!(cuts[..first_through].iter().any(|cut| !is_outer(cut) && cut[2] < 0.0), "{fixture}");
        assert!(cuts[first_through..].iter().all(is_outer), "{fixture}");
        assert!(cuts.iter().all(|&[x, y, z]| x.abs() < 79.0 && y.abs() < 49.0 && z > -1.0), "{fixture}");
    }
}

#[test]
fn tape_and_vacuum_need_no_tabs_and_no_clamps() {
    for (fixture, words) in [("tape", "double-sided tape"), ("vacuum", "vacuum table")] {
        let planned = window_plate(&format!("shop.mill.fixtures = ['{fixture}', 'clamps']")).clean();
        let [setup] = planned.setups() else { panic!("{:?}", planned.kinds()) };
        assert!(setup["tabs"].is_null() && setup["instructions"].to_string().contains(words), "{fixture}");
        assert!(matches!(list(&setup["fixtures"]), [bed] if bed["bonded"] == true), "{}", setup["fixtures"]);
        assert_eq!(found(&planned.folder, "check part.step out/setup-1.nc"), [Value::Null; 0], "{fixture}");
    }
}

#[test]
fn the_fixture_that_is_missing_is_named_and_then_does() {
    for (name, owned, missing) in
        [("holding/window-plate", "chuck", "vice"), ("price/tray-side-hole", "clamps", "vice")]
    {
        let with = |fixtures: &[&str]| {
            Planned::in_starter("router", &part(name), &format!("shop.mill.fixtures = {fixtures:?}"))
        };
        let planned = with(&[owned]);
        let mut errors = planned.diagnostics().filter(|own| own["severity"] == "error");
        assert!(errors.any(|own| own["help"].as_str().unwrap().contains(missing)), "{}", planned.plan["diagnostics"]);
        assert_eq!(with(&[owned, missing]).errors(), [""; 0], "{name}");
    }
}

#[test]
fn sheet_work_is_not_pinned_since_that_would_put_it_in_a_vice() {
    let folder = window_plate("").folder;
    let (job, run) = (folder.read("part.chipload.toml"), folder.run("pin part.step"));
    assert!(run.status == 2 && run.stderr.contains("cut from sheet"), "{}", run.stderr);
    assert_eq!(folder.read("part.chipload.toml"), job);
}

fn in_plywood(job: &str) -> Planned {
    window_plate(&format!("material = 'plywood'\n{job}")).clean()
}

/// How many copies `setup-1-batch.nc` cuts, and the size of their sheet.
fn nested(planned: &Planned) -> Option<(u64, Vec<f64>)> {
    let setup = &planned.setups()[0];
    Some((setup["parts_per_sheet"].as_u64()?, numbers(&setup["batch_sheet"])))
}

#[test]
fn the_rest_of_a_batch_is_shared_among_as_few_sheets_as_the_travel_allows() {
    let copies = |job: &str| nested(&in_plywood(job));
    assert_eq!(copies("shop.rates.batch = 2"), None);
    assert_eq!(copies("shop.rates.batch = 5"), Some((4, vec![708.0, 135.0, 6.0])));
    assert_eq!(copies("shop.rates.batch = 7"), Some((3, vec![537.0, 135.0, 6.0])), "two sheets of three");
    assert_eq!(copies("shop.rates.batch = 7\nshop.mill.travel = [300, 750, 90]"), None, "clamps allow one row");
    let (count, size) = copies("shop.rates.batch = 7\nshop.mill.fixtures = ['tape']").unwrap();
    assert!(count == 6 && size[0] < 550.0 && size[1] > 200.0, "two rows of three: {size:?}");
}

#[test]
fn the_spindle_reaches_both_zero_and_the_last_copy() {
    // The fourth copy's cut would end at X688.7.
    assert_eq!(nested(&in_plywood("shop.rates.batch = 5\nshop.mill.travel = [680, 400, 90]")).unwrap().0, 2);
}

#[test]
fn the_header_for_copies_counts_the_clamps_and_tabs_of_the_whole_sheet() {
    let folder = in_plywood("shop.rates.batch = 5").folder;
    let [one, all] = ["out/setup-1.nc", "out/setup-1-batch.nc"].map(|file| folder.read(file).replace(")\n(- ", " "));
    assert!(one.contains("with 4 clamps") && one.contains("through 6 tabs"), "{one}");
    assert!(all.contains("with 10 clamps or screws, spread along its front and its rear"), "{all}");
    assert!(all.contains("through 24 tabs") && !all.contains("4 clamps"), "{all}");
}

#[test]
fn a_batch_that_gets_no_copies_is_told_why() {
    let why = |job: &str| in_plywood(&format!("shop.mill.travel = [300, 750, 90]\n{job}")).said("batch-program");
    assert!(why("shop.rates.batch = 7").contains("travel has no room for a second copy"));
    assert_eq!(why("shop.rates.batch = 2"), "");
}

/// The 1 mm cutter leaves too little in those corners for the plan to be called incomplete.
#[test]
fn a_part_with_an_error_gets_no_batch() {
    let plate = carved([60.0, 40.0, 3.0], &[[[20.0, 12.0, 2.0], [40.0, 28.0, 3.0]]]);
    let planned = Planned::in_starter("router", &plate, "material = 'plywood'\nshop.rates.batch = 5");
    assert_eq!(planned.errors(), ["sharp-inside-corner"]);
    assert!(!planned.folder.read("out/setup-1.nc").contains("INCOMPLETE"));
    assert!(planned.folder.programs("out").keys().all(|name| !name.contains("batch")));
}

#[test]
fn each_copy_gets_the_first_parts_cuts_and_a_web_stays_between_them() {
    for (post, unit) in [("linuxcnc", 1.0), ("linuxcnc-inch", 25.4)] {
        let planned = in_plywood(&format!("shop.rates.batch = 3\nshop.post = '{post}'"));
        let pitch = nested(&planned).unwrap().1[0] - numbers(&planned.plan["stock"]["size"])[0];
        let ends = |file: &str| {
            let calls = rs274(&planned.folder.read(file), 0.0)?.into_iter().filter(|call| call.contains("_FEED("));
            let end = |call: String| {
                let (x, rest) = call.split_once('(').unwrap().1.split_once(',').unwrap();
                (x.parse::<f64>().unwrap() * unit, rest.split(',').next().unwrap().to_owned())
            };
            Some(calls.map(end).collect::<Vec<_>>())
        };
        let (Some(first), Some(both)) = (ends("out/setup-1.nc"), ends("out/setup-1-batch.nc")) else { return };
        let right = first.iter().map(|end| end.0).fold(f64::MIN, f64::max);
        let (near, far): (Vec<_>, Vec<_>) = both.into_iter().partition(|end| end.0 <= right);
        assert!(near == first && far.len() == first.len(), "{post}");
        assert!(far.iter().zip(&first).all(|(own, one)| (own.0 - one.0 - pitch).abs() < 1e-6 && own.1 == one.1));
        assert!(far.iter().all(|end| end.0 >= right + 6.0 + 8.0), "the 6 mm tool leaves 8 mm");
    }
}

#[test]
fn under_grbl_the_copies_have_a_file_for_each_tool_which_go_with_the_batch() {
    let planned = in_plywood("shop.rates.batch = 5");
    let (setup, folder) = (&planned.setups()[0], &planned.folder);
    assert_eq!(list(&setup["further_batch_programs"]).len(), list(&setup["further_programs"]).len());
    assert!(folder.read("out/setup-1-batch-02.nc").contains("(Stock sheet 708 x 135 x 6 mm)"));
    assert!(folder.read("out/report.html").contains("That cuts 4 from each sheet of 708"));
    assert_eq!(folder.run("check part.step out/setup-1.nc out/setup-1-batch-02.nc").status, 0);
    folder.run("answer part.step quantity batch=1");
    folder.run("plan part.step --out out");
    assert!(folder.programs("out").keys().all(|name| !name.contains("batch")));
}
