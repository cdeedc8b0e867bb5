//! Grips that the mill's verifier fails though no tool hits anything, each beside one that passes.

use serde_json::{Value, json};

use crate::carved::carved;
use crate::check::found;
use crate::product::Folder;

/// From one corner to the other.
type Block = [[f64; 3]; 2];

/// What `check` says of the grip, when this block is cut down to its part by `cuts` with a 10 mm end mill, and is
/// held by `fixtures` while that is done. If there is a `turn`, the work then lies so in them in a second setup.
fn said(size: [f64; 3], hollows: &[Block], cuts: &str, fixtures: &[Block], turn: Option<(Value, &[Block])>) -> String {
    let folder = Folder::new();
    let identity = json!([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
    let tool = json!({ "number": 1, "profile": [[0, 0], [5, 0], [5, 90]], "flute_length": 80 });
    let setup = |number: u32, to_machine: &Value, fixtures: &[Block], cuts: &str| {
        let program = format!("setup-{number}.nc");
        folder.write(
            &program,
            &format!("G21 G90 G61\nT1 M6\nS5000 M3\nG0 X-50 Y-50\nG43 H1 Z200 F500\n{cuts}\nG0 Z200\nM30\n"),
        );
        let boxes: Vec<Value> =
            fixtures.iter().map(|[min, max]| json!({ "shape": "box", "min": min, "max": max })).collect();
        json!({ "program": program, "machine": "mill", "to_machine": to_machine, "fixtures": boxes, "tools": [tool] })
    };
    let mut setups = vec![setup(1, &identity, fixtures, cuts)];
    setups.extend(turn.map(|(to_machine, fixtures)| setup(2, &to_machine, fixtures, "")));
    let stock = json!({ "shape": "block", "size": size, "to_part": identity });
    folder.write("plan.json", &json!({ "format": 1, "stock": stock, "setups": setups }).to_string());
    folder.write("part.step", &carved(size, hollows));
    let faults = found(&folder, "check part.step setup-1.nc").into_iter();
    let faults = faults.filter(|own| own["severity"] == "error" && own["code"] != "leftover");
    faults.map(|own| own["message"].as_str().unwrap().to_owned()).collect::<Vec<_>>().join("; ")
}

/// Jaws that close along Y on work of this width, between these places along X, up to this height.
fn jaws(width: f64, [from, to]: [f64; 2], top: f64) -> Vec<Block> {
    vec![[[from, -20.0, -30.0], [to, 0.0, top]], [[from, width, -30.0], [to, width + 20.0, top]]]
}

#[test]
fn a_thin_plate_needs_something_under_its_middle() {
    let edges = jaws(300.0, [0.0, 400.0], 2.0);
    assert!(said([400.0, 300.0, 3.0], &[], "", &edges, None).contains("sag"));
    assert_eq!(said([400.0, 300.0, 12.0], &[], "", &edges, None), "");
    let clamped = [[[0.0, 0.0, -20.0], [400.0, 300.0, 0.0]], [[-30.0, 100.0, 3.0], [10.0, 130.0, 15.0]]];
    assert_eq!(said([400.0, 300.0, 3.0], &[], "", &clamped, None), "");
}

#[test]
fn a_slender_bar_may_be_gripped_across_but_not_end_to_end() {
    let mut end_to_end = jaws(85.0, [-50.0, 50.0], 3.0);
    end_to_end.push([[-50.0, 0.0, -30.0], [50.0, 85.0, 0.0]]);
    assert!(said([5.0, 85.0, 5.0], &[], "", &end_to_end, None).contains("buckle"));
    assert_eq!(said([85.0, 5.0, 5.0], &[], "", &jaws(5.0, [-30.0, 120.0], 3.0), None), "");
}

#[test]
fn a_shim_on_edge_may_not_stand_far_out_of_the_jaws() {
    let shim = said([80.0, 0.8, 50.0], &[], "", &jaws(0.8, [-30.0, 120.0], 20.0), None);
    assert!(shim.contains("stand so far out"), "{shim}");
    assert_eq!(said([80.0, 5.0, 50.0], &[], "", &jaws(5.0, [-30.0, 120.0], 20.0), None), "");
}

/// Ramps down along X between two places, and then clears a rectangle there in rows.
fn pocket([left, right]: [f64; 2], [front, rear]: [f64; 2], [top, floor]: [f64; 2]) -> String {
    let layer = |z: f64| {
        let rows = (0..=((rear - front) / 6.0).ceil() as u32).map(|row| (front + 6.0 * f64::from(row)).min(rear));
        let rows: String = rows.map(|y| format!("Y{y}\nX{left}\nX{right}\n")).collect();
        format!("G1 X{left} Y{front}\nX{right} Z{z}\n{rows}X{left}\nY{front}\n")
    };
    let layers = (1..=((top - floor) / 10.0).ceil() as u32).map(|count| (top - 10.0 * f64::from(count)).max(floor));
    format!("G0 X{left} Y{front}\nZ{}\n{}", top + 1.0, layers.map(layer).collect::<String>())
}

#[test]
fn a_frame_may_be_gripped_through_its_ends_but_not_across_its_window() {
    let (window, cuts) = ([[10.0, 4.0, 0.0], [190.0, 56.0, 10.0]], pocket([15.0, 185.0], [9.0, 51.0], [10.0, -0.5]));
    let grip = |along: [f64; 2]| said([200.0, 60.0, 10.0], &[window], &cuts, &jaws(60.0, along, 5.0), None);
    assert!(grip([60.0, 140.0]).contains("bend"), "{}", grip([60.0, 140.0]));
    assert_eq!(grip([0.0, 200.0]), "");
}

#[test]
fn jaws_may_not_squeeze_through_a_thread_of_material() {
    let grip = |web: f64| {
        let (slot, cuts) = ([[0.0, 5.0, web], [10.0, 15.0, 60.0]], pocket([-12.0, 22.0], [10.0, 10.0], [60.0, web]));
        said([10.0, 20.0, 60.0], &[slot], &cuts, &jaws(20.0, [0.0, 10.0], 1.3), None)
    };
    assert!(grip(1.2).contains("crush"), "{}", grip(1.2));
    assert_eq!(grip(5.0), "");
}

#[test]
fn work_that_rests_on_one_corner_is_not_seated() {
    let (cos, sin) = (0.8, 0.6);
    let tilted = json!([[cos, 0, -sin, 0], [0, 1, 0, 0], [sin, 0, cos, 0], [0, 0, 0, 1]]);
    let vice = jaws(30.0, [-50.0, 100.0], 15.0);
    assert!(said([60.0, 30.0, 20.0], &[], "", &vice, Some((tilted, &vice))).contains("seat"));
    assert_eq!(said([60.0, 30.0, 20.0], &[], "", &vice, None), "");
}

#[test]
fn a_chuck_grips_a_bar_but_not_the_corners_of_a_square() {
    let corner = 200.0_f64.sqrt();
    let is_held = |shape: Value, centre: f64| {
        let folder = Folder::new();
        let moved = |by: f64| json!([[1, 0, 0, by], [0, 1, 0, by], [0, 0, 1, 0], [0, 0, 0, 1]]);
        let mut stock = shape;
        stock["to_part"] = moved(centre);
        let chuck = json!({ "shape": "ring", "z": [-20, 10], "radius": [corner, 50] });
        let setup = json!({
            "program": "setup-1.nc", "machine": "mill", "to_machine": moved(-10.0), "fixtures": [chuck], "tools": []
        });
        folder.write("setup-1.nc", "G21 G90 G61\nM30\n");
        folder.write("plan.json", &json!({ "format": 1, "stock": stock, "setups": [setup] }).to_string());
        folder.write("part.step", &carved([20.0, 20.0, 30.0], &[]));
        found(&folder, "check part.step setup-1.nc").iter().all(|own| own["code"] != "not-held")
    };
    assert!(is_held(json!({ "shape": "bar", "diameter": 2.0 * corner, "length": 30 }), 10.0));
    assert!(!is_held(json!({ "shape": "block", "size": [20, 20, 30] }), 0.0));
}
