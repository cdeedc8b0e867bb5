//! Code actions on diagnostics, and the commands that they run.

use std::sync::Arc;

use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{self as lsp, MessageType};

use super::Workspace;
use super::requests;
use crate::output::Diagnostic;
use crate::rules::UNRECOGNISED;

const TEACH: &str = "chipload.teach";
pub(super) const COMMANDS: [&str; 1] = [TEACH];

impl Workspace {
    /// Those of the diagnostics in the range.
    pub(super) fn actions(&self, params: &lsp::CodeActionParams) -> Option<lsp::CodeActionResponse> {
        let uri = &params.text_document.uri;
        let document = Arc::clone(&*self.parts.get(&uri.to_file_path().ok()?)?);
        let lines = params.range.start.line.saturating_add(1)..=params.range.end.line.saturating_add(1);
        let actions = |found: &Diagnostic| {
            let lesson = json!({ "uri": uri, "faces": found.faces });
            (found.code == UNRECOGNISED).then(|| action("Teach chipload this feature", TEACH, lesson))
        };
        let in_range = document.diagnostics.iter().filter(|found| lines.contains(&found.line.unwrap_or(1)));
        Some(in_range.flat_map(actions).collect())
    }

    /// Each command is a request under another name, for clients that have only LSP.
    pub(super) async fn run_command(self: Arc<Self>, params: lsp::ExecuteCommandParams) -> Result<Value> {
        let argument = params.arguments.into_iter().next().unwrap_or_default();
        let refusal = |error: serde_json::Error| Error::invalid_params(format!("{}: {error}", params.command));
        match params.command.as_str() {
            TEACH => {
                let hint = if argument["name"].is_null() { ", where you can rename it" } else { "" };
                let taught =
                    requests::teach(Arc::clone(&self), serde_json::from_value(argument).map_err(refusal)?).await?;
                let file = taught.uri.to_file_path().unwrap_or_default();
                self.show(MessageType::INFO, format!("\"{}\" is now taught in {}{hint}", taught.name, file.display()));
                Ok(json!(taught))
            }
            other => Err(Error::invalid_params(format!("there is no command \"{other}\""))),
        }
    }
}

fn action(title: &str, command: &str, argument: Value) -> lsp::CodeActionOrCommand {
    let command = Some(lsp::Command::new(title.to_owned(), command.to_owned(), Some(vec![argument])));
    lsp::CodeAction {
        title: title.to_owned(),
        kind: Some(lsp::CodeActionKind::QUICKFIX),
        command,
        ..Default::default()
    }
    .into()
}
