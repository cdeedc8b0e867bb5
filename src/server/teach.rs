//! The code action on an unrecognised feature, and the command that it runs.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::notification::ShowMessage;
use tower_lsp::lsp_types::{self as lsp, Url};

use super::Workspace;
use crate::engine::{self, Example};
use crate::rules::UNRECOGNISED;
use crate::watch::is_part;

pub(super) const COMMAND: &str = "chipload.teach";

/// The command's one argument. LSP has no way to ask for text, so a client that can ask fills in `name`.
#[derive(Serialize, Deserialize)]
struct Lesson {
    uri: Url,
    faces: Vec<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
}

impl Workspace {
    /// One action for each unrecognised feature whose diagnostic is in the range.
    pub(super) fn teach_actions(&self, params: &lsp::CodeActionParams) -> Option<lsp::CodeActionResponse> {
        let uri = &params.text_document.uri;
        let document = Arc::clone(&*self.parts.get(&uri.to_file_path().ok()?)?);
        let lines = params.range.start.line.saturating_add(1)..=params.range.end.line.saturating_add(1);
        let unrecognised = document.diagnostics.iter().filter(|found| found.code == UNRECOGNISED);
        let action = |found: &crate::output::Diagnostic| {
            let title = "Teach chipload this feature".to_owned();
            let lesson =
                serde_json::to_value(Lesson { uri: uri.clone(), faces: found.faces.clone(), name: None }).ok()?;
            let command = Some(lsp::Command::new(title.clone(), COMMAND.to_owned(), Some(vec![lesson])));
            Some(
                lsp::CodeAction { title, kind: Some(lsp::CodeActionKind::QUICKFIX), command, ..Default::default() }
                    .into(),
            )
        };
        Some(
            unrecognised
                .filter(|found| found.line.is_some_and(|line| lines.contains(&line)))
                .filter_map(action)
                .collect(),
        )
    }

    /// Saves the definition. The watcher sees the file change, and inspects the parts again.
    pub(super) fn teach(&self, params: lsp::ExecuteCommandParams) -> Result<serde_json::Value> {
        if params.command != COMMAND {
            return Err(Error::invalid_params(format!("there is no command \"{}\"", params.command)));
        }
        let argument = params.arguments.into_iter().next().unwrap_or_default();
        let Lesson { uri, faces, name } =
            serde_json::from_value(argument).map_err(|error| Error::invalid_params(format!("{COMMAND}: {error}")))?;
        let path = uri.to_file_path().ok().filter(|path| is_part(path));
        let path = path.ok_or_else(|| Error::invalid_params(format!("{uri} is not a STEP file")))?;
        let taught = engine::teach(&path, &self.options(), &Example::Faces(faces), name.as_deref());
        let (definition, file) = taught.map_err(|error| Error::invalid_params(error.to_string()))?;
        let hint = if name.is_none() { ", where you can rename it" } else { "" };
        let message = format!("\"{}\" is now taught in {}{hint}", definition.name(), file.display());
        self.outbox.notify::<ShowMessage>(&lsp::ShowMessageParams { typ: lsp::MessageType::INFO, message });
        Ok(serde_json::json!({ "name": definition.name(), "uri": Url::from_file_path(file).ok() }))
    }
}
