//! Writes a setup as G-code in one dialect. It promises nothing about the text: the verifier reads that back.

mod comment;
mod indexing;
mod lathe_batch;
mod lathe_cycles;
mod mill_batch;
mod moves;
#[cfg(test)]
mod tests;
mod writer;

use crate::gcode::{Dialect, Moment};
use crate::job::{Machine, Move, Operation, Setup, Spindle};
use crate::standard::{Braking, rpm_at};
use glam::{DVec2, DVec3};
pub(crate) use lathe_batch::post_batch;
pub(crate) use mill_batch::{post_mill_batch, post_nest};
use writer::Writer;

/// Characters of the part's name that a control shows in its list of programs.
const TITLE_WIDTH: usize = 24;
/// What is added to the number of a program that cuts soft jaws.
const JAWS_SERIES: usize = 50;
/// The same for a program that makes a batch.
const BATCH_SERIES: usize = 70;

/// What the top of a program tells the operator.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Header {
    pub(crate) part: String,
    /// Which body it is, where the file has others.
    pub(crate) body: Option<String>,
    /// Why the program is not fit to run. With any, it stops before its first move.
    pub(crate) stops: Vec<String>,
    /// Counted from 1.
    pub(crate) setup: usize,
    pub(crate) setups: usize,
    pub(crate) material: String,
    pub(crate) material_assumed: bool,
    pub(crate) stock: String,
    /// The plan leaves faces uncut.
    pub(crate) incomplete: bool,
    /// The program cuts that setup's soft jaws, and not the part.
    pub(crate) jaws: bool,
    /// The program makes the parts of a batch that follow the first.
    pub(crate) batch: bool,
    /// For a frozen job: its revision and the part's hash.
    pub(crate) release: Option<String>,
}

impl Header {
    /// For the program that cuts this setup's soft jaws.
    pub(crate) fn for_jaws(&self, material: &str) -> Self {
        let (material, stock) = (material.to_owned(), "soft jaws".to_owned());
        Self { jaws: true, material, material_assumed: true, stock, incomplete: false, ..self.clone() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Program {
    pub(crate) text: String,
    /// The first line of each operation, counted from 1.
    pub(crate) first_lines: Vec<u32>,
}

/// Where a program does its operations.
#[derive(Clone, Copy)]
enum Places<'a> {
    /// Under so many work offsets, from G54 on.
    Vices(usize),
    /// At these distances from the first copy on a sheet.
    Copies(&'a [DVec2]),
}

/// The names and texts of a program's files: for the stem `setup-1`, `setup-1.nc`, then `setup-1-02.nc` and so on if each
/// tool has its own. In the posted text an empty line stands between them, and nowhere else.
pub(crate) fn files(text: &str, stem: String) -> impl Iterator<Item = (String, &str)> {
    let ends = text.match_indices("\n\n").map(|(at, _)| at + 1).chain([text.len()]);
    let pieces = ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end]));
    let name = move |file| if file == 1 { format!("{stem}.nc") } else { format!("{stem}-{file:02}.nc") };
    (1..).map(name).zip(pieces)
}

pub(crate) fn post(setup: &Setup, header: &Header, dialect: &Dialect) -> Program {
    let mut writer = Writer::new(dialect.half(setup.mounting.machine), setup);
    open(&mut writer, setup, header, dialect, 0);
    let first_lines = operations(&mut writer, setup, Places::Vices(1), header, dialect);
    writer.write(Moment::End, &[]);
    Program { text: writer.finish(), first_lines }
}

/// Each operation's index with that of the place where it is done. A tool goes to every place before it is changed.
fn in_order(operations: &[Operation], places: Places<'_>) -> Vec<(usize, usize)> {
    let count = match places {
        Places::Vices(count) => count,
        Places::Copies(all) => all.len(),
    };
    let mut order = Vec::new();
    for run in operations.chunk_by(|one, next| one.tool == next.tool) {
        let first = order.len() / count;
        order.extend((0..count).flat_map(|place| (first..first + run.len()).map(move |index| (index, place))));
    }
    order
}

