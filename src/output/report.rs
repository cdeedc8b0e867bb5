//! `report.html`: the setup sheet, as one file that needs no network and prints.

use super::picture::picture;
use super::{Document, duration};
use crate::base::{Severity, plain};
use crate::engine::{Inspection, Outcome, VerifiedSetup};
use crate::job::{Blank, Feed, Move, Operation, Spindle};

const STYLE: &str = include_str!("report.css");

pub(super) fn report(part: &Inspection, outcome: &Outcome, document: &Document, viewer: &str) -> String {
    let title = escaped(if part.name.trim().is_empty() { "Part" } else { &part.name });
    let mut page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}: setup sheet</title>\n<style>\n{STYLE}</style>\n<h1>{title}</h1>\n"
    );
    if outcome.setups.is_empty() {
        page += "<p class=\"alarm\">There is no program: nothing can be cut safely.</p>\n";
    } else if outcome.is_incomplete() {
        page += "<p class=\"alarm\">INCOMPLETE: the programs do not make the whole part. Read the errors first.</p>\n";
    }
    page += viewer;
    let assumed = if outcome.material_assumed { " (assumed: check it)" } else { "" };
    let size = part.totals.bounds.size().to_array().map(plain).join(" × ");
    let seconds = outcome.setups.iter().map(|setup| setup.program.seconds()).sum();
    let facts = [
        format!("{}, {size}", part.class.name()),
        format!("{}{assumed}", outcome.material),
        outcome.blank.as_ref().map(|blank| blank.shape.to_string()).unwrap_or_default(),
        duration(seconds),
    ];
    page += &table(["Part, in mm", "Material", "Stock", "Machine time"], [facts]);
    page += &diagnostics(document);
    if let Some(blank) = &outcome.blank {
        page.extend((1..).zip(&outcome.setups).map(|(number, setup)| sheet(number, setup, part, blank)));
    }
    page + "<footer>Each program was simulated against the part, the stock and the fixtures as drawn here. \
            Prove it out at the machine all the same.</footer>\n</html>\n"
}

fn diagnostics(document: &Document) -> String {
    let item = |diagnostic: &super::Diagnostic| {
        let (severity, code, message) = (diagnostic.severity.name(), diagnostic.code, escaped(&diagnostic.message));
        let help = diagnostic.help.as_deref().map(|help| format!("<br>Help: {}", escaped(help))).unwrap_or_default();
        format!("<li class=\"{severity}\"><b>{severity}</b> {message} <code>{code}</code>{help}</li>\n")
    };
    let list = |wanted: fn(Severity) -> bool| {
        document.diagnostics.iter().filter(|diagnostic| wanted(diagnostic.severity)).map(item).collect::<String>()
    };
    let lists = [
        ("Faults", list(|severity| severity != Severity::Info)),
        ("Notes", list(|severity| severity == Severity::Info)),
    ];
    let filled = lists.iter().filter(|(_, items)| !items.is_empty());
    filled.map(|(heading, items)| format!("<h2>{heading}</h2>\n<ul>\n{items}</ul>\n")).collect()
}

fn sheet(number: usize, verified: &VerifiedSetup, part: &Inspection, blank: &Blank) -> String {
    let setup = &verified.setup;
    let files: Vec<String> = verified.files(number).map(|(name, _)| format!("<code>{name}</code>")).collect();
    let steps: String = setup.instructions.iter().map(|step| format!("<li>{}</li>\n", escaped(step))).collect();
    let tools = setup.mounting.tools.iter().map(|tool| [format!("T{}", tool.number), tool.name.clone()]);
    let operations = (1..).zip(&setup.operations).map(|(number, operation): (usize, _)| {
        let coolant = if operation.coolant { "on" } else { "off" }.to_owned();
        [
            number.to_string(),
            operation.name.clone(),
            format!("T{}", operation.tool),
            speed(operation),
            feed(operation),
            coolant,
        ]
    });
    format!(
        "<section>\n<h2>Setup {number}: {}, {}</h2>\n<p>{}</p>\n<ol>\n{steps}</ol>\n{}{}{}</section>\n",
        setup.mounting.machine.name(),
        duration(verified.program.seconds()),
        files.join(", "),
        picture(setup, part, (number == 1).then_some(blank)),
        table(["Tool", "Name"], tools),
        table(["Op", "Operation", "Tool", "Speed", "Feed, at most", "Coolant"], operations),
    )
}

fn speed(operation: &Operation) -> String {
    match operation.spindle {
        Spindle::Rpm(rpm) => format!("{rpm:.0} rpm"),
        Spindle::Surface { metres_per_minute, max_rpm } => format!("{metres_per_minute:.0} m/min, to {max_rpm:.0} rpm"),
    }
}

fn feed(operation: &Operation) -> String {
    let rates = operation.moves.iter().filter_map(|step| match *step {
        Move::Line { feed, .. } | Move::Arc { feed, .. } | Move::Drill { feed, .. } => Some(match feed {
            Feed::MmPerMinute(rate) => (rate.round(), "mm/min"),
            Feed::MmPerRev(step) => (step, "mm/rev"),
        }),
        _ => None,
    });
    let fastest = rates.max_by(|one, other| one.0.total_cmp(&other.0));
    fastest.map(|(rate, unit)| format!("{} {unit}", plain(rate))).unwrap_or_default()
}

fn table<const N: usize>(headings: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> String {
    let row = |cells: [String; N]| format!("<tr><td>{}</tr>\n", cells.map(|cell| escaped(&cell)).join("<td>"));
    format!(
        "<table>\n<tr><th>{}</tr>\n{}</table>\n",
        headings.join("<th>"),
        rows.into_iter().map(row).collect::<String>()
    )
}

pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}
