//! Solids that are awkward to mesh, or that the file gets a little wrong; surface models; and other ways to write STEP.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::f64::consts::{PI, TAU};

use serde_json::Value;

use crate::carved::{carved, file};
use crate::product::{Folder, cold_programs, part};

fn inspected(text: &str) -> Value {
    let folder = Folder::new();
    folder.write("part.step", text);
    let run = folder.run("inspect part.step --json");
    serde_json::from_str(&run.stdout).unwrap_or_else(|_| panic!("{}", run.stderr))
}

fn found<'a>(read: &'a Value, code: &str) -> Option<&'a Value> {
    read["diagnostics"].as_array().unwrap().iter().find(|own| own["code"] == code)
}

fn assert_closed(read: &Value, volume: f64, what: &str) {
    assert_eq!(found(read, "open-solid").or(found(read, "not-a-solid")), None, "{what}");
    let own = read["part"]["volume"].as_f64().unwrap();
    assert!((own / volume - 1.0).abs() < 2e-3, "{what}: {own}, not {volume}");
}

/// A file's entities, to be damaged or added to.
#[derive(Clone, Default)]
struct Entities(BTreeMap<usize, String>);

impl Entities {
    fn of(text: &str) -> Self {
        let entity = |statement: &str| {
            let (number, rest) = statement.trim().strip_prefix('#')?.split_once('=')?;
            Some((number.trim().parse().ok()?, rest.trim().replace('\n', "")))
        };
        Self(text.split(';').filter_map(entity).collect())
    }

    fn lines(&self) -> String {
        self.0.iter().map(|(number, entity)| format!("#{number}={entity};\n")).collect()
    }

    fn text(&self) -> String {
        format!("ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;\n{}ENDSEC;\nEND-ISO-10303-21;\n", self.lines())
    }

    fn all(&self, kind: &str) -> Vec<usize> {
        self.0.iter().filter(|(_, own)| own.split('(').next() == Some(kind)).map(|(number, _)| *number).collect()
    }

    fn references(&self, number: usize) -> Vec<usize> {
        self.0[&number].split('#').skip(1).map(|rest| leading_number(rest).0).collect()
    }

    fn add(&mut self, entity: String) -> usize {
        let number = self.0.keys().next_back().map_or(1, |last| last + 1);
        self.0.insert(number, entity);
        number
    }

    fn with(mut self, number: usize, change: impl FnOnce(&str) -> String) -> Self {
        self.0.insert(number, change(&self.0[&number]));
        self
    }

    fn flipped(self, number: usize) -> Self {
        self.with(
            number,
            |own| if own.ends_with(".T.)") { own.replace(".T.)", ".F.)") } else { own.replace(".F.)", ".T.)") },
        )
    }

    /// With the ends of an edge swapped.
    fn swapped(self, edge: usize) -> Self {
        let [start, end, curve] = self.references(edge)[..] else { panic!("an edge has three references") };
        self.with(edge, |own| format!("EDGE_CURVE('',#{end},#{start},#{curve},{}", &own[own.len() - 4..]))
    }

    /// Gives an entity copies of all that it refers to, moved along (1, 1, 1).
    fn detach(&mut self, number: usize, shift: f64, copies: &mut BTreeMap<usize, usize>) {
        let old = self.0[&number].clone();
        let mut pieces = old.split('#');
        let mut new = pieces.next().unwrap().to_owned();
        for (inner, rest) in pieces.map(leading_number) {
            if let Entry::Vacant(slot) = copies.entry(inner) {
                let copy = *slot.insert(self.add(self.0[&inner].clone()));
                self.detach(copy, shift, copies);
            }
            new += &format!("#{}{rest}", copies[&inner]);
        }
        if let Some(numbers) = old.strip_prefix("CARTESIAN_POINT('',(") {
            let moved = |own: &str| format!("{:?}", own.trim().parse::<f64>().unwrap() + shift);
            new = format!(
                "CARTESIAN_POINT('',({}))",
                numbers.trim_end_matches(')').split(',').map(moved).collect::<Vec<_>>().join(",")
            );
        }
        self.0.insert(number, new);
    }

