//! `chipload plan` and `chipload inspect`.

use std::path::Path;

use super::{Verdict, terminal};
use crate::base::{Cancel, InputError, read_file};
use crate::engine::{self, Failure, Inspection, Options, Outcome, Settings};
use crate::output::{self, Document, files};

pub(super) fn inspect(path: &Path, json: bool, options: &Options) -> Result<Verdict, InputError> {
    let part = read(path, &Settings::load(path, options)?)?;
    let document = Document::of_inspection(&part);
    if json {
        terminal::data(&document.to_json())?;
    } else {
        terminal::inspection(path, &document);
        terminal::diagnostics(path, &document);
    }
    Ok(Verdict::of(document.has_errors()))
}

pub(super) fn plan(path: &Path, out: &Path, options: &Options) -> Result<Verdict, InputError> {
    let settings = Settings::load(path, options)?;
    let part = read(path, &settings)?;
    let outcome = engine::plan(&part, &settings, &Cancel::default()).expect("nothing cancels a command");
    let document = Document::of_plan(&part, &outcome);
    write(path, out, &part, &outcome, &document)?;
    Ok(Verdict::of(document.has_errors()))
}

pub(super) fn read(path: &Path, settings: &Settings) -> Result<Inspection, InputError> {
    engine::inspect(&read_file(path)?, settings, &Cancel::default())
        .map_err(|failure| uncancelled(failure).in_file(path))
}

pub(super) fn uncancelled(failure: Failure) -> InputError {
    match failure {
        Failure::Input(error) => error,
        Failure::Cancelled => unreachable!("nothing cancels a command"),
    }
}

/// Writes a plan's outputs, and says so.
pub(super) fn write(
    path: &Path,
    out: &Path,
    part: &Inspection,
    outcome: &Outcome,
    document: &Document,
) -> Result<(), InputError> {
    let programs: Vec<_> = outcome.programs().collect();
    let (report, plan) = (output::report(part, outcome, document), document.to_json());
    let kept = files::replace(out, &files::Outputs { programs: &programs, report: &report, plan: &plan })?;
    terminal::diagnostics(path, document);
    terminal::kept(&kept);
    terminal::plan(path, out, outcome, document);
    Ok(())
}
