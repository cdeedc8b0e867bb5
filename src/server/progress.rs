//! Says what slow work is at, in chipload's own notification and, for editors that show it, in LSP's.

use std::path::Path;

use schemars::JsonSchema;
use serde::Serialize;
use serde_json::json;
use tower_lsp::lsp_types::{ProgressToken, Url};

use super::Workspace;

pub(super) const METHOD: &str = "chipload/progress";

/// Sent while a save takes over 200 ms. The part's next `chipload/plan` ends it.
#[derive(Serialize, JsonSchema)]
pub(super) struct Progress {
    #[schemars(with = "String")]
    uri: Url,
    /// For people: "setup 2: verifying".
    stage: String,
}

/// One part's progress bar.
#[derive(Default)]
pub(super) struct Bar {
    /// While it is shown: how many were before it, a space, and the part's URI.
    token: Option<String>,
    count: u64,
}

impl Bar {
    pub(super) fn show(&mut self, workspace: &Workspace, part: &Path, uri: &Url, stage: String) {
        let outbox = &workspace.outbox;
        if workspace.started.get().is_some_and(|started| started.shows_progress) {
            let kind = if self.token.is_some() { "report" } else { "begin" };
            let token = self.token.get_or_insert_with(|| {
                let token = format!("{} {uri}", self.count);
                outbox.ask(&token, "window/workDoneProgress/create", &json!({ "token": token }));
                token
            });
            let title = part.file_name().unwrap_or_default().to_string_lossy();
            let value = json!({ "kind": kind, "title": title, "message": stage, "cancellable": true });
            outbox.notify_with("$/progress", &json!({ "token": token, "value": value }));
        }
        outbox.notify_with(METHOD, &Progress { uri: uri.clone(), stage });
    }

    pub(super) fn end(&mut self, workspace: &Workspace) {
        if let Some(token) = self.token.take() {
            self.count += 1;
            workspace.outbox.notify_with("$/progress", &json!({ "token": token, "value": { "kind": "end" } }));
        }
    }
}

pub(super) fn cancel(workspace: &Workspace, token: &ProgressToken) {
    let (ProgressToken::String(token), Some(watch)) = (token, workspace.watch()) else { return };
    if let Some(part) = token.split_once(' ').and_then(|(_, uri)| Url::parse(uri).ok()?.to_file_path().ok()) {
        watch.stop(part);
    }
}
