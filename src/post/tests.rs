use glam::{DAffine3, DVec3, dvec3};

use super::{Header, post};
use crate::gcode::{Dialect, Motion, Path, interpret, rs274};
use crate::job::{Feed, Machine, Mounting, Move, Operation, Setup, Spindle};

const HOME: DVec3 = dvec3(250.0, 0.0, 500.0);

fn header() -> Header {
    let (part, material, stock) = ("bush".to_owned(), "brass".to_owned(), "bar Ø 25 × 60".to_owned());
    Header { part, setup: 1, setups: 1, material, material_assumed: true, stock, incomplete: false }
}

fn setup(machine: Machine, operations: Vec<(u32, Spindle, Vec<Move>)>) -> Setup {
    let operation = |(tool, spindle, moves)| Operation {
        kind: "finish",
        name: "finish".to_owned(),
        tool,
        spindle,
        coolant: true,
        faces: Vec::new(),
        moves,
    };
    Setup {
        mounting: Mounting { machine, to_machine: DAffine3::IDENTITY, fixtures: Vec::new(), tools: Vec::new() },
        instructions: vec!["Zero Z on the face.".to_owned()],
        operations: operations.into_iter().map(operation).collect(),
    }
}

/// A rounded corner, a shoulder's fillet and a pecked hole.
fn turned() -> Setup {
    let feed = Feed::MmPerRev(0.1);
    let at = |z, radius| dvec3(radius, 0.0, z);
    let profile = vec![
        Move::Rapid(at(2.0, 8.0)),
        Move::Line { to: at(0.0, 8.0), feed },
        Move::Arc { to: at(-2.0, 10.0), centre: at(-2.0, 8.0), clockwise: false, feed },
        Move::Line { to: at(-9.0, 10.0), feed },
        Move::Arc { to: at(-10.0, 11.0), centre: at(-9.0, 11.0), clockwise: true, feed },
        Move::Dwell { seconds: 0.5 },
        Move::Rapid(at(2.0, 14.0)),
    ];
    let hole = vec![Move::Rapid(at(5.0, 0.0)), Move::Drill { clear: 1.0, bottom: -20.0, peck: Some(6.0), feed }];
    let surface = Spindle::Surface { metres_per_minute: 250.0, max_rpm: 3000.0 };
    setup(Machine::Lathe, vec![(1, surface, profile), (12, Spindle::Rpm(1200.0), hole)])
}

/// A helix of three quarters of a turn, a slanting rapid and two pecked holes.
fn milled() -> Setup {
    let feed = Feed::MmPerMinute(600.0);
    let pocket = vec![
        Move::Rapid(dvec3(3.3333, 0.0, 10.0)),
        Move::Rapid(dvec3(3.3333, 0.0, 1.0)),
        Move::Arc { to: dvec3(0.0, -3.3333, -1.0), centre: DVec3::ZERO, clockwise: false, feed },
        Move::Rapid(dvec3(1.0, 0.5, 0.0)),
        Move::Rapid(dvec3(1.0, 0.5, 10.0)),
    ];
    let hole = Move::Drill { clear: 1.0, bottom: -12.0, peck: Some(5.0), feed: Feed::MmPerRev(0.1) };
    let holes = vec![Move::Rapid(dvec3(20.0, 0.0, 10.0)), hole, Move::Rapid(dvec3(-20.0, 5.0, 10.0)), hole];
    setup(Machine::Mill, vec![(1, Spindle::Rpm(8000.0), pocket), (2, Spindle::Rpm(3000.0), holes)])
}

fn read_back(setup: &Setup, dialect: &Dialect) -> Vec<Motion> {
    let text = post(setup, &header(), dialect).text;
    interpret(&text, dialect, setup.mounting.machine, HOME).unwrap_or_else(|error| panic!("{error:?} in\n{text}"))
}

#[test]
fn rs274_makes_the_same_moves_of_our_programs() {
    for name in ["linuxcnc", "linuxcnc-inch"].into_iter().filter(|_| rs274::is_installed()) {
        for setup in [turned(), milled()] {
            let dialect = Dialect::load(name).unwrap();
            let text = post(&setup, &header(), &dialect).text;
            let ours = interpret(&text, &dialect, setup.mounting.machine, DVec3::ZERO).unwrap();
            assert_eq!(rs274::disagreement(&rs274::calls(&text, 0.0).expect(&text), &ours), None, "{text}");
        }
    }
}

#[test]
fn a_lathes_corner_radius_goes_the_short_way_round() {
    let motions = read_back(&turned(), &Dialect::load("linuxcnc").unwrap());
    let arcs: Vec<_> = motions.iter().filter(|motion| matches!(motion.path, Path::Arc { .. })).collect();
    let lengths: Vec<_> = arcs.iter().map(|arc| format!("{:.3}", arc.length())).collect();
    assert_eq!(lengths, ["3.142", "1.571"]);
    assert!(arcs.iter().all(|arc| arc.spindle_on && arc.offset_applied && arc.tool == 1));
}

#[test]
fn an_incomplete_program_says_so_and_stops_before_it_moves() {
    let dialect = Dialect::load("linuxcnc").unwrap();
    let text = post(&turned(), &Header { incomplete: true, ..header() }, &dialect).text;
    let stop = text.lines().position(|line| line == "M0").unwrap() as u32 + 1;
    assert!(text.contains("INCOMPLETE") && text.contains("assumed"));
    assert!(stop < interpret(&text, &dialect, Machine::Lathe, HOME).unwrap()[0].line);
}
