//! The list of chipload's own methods. The service and `protocol/schema.json` are both made from it.

use std::sync::Arc;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};
use tower_lsp::LspServiceBuilder;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::WorkDoneProgressCancelParams;

use super::handlers::{Handlers, InitializationOptions};
use super::{Workspace, progress, push, requests};

/// It rises when a field is removed or changes its meaning, and not when one is added.
pub(super) const VERSION: u32 = 1;

fn list<T: Table>(table: T) -> T {
    table
        .request("chipload/features", requests::features)
        .request("chipload/mesh", requests::mesh)
        .request("chipload/programs", requests::programs)
        .request("chipload/toolpaths", requests::toolpaths)
        .request("chipload/backplot", requests::backplot)
        .request("chipload/teach", requests::teach)
        .request("chipload/export", requests::export)
        .request("chipload/cancel", requests::cancel)
}

trait Table {
    fn request<P, R, F>(self, name: &'static str, handler: fn(Arc<Workspace>, P) -> F) -> Self
    where
        P: DeserializeOwned + JsonSchema + Send + 'static,
        R: Serialize + JsonSchema + Send + 'static,
        F: Future<Output = Result<R>> + Send + 'static;
}

pub(super) fn serve(service: LspServiceBuilder<Handlers>) -> LspServiceBuilder<Handlers> {
    let cancel = |handlers: &Handlers, params: WorkDoneProgressCancelParams| {
        progress::cancel(&handlers.0, &params.token);
        std::future::ready(())
    };
    list(service).custom_method("window/workDoneProgress/cancel", cancel)
}

impl Table for LspServiceBuilder<Handlers> {
    fn request<P, R, F>(self, name: &'static str, handler: fn(Arc<Workspace>, P) -> F) -> Self
    where
        P: DeserializeOwned + JsonSchema + Send + 'static,
        R: Serialize + JsonSchema + Send + 'static,
        F: Future<Output = Result<R>> + Send + 'static,
    {
        self.custom_method(name, move |handlers: &Handlers, params: P| handler(Arc::clone(&handlers.0), params))
    }
}

struct Described {
    /// A field that may be left out is one thing in what is read, and another in what is written.
    read: SchemaGenerator,
    written: SchemaGenerator,
    requests: Map<String, Value>,
}

impl Table for Described {
    fn request<P: JsonSchema, R: JsonSchema, F>(mut self, name: &'static str, _: fn(Arc<Workspace>, P) -> F) -> Self
    where
        F: Future<Output = Result<R>>,
    {
        let call = json!({ "params": self.read.subschema_for::<P>(), "result": self.written.subschema_for::<R>() });
        self.requests.insert(name.to_owned(), record(call));
        self
    }
}

/// The text of `protocol/schema.json`.
pub(crate) fn schema() -> String {
    let [read, written] = [SchemaSettings::draft07(), SchemaSettings::draft07().for_serialize()].map(Into::into);
    let Described { mut read, mut written, requests } = list(Described { read, written, requests: Map::new() });
    let notifications = json!({
        push::METHOD: written.subschema_for::<push::Push>(),
        progress::METHOD: written.subschema_for::<progress::Progress>(),
    });
    let mut schema = record(json!({
        "options": read.subschema_for::<InitializationOptions>(),
        "diagnostic_data": written.subschema_for::<push::DiagnosticData>(),
        "requests": record(requests.into()),
        "notifications": record(notifications),
    }));
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["title"] = "Protocol".into();
    schema["description"] = format!("Version {VERSION} of chipload's additions to LSP.").into();
    schema["version"] = VERSION.into();
    schema["definitions"] = read.take_definitions(true).into_iter().chain(written.take_definitions(true)).collect();
    format!("{schema:#}\n")
}

/// The schema of an object that has all these fields.
fn record(fields: Value) -> Value {
    let names: Vec<&String> = fields.as_object().into_iter().flat_map(Map::keys).collect();
    json!({ "type": "object", "required": names, "properties": fields })
}
