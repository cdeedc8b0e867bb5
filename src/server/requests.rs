//! chipload's own requests. Each is about a part as it is on disk when the request comes, and waits for the work on it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::Url;

use super::Workspace;
use super::push::revision;
use crate::base::{InputError, unpanicked};
use crate::engine::{self, Example};
use crate::output::{Document, PartMesh, Program, Toolpath};
use crate::watch::{Inspected, Planned, Update, is_part};

/// LSP's `RequestFailed`.
const FAILED: i64 = -32803;

#[derive(Deserialize, JsonSchema)]
pub(super) struct PartParams {
    /// A STEP file.
    #[schemars(with = "String")]
    uri: Url,
    /// If it is given and the file is no longer this one, the answer is error -32801.
    revision: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct FeaturesResult {
    revision: String,
    /// As `chipload inspect --json` prints it.
    #[schemars(with = "Document")]
    inspection: serde_json::Value,
}

/// Faces, features and design diagnostics, without waiting for a plan.
pub(super) async fn features(workspace: Arc<Workspace>, part: PartParams) -> Result<FeaturesResult> {
    let inspected = part.inspected(&workspace).await?;
    Ok(FeaturesResult { revision: revision(&inspected), inspection: serde_json::json!(*inspected.document) })
}

#[derive(Serialize, JsonSchema)]
pub(super) struct MeshResult {
    revision: String,
    mesh: PartMesh,
}

pub(super) async fn mesh(workspace: Arc<Workspace>, part: PartParams) -> Result<MeshResult> {
    let inspected = part.inspected(&workspace).await?;
    aside(move || Ok(MeshResult { revision: revision(&inspected), mesh: PartMesh::new(&inspected.part) })).await
}

#[derive(Serialize, JsonSchema)]
pub(super) struct ProgramsResult {
    revision: String,
    #[schemars(with = "Document")]
    plan: serde_json::Value,
    programs: Vec<Program>,
}

/// What was last pushed, or is about to be.
pub(super) async fn programs(workspace: Arc<Workspace>, part: PartParams) -> Result<ProgramsResult> {
    let Planned { inspected, outcome, document } = &*part.planned(&workspace).await?;
    Ok(ProgramsResult {
        revision: revision(inspected),
        plan: serde_json::json!(**document),
        programs: Program::all(outcome),
    })
}

#[derive(Serialize, JsonSchema)]
pub(super) struct ToolpathsResult {
    revision: String,
    /// One for each of the plan's setups.
    toolpaths: Vec<Toolpath>,
}

pub(super) async fn toolpaths(workspace: Arc<Workspace>, part: PartParams) -> Result<ToolpathsResult> {
    let planned = part.planned(&workspace).await?;
    aside(move || {
        let toolpaths = Toolpath::of_plan(&planned.outcome, &planned.inspected.settings);
        Ok(ToolpathsResult { revision: revision(&planned.inspected), toolpaths })
    })
    .await
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct BackplotParams {
    /// G-code that the client has opened with `textDocument/didOpen`.
    #[schemars(with = "String")]
    uri: Url,
}

pub(super) async fn backplot(workspace: Arc<Workspace>, params: BackplotParams) -> Result<Toolpath> {
    let program = workspace.programs.get(&params.uri).map(|program| Arc::clone(&program));
    let program = program.ok_or_else(|| Error::invalid_params(format!("{} is not open as G-code", params.uri)))?;
    aside(move || program.backplot()).await
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct TeachParams {
    #[serde(flatten)]
    part: PartParams,
    /// The example.
    faces: Vec<u64>,
    /// Without one, it is `feature 1`, or the next that is free.
    name: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct TeachResult {
    pub(super) name: String,
    /// The file that holds the definition.
    #[schemars(with = "String")]
    pub(super) uri: Url,
}

/// Saves the definition. The watcher sees the file change, and plans again.
pub(super) async fn teach(workspace: Arc<Workspace>, params: TeachParams) -> Result<TeachResult> {
    let TeachParams { part, faces, name } = params;
    part.inspected(&workspace).await?;
    let path = part.path()?;
    aside(move || {
        let (definition, file) = engine::teach(&path, &workspace.options(), &Example::Faces(faces), name.as_deref())?;
        Ok(TeachResult { name: definition.name().to_owned(), uri: uri_of(&file)? })
    })
    .await
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct ExportParams {
    #[serde(flatten)]
    part: PartParams,
    /// A `file:` URI. The folder is made if it isn't there.
    #[schemars(with = "String")]
    folder: Url,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct ExportResult {
    /// The programs' names.
    programs: Vec<String>,
    /// Programs in the folder that someone had edited now have these names.
    set_aside: Vec<String>,
}

/// Writes what `chipload plan` would.
pub(super) async fn export(workspace: Arc<Workspace>, params: ExportParams) -> Result<ExportResult> {
    let not_local = |()| Error::invalid_params(format!("{} is not a folder on this computer", params.folder));
    let (folder, planned) = (params.folder.to_file_path().map_err(not_local)?, params.part.planned(&workspace).await?);
    aside(move || {
        planned.inspected.settings_fault.clone().map_or(Ok(()), Err)?;
        let name = |path: PathBuf| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let set_aside = planned.write(&folder)?.into_iter().map(name).collect();
        Ok(ExportResult { programs: planned.outcome.programs().map(|(name, _)| name).collect(), set_aside })
    })
    .await
}

/// Stops the work on a part, if there is any. Its plan is then pushed as null.
pub(super) async fn cancel(workspace: Arc<Workspace>, part: PartParams) -> Result<()> {
    workspace.watch().ok_or_else(Error::invalid_request)?.stop(part.path()?);
    Ok(())
}

impl PartParams {
    fn path(&self) -> Result<PathBuf> {
        let path = self.uri.to_file_path().ok().filter(|path| is_part(path));
        path.ok_or_else(|| Error::invalid_params(format!("{} is not a STEP file on this computer", self.uri)))
    }

    async fn inspected(&self, workspace: &Workspace) -> Result<Arc<Inspected>> {
        self.wait(workspace, |inspected, _| Some(inspected)).await
    }

    async fn planned(&self, workspace: &Workspace) -> Result<Arc<Planned>> {
        self.wait(workspace, |_, planned| planned).await
    }

    async fn wait<T>(
        &self,
        workspace: &Workspace,
        wanted: fn(Arc<Inspected>, Option<Arc<Planned>>) -> Option<T>,
    ) -> Result<T> {
        let mut updates = workspace.watch().ok_or_else(Error::invalid_request)?.updates_of(self.path()?);
        loop {
            let (inspected, planned) = match updates.recv().await {
                Some(Update::Progress(_)) => continue,
                Some(Update::Inspected(inspected)) => (inspected, None),
                Some(Update::Planned(planned)) => (Arc::clone(&planned.inspected), Some(planned)),
                Some(Update::Broken(error)) => return Err(failure(&error)),
                Some(Update::Gone) => return Err(failure(&InputError::new("there is no such file"))),
                Some(Update::Stopped) | None => return Err(Error::request_cancelled()),
            };
            if self.revision.as_ref().is_some_and(|asked| *asked != revision(&inspected)) {
                return Err(Error { message: "the part has changed meanwhile".into(), ..Error::content_modified() });
            }
            if let Some(found) = wanted(inspected, planned) {
                return Ok(found);
            }
        }
    }
}

/// Off the runtime's thread.
async fn aside<T: Send + 'static>(
    work: impl FnOnce() -> std::result::Result<T, InputError> + Send + 'static,
) -> Result<T> {
    let done = tokio::task::spawn_blocking(|| unpanicked(work).flatten()).await;
    done.map_err(|_| Error::internal_error())?.map_err(|error| failure(&error))
}

fn failure(error: &InputError) -> Error {
    let help = error.help.as_ref().map(|help| format!("\nhelp: {help}")).unwrap_or_default();
    Error { code: ErrorCode::ServerError(FAILED), message: format!("{error}{help}").into(), data: None }
}

fn uri_of(file: &Path) -> std::result::Result<Url, InputError> {
    let uri = std::path::absolute(file).ok().and_then(|file| Url::from_file_path(file).ok());
    uri.ok_or_else(|| InputError::new("no URI can name this file").in_file(file))
}