    /// Each face is a surface model of its own. Every third is moved by `shift`, and every fourth is turned over.
    fn loose(mut self, shift: f64) -> Self {
        let mut models = Vec::new();
        for (rank, face) in self.all("ADVANCED_FACE").into_iter().enumerate() {
            self.detach(face, if rank % 3 == 0 { shift } else { 0.0 }, &mut BTreeMap::new());
            let used = self.add(format!("ORIENTED_FACE('',*,#{face},.{}.)", if rank % 4 == 0 { 'F' } else { 'T' }));
            let shell = self.add(format!("OPEN_SHELL('',(#{used}))"));
            models.push(self.add(format!("SHELL_BASED_SURFACE_MODEL('',(#{shell}))")));
        }
        let shape = self.all("ADVANCED_BREP_SHAPE_REPRESENTATION")[0];
        let context = self.references(shape).pop().unwrap();
        self.with(shape, |_| format!("MANIFOLD_SURFACE_SHAPE_REPRESENTATION('',({}),#{context})", listed(&models)))
    }

    fn point(&mut self, [x, y, z]: [f64; 3]) -> usize {
        self.add(format!("CARTESIAN_POINT('',({x:?},{y:?},{z:?}))"))
    }
}

fn leading_number(text: &str) -> (usize, &str) {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    (digits.parse().unwrap(), rest)
}

fn listed(numbers: &[usize]) -> String {
    numbers.iter().map(|number| format!("#{number}")).collect::<Vec<_>>().join(",")
}

fn volume_of(name: &str) -> f64 {
    inspected(&part(name))["part"]["volume"].as_f64().unwrap()
}

/// The volumes are those of OpenCascade, which made the parts.
#[test]
fn holes_that_touch_threads_poles_and_backward_loops_are_meshed() {
    for (name, volume) in [
        ("touching-holes", 3116.71),
        ("helical-groove", 348.46),
        ("rounded-cone", 43.92),
        ("ellipsoid", 48.0 * PI),
        ("ring-and-balls", 287.82),
        ("crossed-rings", 442.74),
    ] {
        assert_closed(&inspected(&part(&format!("awkward/{name}"))), volume, name);
    }
    assert!(!cold_programs(&part("awkward/touching-holes")).is_empty());
}

#[test]
fn any_one_wrong_flag_or_swapped_edge_is_mended() {
    let (clean, volume) = (Entities::of(&part("v-groove-spindle")), volume_of("v-groove-spindle"));
    for kind in ["ADVANCED_FACE", "FACE_BOUND", "ORIENTED_EDGE"] {
        for number in clean.all(kind).into_iter().step_by(2) {
            assert_closed(&inspected(&clean.clone().flipped(number).text()), volume, &format!("#{number}"));
        }
    }
    let (clean, volume) = (Entities::of(&part("bracket")), volume_of("bracket"));
    for edge in clean.all("EDGE_CURVE").into_iter().step_by(3) {
        assert_closed(&inspected(&clean.clone().swapped(edge).text()), volume, &format!("#{edge}"));
    }
}

/// Swapped ends name the other arc of a circle, which other programs may show. A line is the same either way.
#[test]
fn an_arc_that_is_redrawn_is_reported_and_a_line_is_not() {
    let (clean, volume) = (Entities::of(&part("island-tray")), volume_of("island-tray"));
    for (kind, is_reported) in [("CIRCLE", true), ("LINE", false)] {
        let is_of_kind = |own: &[usize]| own[0] != own[1] && clean.0[&clean.references(own[2])[0]].starts_with(kind);
        let edge = clean.all("EDGE_CURVE").into_iter().find(|&own| is_of_kind(&clean.references(own))).unwrap();
        let read = inspected(&clean.clone().swapped(edge).text());
        assert_closed(&read, volume, kind);
        assert_eq!(found(&read, "mended-solid").is_some(), is_reported, "{kind}");
    }
}

