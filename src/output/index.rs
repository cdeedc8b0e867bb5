//! `index.html` in a watched folder's outputs: every part, with its state, time and cost.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use super::report::escaped;
use super::{Digest, Document, duration, files};
use crate::base::{InputError, Severity, counted};

const NAME: &str = "index.html";
/// A page that doesn't start with this is someone else's.
const OPENING: &str = "<!doctype html>\n<html lang=\"en\" data-chipload-index=\"1\">\n";
const STYLE: &str = include_str!("index.css");
/// A page on a disk can be told of no change, so it loads itself again.
const RELOAD_SECONDS: u32 = 2;

/// The rows, by each part's path under the watched folder.
#[derive(Default)]
pub(crate) struct Index(pub(crate) BTreeMap<PathBuf, Row>);

pub(crate) struct Row {
    /// `ready`, `warning`, `error` or `working`.
    state: &'static str,
    status: String,
    note: String,
    /// The name of the part's folder, where that has a report in it.
    folder: Option<String>,
    /// Setups, time and cost.
    figures: [String; 3],
}

impl Row {
    pub(crate) fn working(stage: &str) -> Self {
        Self::bare("working", "planning", stage.to_owned())
    }

    pub(crate) fn failed(error: &InputError) -> Self {
        Self::bare("error", "no program", error.to_string())
    }

    pub(crate) fn planned(document: &Document, digest: &Digest, incomplete: bool, folder: &Path) -> Self {
        let count = |severity| document.diagnostics.iter().filter(|found| found.severity == severity).count();
        let setups = document.plan.as_ref().map_or(0, |plan| plan.setups.len());
        let (state, status) = match (setups, count(Severity::Error), count(Severity::Warning)) {
            (0, ..) => ("error", "no program".to_owned()),
            _ if incomplete => ("error", "incomplete".to_owned()),
            (_, 0, 0) => ("ready", "verified".to_owned()),
            (_, 0, warnings) => ("warning", format!("verified, {}", counted(warnings, "warning"))),
            (_, errors, _) => ("error", format!("verified, {}", counted(errors, "error"))),
        };
        let worst = document.diagnostics.first().filter(|found| found.severity != Severity::Info);
        Self {
            state,
            status,
            note: worst.map(|found| found.message.clone()).unwrap_or_default(),
            folder: folder.file_name().map(|name| name.to_string_lossy().into_owned()),
            figures: [setups.to_string(), duration(digest.seconds), format!("{:.2}", digest.cost)],
        }
    }

    pub(crate) fn with_old_settings(self, fault: &InputError) -> Self {
        Self { state: "error", status: "old settings".to_owned(), note: fault.to_string(), ..self }
    }

    fn bare(state: &'static str, status: &str, note: String) -> Self {
        Self { state, status: status.to_owned(), note, folder: None, figures: Default::default() }
    }
}

impl Index {
    pub(crate) fn write(&self, out: &Path, title: &str) -> Result<(), InputError> {
        let path = out.join(NAME);
        if std::fs::read(&path).is_ok_and(|old| !old.starts_with(OPENING.as_bytes())) {
            return Err(InputError::new("this page is not chipload's, so no index is written").in_file(path));
        }
        files::replace_one(out, NAME, &self.page(&escaped(title)))
    }

    fn page(&self, title: &str) -> String {
        let mut page = format!(
            "{OPENING}<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
             <meta http-equiv=\"refresh\" content=\"{RELOAD_SECONDS}\">\n<title>{title}</title>\n\
             <style>\n{STYLE}</style>\n<h1>{title}</h1>\n<p>{}</p>\n<table>\n\
             <tr><th>Part<th>Status<th>Setups<th>Machine time<th>Cost a part<th></tr>\n",
            counted(self.0.len(), "part")
        );
        for (part, Row { state, status, note, folder, figures }) in &self.0 {
            let (name, note) = (escaped(&part.to_string_lossy()), escaped(note));
            let link = |folder: &String| format!("<a href=\"./{}/{}\">{name}</a>", in_url(folder), files::REPORT);
            let (name, figures) = (folder.as_ref().map_or_else(|| name.clone(), link), figures.join("<td>"));
            let _ = writeln!(page, "<tr><td>{name}<td><b class=\"{state}\">{status}</b><td>{figures}<td>{note}</tr>");
        }
        page + "</table>\n</html>\n"
    }
}

fn in_url(name: &str) -> String {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-._".contains(&byte);
    name.bytes()
        .map(|byte| if is_plain(byte) { char::from(byte).to_string() } else { format!("%{byte:02X}") })
        .collect()
}
