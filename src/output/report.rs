//! `report.html`: the setup sheet, as one file that needs no network and prints.

use super::cost::Cost;
use super::document::Plan;
use super::picture::picture;
use super::portrait::portrait;
use super::setup::{Conditions, Setup};
use super::{Document, duration};
use crate::base::{FaceId, Severity, exact, plain};
use crate::engine::{Inspection, Outcome};
use crate::job::Machine;

const STYLE: &str = include_str!("report.css");
/// Of the features, the dearest are listed.
const MOST_FEATURES: usize = 12;

pub(crate) fn report(part: &Inspection, outcome: &Outcome, document: &Document, viewer: &str) -> String {
    let title = escaped(if part.name.trim().is_empty() { "Part" } else { &part.name });
    let mut page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}: setup sheet</title>\n<style>\n{STYLE}</style>\n<h1>{title}</h1>\n"
    );
    page.extend(outcome.release.iter().map(|release| format!("<p><b>Release {}</b></p>\n", escaped(release))));
    if outcome.setups.is_empty() {
        page += "<p class=\"alarm\">There is no program: nothing can be cut safely.</p>\n";
    } else if outcome.is_incomplete() {
        page += "<p class=\"alarm\">INCOMPLETE: the programs do not make the whole part. Read the errors first.</p>\n";
    }
    page += viewer;
    let Some(plan) = &document.plan else { return page };
    let sheets = || {
        let sheet = |(index, setup)| sheet(index, setup, part, outcome);
        plan.setups.iter().enumerate().map(sheet).collect::<String>()
    };
    let (portrait, sheets) = rayon::join(|| portrait(part), sheets);
    page += &portrait;
    page += &summary(part, outcome, plan);
    page += &diagnostics(document);
    page += &sheets;
    if !plan.setups.is_empty() {
        page += &format!("<section>\n{}{}", inspection(part, plan), cost(&plan.cost, document));
        page += &format!("<h2>What \"verified\" assumed</h2>\n<ul>\n{}</ul>\n</section>\n", items(&plan.assumptions));
    }
    page + "<footer>Each program was simulated against the part, the stock and the fixtures as drawn here. \
            Prove it out at the machine all the same.</footer>\n</html>\n"
}