#[test]
fn loose_faces_that_close_are_sewn_and_planned() {
    let (clean, volume) = (Entities::of(&part("bracket")), volume_of("bracket"));
    let kinds = |read: &Value| {
        let mut kinds: Vec<String> =
            read["features"].as_array().unwrap().iter().map(|own| own["kind"].to_string()).collect();
        kinds.sort();
        kinds
    };
    for shift in [0.0, 0.0004, 0.002] {
        let read = inspected(&clean.clone().loose(shift).text());
        assert_closed(&read, volume, &format!("moved by {shift}"));
        assert_eq!(kinds(&read), kinds(&inspected(&clean.text())), "moved by {shift}");
        assert!(found(&read, "mended-solid").is_some());
    }
    assert!(!cold_programs(&clean.clone().loose(0.002).text()).is_empty());
    assert!(found(&inspected(&clean.loose(0.02).text()), "not-a-solid").is_some());
}

#[test]
fn a_missing_sliver_is_bridged_up_to_the_stated_gap_and_no_farther() {
    for (rise, code) in [(0.008, "mended-solid"), (0.03, "open-solid")] {
        // Without the step's one wall, a slit runs across the top, and ends at two sides that have lost a sliver too.
        let whole = Entities::of(&carved([20.0, 20.0, 10.0], &[[[0.0, 0.0, 10.0 - rise], [8.0, 20.0, 10.0]]]));
        let read = inspected(&whole.text());
        let faces = read["faces"].as_array().unwrap();
        let is_wall = |face: &&Value| (face["area"].as_f64().unwrap() - 20.0 * rise).abs() < 1e-3;
        let wall = faces.iter().find(is_wall).unwrap()["id"].as_u64().unwrap() as usize;
        let shell = whole.all("CLOSED_SHELL")[0];
        let rest: Vec<usize> = whole.references(shell).into_iter().filter(|&face| face != wall).collect();
        let read = inspected(&whole.with(shell, |_| format!("CLOSED_SHELL('',({}))", listed(&rest))).text());
        let codes = ["mended-solid", "open-solid"].map(|own| found(&read, own).is_some());
        assert_eq!(codes, ["mended-solid", "open-solid"].map(|own| own == code), "{rise}");
    }
}

#[test]
fn an_open_solid_gets_design_feedback_on_its_sound_faces() {
    let whole = Entities::of(&part("faults/deep-pocket"));
    let expected = found(&inspected(&whole.text()), "deep-pocket").unwrap().clone();
    let shell = whole.all("CLOSED_SHELL")[0];
    let rest = whole.references(shell).split_off(1);
    let read = inspected(&whole.with(shell, |_| format!("CLOSED_SHELL('',({}))", listed(&rest))).text());
    assert_eq!(found(&read, "deep-pocket"), Some(&expected));
    assert_eq!(found(&read, "open-solid").unwrap()["faces"].as_array().unwrap().len(), 4);
}

#[test]
fn edges_far_off_their_faces_get_a_warning_with_the_distance() {
    let block = Entities::of(&carved([20.0; 3], &[]));
    let plane = block.all("PLANE")[0];
    for (shift, code) in [(0.01, None), (0.05, Some("inexact-edges")), (1.0, Some("open-solid"))] {
        let mut moved = block.clone();
        moved.detach(plane, shift, &mut BTreeMap::new());
        let read = inspected(&moved.text());
        assert_eq!(["inexact-edges", "open-solid"].into_iter().find(|own| found(&read, own).is_some()), code);
        assert!(found(&read, "inexact-edges").is_none_or(|own| own["message"].as_str().unwrap().contains("0.05 mm")));
    }
}

/// A bar of radius 5 and height 10, whose side is drawn by hand. A place on it is an angle and a height.
#[derive(Default)]
struct Bar {
    entities: Entities,
    vertices: BTreeMap<[u64; 2], usize>,
    faces: Vec<usize>,
}

impl Bar {
    const VOLUME: f64 = 250.0 * PI;

    fn point(&mut self, [angle, height]: [f64; 2]) -> usize {
        self.entities.point([5.0 * angle.cos(), 5.0 * angle.sin(), height])
    }

    fn frame(&mut self, height: f64) -> usize {
        let origin = self.entities.point([0.0, 0.0, height]);
        self.entities.add(format!("AXIS2_PLACEMENT_3D('',#{origin},$,$)"))
    }