/// Writes each operation at each place, and takes the last tool clear. Returns the first line of each.
fn operations(
    writer: &mut Writer<'_>,
    setup: &Setup,
    places: Places<'_>,
    header: &Header,
    dialect: &Dialect,
) -> Vec<u32> {
    let mut first_lines = Vec::new();
    let (mut tool, mut stopped, mut angles, mut place) = (None, false, DVec3::ZERO, 0);
    for (index, at) in in_order(&setup.operations, places) {
        let operation = &setup.operations[index];
        let (changes, mut restarts) = (tool != Some(operation.tool) || stopped, false);
        if changes && tool.is_some() {
            if !stopped {
                writer.go_clear();
            }
            if writer.half.writing.file_per_tool && tool != Some(operation.tool) {
                writer.write(Moment::End, &[]);
                writer.write_line("");
                open(writer, setup, header, dialect, index);
            } else {
                writer.write(Moment::BetweenTools, &[]);
                restarts = true;
            }
        }
        tool = Some(operation.tool);
        first_lines.push(writer.next_line());
        writer.note(&format!("Op {} - {}", index + 1, operation.name));
        if restarts {
            // The operator may start here, with the control in any state and the tool anywhere.
            writer.state_modes();
            writer.go_clear();
        }
        if !changes && setup.mounting.machine == Machine::Lathe {
            writer.turn_corner(&operation.moves);
        }
        let turns = std::mem::replace(&mut angles, operation.angles) != operation.angles;
        // Where the first part was measured, the tool came back from home. So it does in a batch.
        let was_measured = index.checked_sub(1).is_some_and(|last| setup.operations[last].notes.measure.is_some());
        let turns = turns | (std::mem::replace(&mut place, at) != at) | was_measured;
        if changes {
            setup.mounting.tool(operation.tool).into_iter().for_each(|tool| writer.name_tool(tool));
            writer.change_tool(operation.tool);
        } else if turns {
            writer.go_clear();
        }
        match places {
            Places::Vices(2..) if changes || turns => writer.write_line(&format!("G{}", 54 + at)),
            Places::Vices(_) => {}
            Places::Copies(all) => writer.shift = all[at].extend(0.0),
        }
        let moves = if changes || turns { bring_in(writer, setup, operation) } else { &operation.moves };
        writer.set_spindle(operation.spindle);
        writer.set_coolant(operation.coolant);
        let rough = operation.kind.roughs();
        writer.set_accuracy(rough);
        writer.moves(moves, !rough);
        let measure = operation.notes.measure.as_ref().filter(|_| !header.batch);
        stopped = measure.is_some();
        if let Some(size) = measure {
            writer.go_clear();
            writer.note(&format!("Measure {size}"));
            writer.write(Moment::Measure, &[]);
        }
    }
    if !stopped {
        writer.go_clear();
    }
    if angles != DVec3::ZERO {
        // The operator unloads the work as it was loaded.
        writer.index(&setup.mounting.rotary, DVec3::ZERO);
    }
    if place != 0 && matches!(places, Places::Vices(_)) {
        writer.write_line("G54");
    }
    first_lines
}

/// The top of a file whose first operation is `first`.
fn open(writer: &mut Writer<'_>, setup: &Setup, header: &Header, dialect: &Dialect, first: usize) {
    let writing = &writer.half.writing;
    let (letter, what, series) = match (header.jaws, header.batch) {
        (true, _) => ('J', "soft jaws for setup", JAWS_SERIES),
        (_, true) => ('B', "batch for setup", BATCH_SERIES),
        _ => ('S', "setup", 0),
    };
    let mut title = comment::harmless(&format!("{letter}{} {}", header.setup, header.part), writing.capitals);
    title.truncate(TITLE_WIDTH);
    let number = format!("{:04}", usize::from(writing.program_number) + series + header.setup);
    writer.write(Moment::Open, &[("number", &number), ("title", title.trim_end())]);
    writer.comment(&format!("Part {} - {what} {} of {}", header.part, header.setup, header.setups));
    if let Some(body) = &header.body {
        writer.comment(&format!("Body {body}"));
    }
    for reason in &header.stops {
        writer.comment(&format!("DO NOT RUN - {reason}"));
    }
    if let Some(release) = &header.release {
        writer.comment(&format!("Release {release}"));
    }
    if header.incomplete {
        writer.comment("INCOMPLETE - some faces are left uncut. Read the setup sheet first.");
    }
    let assumed = if header.material_assumed { " - assumed, check it" } else { "" };
    writer.comment(&format!("Material {}{assumed}", header.material));
    writer.note(&format!("Stock {}", header.stock));
    writer.comment(&format!("Post {}", dialect.name));
    for setting in &writing.assumes {
        writer.note(&format!("Assumes {setting}"));
    }
    let Braking(braking) = writer.half.braking();
    let mut moves = setup.operations.iter().flat_map(|operation| &operation.moves);
    if braking.is_finite() && moves.any(|step| matches!(step, Move::Tap { .. })) {
        writer.comment(&format!("Assumes the spindle slows by {braking} rpm a second or more when a tap reverses"));
    }
    for instruction in &setup.instructions {
        writer.note(&format!("- {instruction}"));
    }
    let mut only = None;
    if writing.file_per_tool {
        let files = |operations: &[Operation]| operations.chunk_by(|a, b| a.tool == b.tool).count();
        writer.comment(&format!(
            "File {} of {}. Run them in order, and fit this tool first",
            files(&setup.operations[..first]) + 1,
            files(&setup.operations)
        ));
        only = setup.operations.get(first).map(|operation| operation.tool);
    }
    for tool in setup.mounting.tools.iter().filter(|tool| only.is_none_or(|only| only == tool.number)) {
        writer.name_tool(tool);
    }
    writer.state_wear();
    writer.state_modes();
    if header.incomplete || !header.stops.is_empty() {
        writer.write(Moment::Pause, &[]);
    }
    writer.go_clear();
}

/// Turns the table, and takes the tool from home to the operation's first point. Returns the moves that are left.
fn bring_in<'a>(writer: &mut Writer<'_>, setup: &Setup, operation: &'a Operation) -> &'a [Move] {
    writer.index(&setup.mounting.rotary, operation.angles);
    let (first, rest) = match operation.moves.split_first() {
        Some((Move::Rapid(first), rest)) => (Some(*first), rest),
        _ => (None, &operation.moves[..]),
    };
    // A surface speed would race the spindle as the tool comes in, so it starts at the first point's rpm.
    writer.set_spindle(match operation.spindle {
        Spindle::Surface { metres_per_minute, max_rpm } => {
            let radius = first.map_or(0.0, |point| point.x.abs());
            Spindle::Rpm(rpm_at(metres_per_minute, 2.0 * radius).min(max_rpm))
        }
        fixed @ Spindle::Rpm(_) => fixed,
    });
    if let Some(first) = first {
        writer.approach(first, operation.tool);
    }
    rest
}