fn summary(part: &Inspection, outcome: &Outcome, plan: &Plan) -> String {
    let assumed = if outcome.material_assumed { " (assumed: check it)" } else { "" };
    let facts = [
        format!("{}, {}", part.class.name(), part.totals.bounds.size().to_array().map(plain).join(" × ")),
        format!("{}{assumed}", outcome.material_in_full()),
        outcome.blank.as_ref().map(|blank| blank.shape.to_string()).unwrap_or_default(),
        duration(plan.seconds),
        format!("{:.2} {}", plan.cost.per_part, plan.cost.currency),
    ];
    let facts = table(["Part, in mm", "Material", "Stock", "Machine time", "Cost a part"], [facts]);
    format!("{facts}<p>{}</p>\n", escaped(&plan.process.reason))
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

fn sheet(index: usize, setup: &Setup, part: &Inspection, outcome: &Outcome) -> String {
    let files = setup.jaws_program.iter().chain([&setup.program]).chain(&setup.further_programs);
    let files: Vec<String> = files.map(|name| format!("<code>{name}</code>")).collect();
    let shown = |length: Option<f64>| length.map(plain).unwrap_or_default();
    let tools = setup.tools.iter().map(|tool| {
        [
            format!("T{}", tool.number),
            tool.name.clone(),
            shown(tool.stick_out),
            tool.touch_off.clone(),
            shown(tool.lowest_z),
        ]
    });
    let operations = (1..).zip(&setup.operations).map(|(number, operation): (usize, _)| {
        let measure = operation.measure.as_ref().map(|size| format!(". Stop, and measure {size}")).unwrap_or_default();
        let [speed, feed, cut] = conditions(&operation.conditions);
        let coolant = if operation.conditions.coolant { "on" } else { "off" }.to_owned();
        let (name, tool) = (format!("{}{measure}", operation.name), format!("T{}", operation.tool));
        [number.to_string(), name, tool, speed, feed, cut, coolant, duration(operation.seconds)]
    });
    let lowest = if setup.machine == Machine::Lathe { "Nearest the chuck, Z" } else { "Lowest Z" };
    format!(
        "<section>\n<h2>Setup {}: {}, {}</h2>\n<p>{}, {:.1} kB. {}</p>\n<ol>\n{}</ol>\n{}{}{}</section>\n",
        index + 1,
        setup.machine.name(),
        duration(setup.seconds),
        files.join(", "),
        setup.bytes as f64 / 1e3,
        escaped(&setup.reason),
        items(&setup.instructions),
        picture(&outcome.setups[index].setup, part, outcome.blank.as_ref().filter(|_| index == 0)),
        table(["Tool", "Name", "Stick-out", "Touch off", lowest], tools),
        table(["Op", "Operation", "Tool", "Speed", "Usual feed", "Cut", "Coolant", "Time"], operations),
    )
}

fn conditions(conditions: &Conditions) -> [String; 3] {
    let Conditions { rpm, surface_speed, feed, feed_per_rev, depth, width, .. } = *conditions;
    let speed = surface_speed.map(|speed| format!("{speed} m/min, to ")).unwrap_or_default();
    let feed = feed.map(|rate| format!("{rate} mm/min")).or(feed_per_rev.map(|step| format!("{step} mm/rev")));
    let cut: Vec<String> = depth.into_iter().chain(width).map(plain).collect();
    [format!("{speed}{rpm} rpm"), feed.unwrap_or_default(), cut.join(" × ")]
}

/// A table with a column to write the measured values in.
fn inspection(part: &Inspection, plan: &Plan) -> String {
    let features = |faces: &[FaceId]| {
        let owners = faces.iter().filter_map(|&face| part.features.owner(part.solid.face(face).patch));
        let mut ids: Vec<&str> = owners.map(|feature| feature.id.as_str()).collect();
        ids.sort_unstable();
        ids.dedup();
        if ids.is_empty() { "the whole part".to_owned() } else { ids.join(", ") }
    };
    let datums = part.annotations.datums.iter();
    let datums =
        datums.map(|(letter, faces)| [format!("datum {letter}"), features(faces), String::new(), String::new()]);
    let tolerances = part.annotations.tolerances.iter().map(|tolerance| {
        let limits = tolerance.limits.filter(|_| tolerance.zone().is_some());
        let limits = limits.map(|[low, high]| format!("{} to {}", exact(low), exact(high))).unwrap_or_default();
        [tolerance.to_string(), features(&tolerance.all_faces()), limits, String::new()]
    });
    let threads = part.demands.threads.iter();
    let threads =
        threads.map(|own| [format!("thread {}", own.name), features(&own.faces), "gauge".to_owned(), String::new()]);
    let rows: Vec<[String; 4]> = datums.chain(tolerances).chain(threads).collect();
    let (table, others) = match rows.is_empty() {
        true => (String::new(), "All"),
        false => (table(["Tolerance", "On", "Limits", "Measured"], rows), "Other"),
    };
    format!("<h2>To inspect</h2>\n{table}<p>{others} sizes are to {}.</p>\n", plan.process.general_tolerance)
}

fn cost(cost: &Cost, document: &Document) -> String {
    let money = |amount: f64| format!("{amount:.2}");
    let shares = [cost.material, cost.machining, cost.loading, cost.setting_up, cost.per_part, cost.total].map(money);
    let mut features: Vec<_> = cost.features.iter().zip(&document.recognition.features).collect();
    features.sort_by(|one, other| other.0.seconds.total_cmp(&one.0.seconds));
    let dearest = features.iter().take(MOST_FEATURES);
    let dearest =
        dearest.map(|(spent, own)| [own.id.clone(), own.summary(), duration(spent.seconds), money(spent.cost)]);
    format!(
        "<h2>Cost, in {}, for a batch of {}</h2>\n{}{}",
        escaped(&cost.currency),
        cost.batch,
        table(["Material", "Machining", "Loading", "Setting up", "A part", "The batch"], [shares]),
        table(["Dearest features", "What", "Time", "Cost"], dearest),
    )
}

fn items(texts: &[String]) -> String {
    texts.iter().map(|text| format!("<li>{}</li>\n", escaped(text))).collect()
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