    /// An arc if it is level, and otherwise a line or a helix.
    fn edge(&mut self, from: [f64; 2], to: [f64; 2]) -> isize {
        let curve = if from[1] == to[1] {
            format!("CIRCLE('',#{},5.)", self.frame(from[1]))
        } else {
            let at = |step: u32| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * f64::from(step) / 200.0);
            format!("POLYLINE('',({}))", listed(&(0..=200).map(|step| self.point(at(step))).collect::<Vec<_>>()))
        };
        let curve = self.entities.add(curve);
        let [start, end] = [from, to].map(|[angle, height]| {
            let point = self.point([angle, height]);
            let vertex = self.entities.add(format!("VERTEX_POINT('',#{point})"));
            *self.vertices.entry([angle % TAU, height].map(f64::to_bits)).or_insert(vertex)
        });
        self.entities.add(format!("EDGE_CURVE('',#{start},#{end},#{curve},.T.)")) as isize
    }

    /// An edge's number is negative where it is run backward. `level` is the height of an end.
    fn face(&mut self, level: Option<f64>, loops: &[&[isize]]) {
        let frame = self.frame(level.unwrap_or(0.0));
        let (add, flag) = (&mut |own: String| self.entities.add(own), |own: bool| if own { ".T." } else { ".F." });
        let mut bounds = Vec::new();
        for edges in loops {
            let used =
                edges.iter().map(|edge| add(format!("ORIENTED_EDGE('',*,*,#{},{})", edge.abs(), flag(*edge > 0))));
            let used = listed(&used.collect::<Vec<_>>());
            let chain = add(format!("EDGE_LOOP('',({used}))"));
            bounds.push(add(format!("FACE_BOUND('',#{chain},.T.)")));
        }
        let surface =
            add(level.map_or(format!("CYLINDRICAL_SURFACE('',#{frame},5.)"), |_| format!("PLANE('',#{frame})")));
        self.faces.push(add(format!(
            "ADVANCED_FACE('',({}),#{surface},{})",
            listed(&bounds),
            flag(level != Some(0.0))
        )));
    }

    fn inspected(mut self) -> Value {
        let shell = self.entities.add(format!("CLOSED_SHELL('',({}))", listed(&self.faces)));
        inspected(&file(&self.entities.lines(), shell))
    }
}

#[test]
fn a_tiny_arc_whose_ends_have_swapped_or_merged_is_no_whole_turn() {
    for end in [2.9999, 3.0] {
        let mut bar = Bar::default();
        let bottom = bar.edge([0.0, 0.0], [TAU, 0.0]);
        let top = [[0.0, 3.0], [3.0, end], [end, TAU]].map(|[from, to]| bar.edge([from, 10.0], [to, 10.0]));
        bar.face(Some(0.0), &[&[-bottom]]);
        bar.face(Some(10.0), &[&top]);
        bar.face(None, &[&[bottom], &[-top[2], -top[1], -top[0]]]);
        let read = bar.inspected();
        assert_closed(&read, Bar::VOLUME, &format!("to {end}"));
        assert!(found(&read, "mended-solid").is_some());
    }
}

#[test]
fn both_rims_in_one_loop_with_no_seam_are_a_band() {
    let mut bar = Bar::default();
    let [bottom, top] = [0.0, 10.0].map(|height| bar.edge([0.0, height], [TAU, height]));
    bar.face(Some(0.0), &[&[-bottom]]);
    bar.face(Some(10.0), &[&[top]]);
    bar.face(None, &[&[bottom, -top]]);
    assert_closed(&bar.inspected(), Bar::VOLUME, "one loop");
}

#[test]
fn two_bands_in_one_face_are_both_filled() {
    let mut bar = Bar::default();
    let [a, b, c, d] = [0.0, 3.0, 7.0, 10.0].map(|height| bar.edge([0.0, height], [TAU, height]));
    bar.face(Some(0.0), &[&[-a]]);
    bar.face(Some(10.0), &[&[d]]);
    bar.face(None, &[&[a], &[-b], &[c], &[-d]]);
    bar.face(None, &[&[b], &[-c]]);
    assert_closed(&bar.inspected(), Bar::VOLUME, "four rims");
}

