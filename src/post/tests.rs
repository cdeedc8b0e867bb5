use glam::{DAffine3, DVec3, dvec3};

use super::{Header, files, post};
use crate::gcode::{Dialect, Motion, Path, interpret, rs274};
use crate::job::{Feed, Machine, Mounting, Move, Operation, Setup, Spindle};

const POSTS: [&str; 4] = ["linuxcnc", "fanuc", "haas", "grbl"];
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
        notes: Default::default(),
    };
    Setup {
        mounting: Mounting { machine, to_machine: DAffine3::IDENTITY, fixtures: Vec::new(), tools: Vec::new() },
        reason: String::new(),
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

#[test]
fn every_post_makes_the_same_cuts() {
    // Controls differ in where a peck's feed starts, so only the ends are compared.
    let cuts = |setup: &Setup, dialect: &Dialect| -> Vec<DVec3> {
        read_back(setup, dialect).iter().filter(|motion| motion.feed.is_some()).map(|motion| motion.to).collect()
    };
    let options = ["", "units = 'inch'", "drill_cycles = false"];
    for setup in [turned(), milled()] {
        let expected = cuts(&setup, &Dialect::load("linuxcnc").unwrap());
        for (name, option) in POSTS.iter().flat_map(|post| options.map(|option| (post, option))) {
            let dialect = Dialect::parse(&format!("format = 1\nbase = '{name}'\n[writing]\n{option}")).unwrap();
            if dialect.supports(setup.mounting.machine) {
                let found = cuts(&setup, &dialect);
                let same =
                    found.len() == expected.len() && found.iter().zip(&expected).all(|(a, b)| a.distance(*b) < 0.005);
                assert!(same, "{name} {option}: {found:?}");
            }
        }
    }
}

#[test]
fn a_slanting_rapid_stays_straight_on_a_control_that_would_bend_it() {
    let motions = read_back(&milled(), &Dialect::load("fanuc").unwrap());
    let link = motions.iter().find(|motion| motion.from.z == -1.0).unwrap();
    assert_eq!((link.to, link.feed), (dvec3(1.0, 0.5, 0.0), None));
}

#[test]
fn grbl_gets_a_whole_program_for_each_tool() {
    let dialect = Dialect::load("grbl").unwrap();
    let program = post(&milled(), &header(), &dialect);
    let tools = files(&program.text, 1).map(|(name, text)| {
        let motions = interpret(text, &dialect, Machine::Mill, HOME).unwrap();
        (name, motions.iter().find(|motion| motion.feed.is_some() && motion.spindle_on).unwrap().tool)
    });
    assert_eq!(tools.collect::<Vec<_>>(), [("setup-1.nc".to_owned(), 1), ("setup-1-02.nc".to_owned(), 2)]);
}

#[test]
fn no_name_breaks_out_of_its_comment() {
    let name = format!("x)\nG0 Z-99. (Ä!?~%; {} MSG,hello", "long ".repeat(9));
    for post_name in POSTS {
        let dialect = Dialect::load(post_name).unwrap();
        let mut named = milled();
        named.operations[0].name.clone_from(&name);
        let text = post(&named, &Header { part: name.clone(), material: name.clone(), ..header() }, &dialect).text;
        let ends = |motions: Vec<Motion>| motions.iter().map(|motion| motion.to).collect::<Vec<_>>();
        assert_eq!(
            ends(interpret(&text, &dialect, Machine::Mill, HOME).unwrap()),
            ends(read_back(&milled(), &dialect))
        );
        assert!(text.is_ascii() && !text.contains("(MSG"), "{text}");
    }
}

#[test]
fn a_fault_in_a_post_file_is_named_at_its_line() {
    let faults = [
        ("[writing]\nunits = 'furlong'", "furlong"),
        ("[writing]\nunit = 'mm'", "unknown field `unit`"),
        ("[lines]\nrapid = ['G0 {where}']", "has no blank {where}"),
        ("[mill.lines]\nstart = ['G90']", "must state the units"),
        ("[codes]\nX1 = 'rapid'", "not a G or M code"),
        ("\n[wirting]", "not a section"),
    ];
    for (text, cause) in faults {
        let error = Dialect::parse(&format!("format = 1\nbase = 'haas'\n{text}")).unwrap_err();
        assert!(error.message.contains(cause) && error.line == Some(4), "{error}");
    }
}

#[test]
fn a_row_of_plunges_is_one_cycle_that_cuts_the_same() {
    // Into the side of a bar, and into its face.
    for (top, inward, aside, cycle) in [
        (dvec3(21.0, 0.0, -5.0), DVec3::NEG_X, DVec3::NEG_Z, "G75"),
        (dvec3(15.0, 0.0, 1.0), DVec3::NEG_Z, DVec3::NEG_X, "G74"),
    ] {
        let plunge = |count: u32| {
            let top = top + aside * 2.3 * f64::from(count);
            [Move::Rapid(top), Move::Line { to: top + inward * 6.0, feed: Feed::MmPerRev(0.1) }, Move::Rapid(top)]
        };
        let grooved = setup(Machine::Lathe, vec![(1, Spindle::Rpm(900.0), (0..4).flat_map(plunge).collect())]);
        let bottoms = |dialect: &Dialect| -> Vec<DVec3> {
            read_back(&grooved, dialect).iter().filter(|motion| motion.feed.is_some()).map(|motion| motion.to).collect()
        };
        for name in ["fanuc", "haas"] {
            let dialect = Dialect::parse(&format!("format = 1\nbase = '{name}'\nwriting.lathe_cycles = true")).unwrap();
            assert!(post(&grooved, &header(), &dialect).text.contains(cycle));
            let (found, expected) = (bottoms(&dialect), bottoms(&Dialect::load(name).unwrap()));
            assert!(
                found.len() == 4 && found.iter().zip(&expected).all(|(a, b)| a.distance(*b) < 0.005),
                "{name} {found:?}"
            );
        }
    }
}
