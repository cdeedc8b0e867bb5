//! `chipload plan` and `chipload inspect`.

use std::path::Path;

use super::{Verdict, progress, terminal};
use crate::base::InputError;
use crate::engine::{self, Options, Settings};
use crate::output::{self, Document};

pub(super) fn inspect(path: &Path, json: bool, options: &Options) -> Result<Verdict, InputError> {
    let part = engine::inspect_file(path, &Settings::load(path, options)?)?;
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
    let (part, outcome) = progress::shown(|cancel| {
        let part = engine::inspect_file(path, &settings)?;
        cancel.report("planning");
        let outcome = engine::plan(&part, &settings, cancel).expect("nothing cancels a command");
        Ok::<_, InputError>((part, outcome))
    })?;
    let document = Document::of_plan(&part, &outcome);
    let kept = output::write(out, &part, &outcome, &document, &settings)?;
    terminal::diagnostics(path, &document);
    terminal::kept(&kept);
    terminal::plan(path, out, &outcome, &document);
    Ok(Verdict::of(document.has_errors()))
}
