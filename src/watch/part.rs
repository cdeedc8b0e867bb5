//! Follows one part: the newest save is planned, and the work on any older one is cancelled.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock, OnceLock};
use std::time::Duration;

use rayon::{ThreadPool, ThreadPoolBuilder};
use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender};
use tokio::task::{JoinHandle, spawn_blocking};
use tokio::time::sleep;
use xxhash_rust::xxh3::xxh3_128;

use super::folders::{Reason, Stamp, stamp};
use super::gate::{Gate, Pass};
use super::{Planned, STACK_BYTES, Update};
use crate::base::{Cancel, InputError, read_file, unpanicked};
use crate::engine::{self, Failure, Inspection, Options, Settings};
use crate::output::Document;

/// Some programs save by deleting a file and making it again.
const DELETE_WAIT: Duration = Duration::from_millis(200);
/// How long a file with no end may stay unchanged before that is an error.
const END_WAIT: Duration = Duration::from_secs(2);
/// An exporter on Windows keeps its file locked, and no event says when it lets go.
const LOCK_WAIT: Duration = Duration::from_millis(50);
const LOCK_TRIES: u32 = 40;
/// Of inspections, and of plans.
const JOBS_AT_ONCE: usize = 2;

/// Rayon has no priorities, so diagnostics would otherwise wait behind other parts' toolpaths.
static INSPECTORS: LazyLock<Option<ThreadPool>> =
    LazyLock::new(|| ThreadPoolBuilder::new().stack_size(STACK_BYTES).build().ok());

/// What all parts share.
pub(super) struct Shared {
    options: Options,
    updates: UnboundedSender<(PathBuf, Update)>,
    inspecting: Gate,
    planning: Gate,
    saves: AtomicU64,
}

impl Shared {
    pub(super) fn new(options: Options, updates: UnboundedSender<(PathBuf, Update)>) -> Self {
        let [inspecting, planning] = [JOBS_AT_ONCE; 2].map(Gate::new);
        Self { options, updates, inspecting, planning, saves: AtomicU64::new(0) }
    }
}

/// The work on one save.
struct Job {
    path: PathBuf,
    shared: Arc<Shared>,
    cancel: Cancel,
    /// The stamp and hash of what was read.
    version: OnceLock<(Stamp, u128)>,
}

/// Why a job has no plan to show.
enum Halt {
    Cancelled,
    Gone,
    Unreadable(InputError),
    Broken(InputError),
}

pub(super) async fn follow(path: PathBuf, mut reasons: UnboundedReceiver<Reason>, shared: Arc<Shared>) {
    let mut current: Option<(Arc<Job>, JoinHandle<()>)> = None;
    while let Some(mut reason) = reasons.recv().await {
        while let Ok(later) = reasons.try_recv() {
            reason = if (reason, later) == (Reason::Redo, Reason::Touched) { reason } else { later };
        }
        if let Some((job, task)) = current.take() {
            let same = Arc::clone(&job);
            if reason == Reason::Touched && spawn_blocking(move || same.is_current()).await.unwrap_or(false) {
                current = Some((job, task));
                continue;
            }
            job.cancel.cancel();
            task.abort();
            // Once it has ended it can send nothing, so a stale plan never follows a fresh one.
            let _ = task.await;
        }
        let (cancel, version) = (Cancel::default(), OnceLock::new());
        let job = Arc::new(Job { path: path.clone(), shared: Arc::clone(&shared), cancel, version });
        if reason == Reason::Dropped {
            job.send(Update::Gone);
        } else {
            current = Some((Arc::clone(&job), tokio::spawn(job.run())));
        }
    }
}

impl Job {
    async fn run(self: Arc<Self>) {
        let save = self.shared.saves.fetch_add(1, Ordering::Relaxed);
        for tries in 1.. {
            let (wait, update) = match self.plan(save).await {
                Ok(planned) => return self.send(Update::Planned(Box::new(planned))),
                Err(Halt::Cancelled) => return,
                Err(Halt::Unreadable(_)) if tries < LOCK_TRIES => (LOCK_WAIT, None),
                Err(Halt::Gone) => (DELETE_WAIT, Some(Update::Gone)),
                Err(Halt::Broken(error)) if error.cut_short => (END_WAIT, Some(Update::Broken(error))),
                Err(Halt::Broken(error) | Halt::Unreadable(error)) => return self.send(Update::Broken(error)),
            };
            sleep(wait).await;
            // Where there are no events, nothing has stopped this job though the file has changed.
            if let Some(update) = update.filter(|_| stamp(&self.path) == self.version.get().map(|version| version.0)) {
                return self.send(update);
            } else if self.version.get().is_some() {
                return;
            }
        }
    }

    async fn plan(self: &Arc<Self>, save: u64) -> Result<Planned, Halt> {
        let pass = self.shared.inspecting.enter(save).await;
        let (settings, inspection, document) = self.compute(pass, Self::inspect).await?;
        self.send(Update::Inspected(Box::new(document)));
        let pass = self.shared.planning.enter(save).await;
        self.compute(pass, move |job| {
            let outcome = engine::plan(&inspection, &settings, &job.cancel).map_err(|_| Halt::Cancelled)?;
            Ok(Planned { document: Document::of_plan(&inspection, &outcome), part: inspection, outcome, settings })
        })
        .await
    }

    fn inspect(&self) -> Result<(Settings, Inspection, Document), Halt> {
        let before = stamp(&self.path).ok_or(Halt::Gone)?;
        let bytes = read_file(&self.path).map_err(Halt::Unreadable)?;
        if stamp(&self.path) != Some(before) {
            return Err(Halt::Unreadable(InputError::new("the file keeps changing while it is read")));
        }
        let _ = self.version.set((before, xxh3_128(&bytes)));
        let settings = Settings::load(&self.path, &self.shared.options).map_err(Halt::Broken)?;
        let inspect = || engine::inspect(&bytes, &settings, &self.cancel);
        match INSPECTORS.as_ref().map_or_else(inspect, |pool| pool.install(inspect)) {
            Ok(inspection) => {
                let document = Document::of_inspection(&inspection);
                Ok((settings, inspection, document))
            }
            Err(Failure::Input(error)) => Err(Halt::Broken(error)),
            Err(Failure::Cancelled) => Err(Halt::Cancelled),
        }
    }

    /// Off the runtime's thread. The pass is held until the work has really stopped.
    async fn compute<T: Send + 'static>(
        self: &Arc<Self>,
        pass: Pass,
        work: impl FnOnce(&Self) -> Result<T, Halt> + Send + 'static,
    ) -> Result<T, Halt> {
        let job = Arc::clone(self);
        let done = spawn_blocking(move || {
            let _pass = pass;
            unpanicked(|| work(&job)).map_err(Halt::Broken)?
        });
        done.await.unwrap_or(Err(Halt::Cancelled))
    }

    /// Whether the file is still what this job read.
    fn is_current(&self) -> bool {
        let same = |path: &Path, &(was, hash): &(Stamp, u128)| {
            stamp(path) == Some(was) && read_file(path).is_ok_and(|bytes| xxh3_128(&bytes) == hash)
        };
        self.version.get().is_some_and(|version| same(&self.path, version))
    }

    fn send(&self, update: Update) {
        let _ = self.shared.updates.send((self.path.clone(), update));
    }
}