#[test]
fn a_turn_of_a_crest_that_is_split_by_a_straight_line_is_wound_again() {
    let mut bar = Bar::default();
    let [bottom, top] = [0.0, 10.0].map(|height| bar.edge([0.0, height], [TAU, height]));
    let [lower, upper] = [2.0, 3.0].map(|height| bar.edge([0.0, height], [TAU, height + 4.0]));
    let [start, between, diagonal, end] =
        [[2.0, 3.0], [3.0, 6.0], [3.0, 6.0], [6.0, 7.0]].map(|[from, to]| bar.edge([0.0, from], [0.0, to]));
    bar.face(Some(0.0), &[&[-bottom]]);
    bar.face(Some(10.0), &[&[top]]);
    bar.face(None, &[&[bottom], &[-lower, start, between]]);
    bar.face(None, &[&[lower, -diagonal, -start]]);
    bar.face(None, &[&[diagonal, end, -upper]]);
    bar.face(None, &[&[upper, -end, -between], &[-top]]);
    let read = bar.inspected();
    assert_closed(&read, Bar::VOLUME, "crest");
    assert!(found(&read, "mended-solid").is_some());
}

/// A prism of radius 10 and height 20, as polygons.
fn faceted_prism(sides: usize) -> String {
    let mut entities = Entities::default();
    let angles = || (0..sides).map(|side| TAU * side as f64 / sides as f64);
    let [mut low, high] = [0.0, 20.0]
        .map(|z| angles().map(|angle| entities.point([10.0 * angle.cos(), 10.0 * angle.sin(), z])).collect::<Vec<_>>());
    let wall = |side: usize| vec![low[side], low[(side + 1) % sides], high[(side + 1) % sides], high[side]];
    let walls: Vec<Vec<usize>> = (0..sides).map(wall).collect();
    low.reverse();
    let face = |corners: Vec<usize>| {
        let polygon = entities.add(format!("POLY_LOOP('',({}))", listed(&corners)));
        let bound = entities.add(format!("FACE_OUTER_BOUND('',#{polygon},.T.)"));
        entities.add(format!("FACE('',(#{bound}))"))
    };
    let faces: Vec<usize> = walls.into_iter().chain([low, high]).map(face).collect();
    let shell = entities.add(format!("CLOSED_SHELL('',({}))", listed(&faces)));
    file(&entities.lines(), shell).replace("MANIFOLD_SOLID_BREP", "FACETED_BREP")
}

#[test]
fn a_model_of_many_facets_is_said_to_be_faceted_and_an_octagon_is_not() {
    for (sides, is_faceted) in [(8, false), (32, true)] {
        let read = inspected(&faceted_prism(sides));
        assert_closed(&read, 1000.0 * sides as f64 * (TAU / sides as f64).sin(), "prism");
        assert_eq!(found(&read, "faceted-model").is_some(), is_faceted);
    }
}

#[test]
fn a_file_that_is_wrapped_at_any_column_is_the_same_part() {
    let text = part("toleranced-pin");
    let unbroken = text.replace('\n', "");
    for (width, end) in [(1, "\n"), (7, "\r\n"), (72, "\n")] {
        let lines: Vec<&str> =
            unbroken.as_bytes().chunks(width).map(|line| std::str::from_utf8(line).unwrap()).collect();
        let [wrapped, clean] = [&lines.join(end), &text].map(|own| inspected(own));
        assert!(["part", "features", "tolerances"].iter().all(|key| wrapped[key] == clean[key]), "{width}");
    }
}

#[test]
fn an_assembly_whose_parts_are_elsewhere_names_their_files() {
    let (mut entities, folder) = (Entities::default(), Folder::new());
    entities.add("DOCUMENT_FILE('arm.stp','',$,#9,'','')".to_owned());
    entities.add("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('Base.STEP',#9,#9,(#1))".to_owned());
    entities.add("DOCUMENT_FILE('drawing.pdf','',$,#9,'','')".to_owned());
    folder.write("part.step", &entities.text());
    let run = folder.run("inspect part.step");
    assert!(run.status == 2 && run.stderr.contains("2 other files: Base.STEP, arm.stp"), "{}", run.stderr);
}

#[test]
fn a_part_that_is_too_large_names_the_unit_of_its_file() {
    let folder = Folder::new();
    folder.write("part.step", &carved([200.0, 100.0, 20.0], &[]).replace(".MILLI.", ".CENTI."));
    let said = folder.run("plan part.step --out out").stderr;
    assert!(said.contains("too-large") && said.contains("in centimetres") && said.contains("10 times"), "{said}");
}
