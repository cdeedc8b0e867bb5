//! STEP files: what is pushed for each save, and the answers about their text.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Serialize;
use serde_json::json;
use tokio::sync::mpsc::UnboundedReceiver;
use tower_lsp::lsp_types::{Diagnostic, DocumentSymbol, Location, Position, Range, SymbolKind, Url};

use super::text::{Text, whole_line};
use super::{Workspace, diagnostic, entities, markdown_escaped, symbol};
use crate::base::{InputError, Severity, plain};
use crate::output::Document;
use crate::watch::Update;

/// The parameters of `chipload/plan`.
#[derive(Serialize)]
struct Push<'a> {
    uri: &'a Url,
    version: u64,
    plan: Option<&'a Document>,
    programs: Vec<Program<'a>>,
}

#[derive(Serialize)]
struct Program<'a> {
    name: String,
    text: &'a str,
}

impl Workspace {
    pub(super) async fn push_updates(self: Arc<Self>, mut updates: UnboundedReceiver<(PathBuf, Update)>) {
        let mut versions: HashMap<PathBuf, u64> = HashMap::new();
        while let Some((path, update)) = updates.recv().await {
            let Some(uri) = self.uri(&path) else { continue };
            let mut push = |plan: Option<&Document>, programs: Vec<Program<'_>>| {
                let version = versions.entry(path.clone()).or_default();
                *version += 1;
                self.outbox.notify_with("chipload/plan", &Push { uri: &uri, version: *version, plan, programs });
            };
            match update {
                Update::Inspected(document) => {
                    self.publish(uri.clone(), diagnostics(&document), None);
                    self.parts.insert(path.clone(), Arc::new(*document));
                    self.diagnose_programs_of(path);
                }
                Update::Planned(planned) => {
                    let document = Arc::new(planned.document);
                    let before = self.parts.insert(path.clone(), Arc::clone(&document));
                    if before.is_none_or(|before| before.diagnostics.len() != document.diagnostics.len()) {
                        self.publish(uri.clone(), diagnostics(&document), None);
                    }
                    push(
                        Some(&document),
                        planned.outcome.programs().map(|(name, text)| Program { name, text }).collect(),
                    );
                }
                Update::Broken(error) => {
                    self.parts.remove(&path);
                    self.publish(uri.clone(), vec![refusal(&error, &path)], None);
                    push(None, Vec::new());
                }
                Update::Gone => {
                    self.parts.remove(&path);
                    self.publish(uri.clone(), Vec::new(), None);
                    push(None, Vec::new());
                }
            }
        }
    }
}

fn diagnostics(document: &Document) -> Vec<Diagnostic> {
    let convert = |found: &crate::output::Diagnostic| Diagnostic {
        data: Some(json!({ "faces": found.faces })),
        ..diagnostic(
            whole_line(found.line.unwrap_or(1)),
            found.severity,
            found.code,
            &found.message,
            found.help.as_deref(),
        )
    };
    document.diagnostics.iter().map(convert).collect()
}

/// Why `file` can't be used: for its own fault, or for one in its settings.
pub(super) fn refusal(error: &InputError, file: &Path) -> Diagnostic {
    let (line, code, message) = match &error.file {
        Some(other) if other != file => (None, "bad-settings", error.to_string()),
        _ => (error.line, "bad-input", error.message.clone()),
    };
    let diagnostic = diagnostic(whole_line(line.unwrap_or(1)), Severity::Error, code, &message, error.help.as_deref());
    Diagnostic { data: Some(json!({ "faces": [] })), ..diagnostic }
}

/// Where these entities are defined.
pub(super) fn face_places(text: &Text, faces: impl Iterator<Item = u64>) -> HashMap<u64, Range> {
    let faces: std::collections::HashSet<u64> = faces.collect();
    let defined =
        entities::mentions(&text.content).filter(|mention| mention.defines && faces.contains(&mention.number));
    defined.map(|mention| (mention.number, text.range(mention.bytes))).collect()
}

/// An open STEP file, with the result for its last save.
pub(super) struct Part {
    pub(super) uri: Url,
    pub(super) text: Arc<Text>,
    pub(super) document: Option<Arc<Document>>,
}

impl Part {
    pub(super) fn entity(&self, position: Position) -> Option<u64> {
        entities::at(&self.text.content, self.text.offset(position))
    }

    pub(super) fn hover(&self, position: Position) -> Option<String> {
        let number = self.entity(position)?;
        let mut paragraphs = vec![format!("```\n{}\n```", entities::excerpt(&self.text.content, number)?)];
        if let Some(document) = &self.document {
            let face = document.faces.iter().filter(|face| face.id == number);
            paragraphs.extend(face.map(|face| format!("**{}** face of {} mm²", face.surface, plain(face.area))));
            let features = document.recognition.features.iter().filter(|feature| feature.faces.contains(&number));
            paragraphs
                .extend(features.map(|feature| markdown_escaped(&format!("{}: {}", feature.id, feature.summary()))));
            for (setup, plan) in (1..).zip(document.plan.iter().flat_map(|plan| &plan.setups)) {
                let cuts = plan.operations.iter().filter(|operation| operation.faces.contains(&number));
                paragraphs
                    .extend(cuts.map(|cut| format!("Setup {setup}, T{}: {}", cut.tool, markdown_escaped(&cut.name))));
            }
        }
        Some(paragraphs.join("\n\n"))
    }

    /// Each feature at its first face, with its faces under it.
    pub(super) fn symbols(&self) -> Option<Vec<DocumentSymbol>> {
        let document = self.document.as_ref()?;
        let places = face_places(&self.text, document.faces.iter().map(|face| face.id));
        let features = document.recognition.features.iter().filter_map(|feature| {
            let faces = feature.faces.iter().filter_map(|face| Some((face, *places.get(face)?)));
            let faces: Vec<_> = faces
                .map(|(face, range)| symbol(format!("#{face}"), String::new(), SymbolKind::FIELD, range, None))
                .collect();
            let start = faces.iter().map(|face| face.range.start).min()?;
            let range = Range::new(start, faces.iter().map(|face| face.range.end).max()?);
            Some(symbol(feature.id.clone(), feature.summary(), SymbolKind::STRUCT, range, Some(faces)))
        });
        Some(features.collect())
    }

    pub(super) fn definition(&self, position: Position) -> Option<Location> {
        let bytes = entities::definition(&self.text.content, self.entity(position)?)?;
        Some(Location::new(self.uri.clone(), self.text.range(bytes)))
    }

    pub(super) fn references(&self, position: Position, with_definition: bool) -> Option<Vec<Location>> {
        let number = self.entity(position)?;
        let mentions = entities::mentions(&self.text.content).filter(|mention| mention.number == number);
        let wanted = mentions.filter(|mention| with_definition || !mention.defines);
        Some(wanted.map(|mention| Location::new(self.uri.clone(), self.text.range(mention.bytes))).collect())
    }
}
