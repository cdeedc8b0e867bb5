//! Keeps the parts under some folders planned. Saves go in; a stream of [`Update`]s for each part comes out.
//!
//! A part's updates come in order, and none is about a version older than the one before it.

mod folders;
mod gate;
mod part;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};

use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender, unbounded_channel};

use crate::base::InputError;
use crate::engine::{Inspection, Options, Outcome};
use crate::output::Document;
pub(crate) use folders::is_part;
use folders::{Folders, Order, Reason};
use part::Shared;

/// As large as a main thread's, so that what plans on the command line plans here.
const STACK_BYTES: usize = 16 << 20;

pub(crate) enum Update {
    /// The features are known, and planning goes on.
    Inspected(Box<Document>),
    Planned(Box<Planned>),
    /// The file is whole, or has stopped growing, and can't be used.
    Broken(InputError),
    Gone,
}

pub(crate) struct Planned {
    pub(crate) document: Document,
    pub(crate) part: Inspection,
    pub(crate) outcome: Outcome,
    pub(crate) settings: crate::engine::Settings,
}

pub(crate) fn runtime() -> Result<tokio::runtime::Runtime, InputError> {
    let mut builder = tokio::runtime::Builder::new_multi_thread();
    let built = builder.worker_threads(1).thread_stack_size(STACK_BYTES).enable_time().build();
    built.map_err(|error| InputError::new(format!("can't start threads: {error}")))
}

/// Watching goes on until this is dropped.
pub(crate) struct Watch(mpsc::Sender<Order>);

impl Watch {
    /// Must be called inside the [`runtime`].
    pub(crate) fn start(options: Options) -> (Self, UnboundedReceiver<(PathBuf, Update)>) {
        let (updates, receiver) = unbounded_channel();
        let taught = options.config.iter().map(|config| config.with_file_name(crate::features::Library::FILE_NAME));
        let named = options.config.iter().cloned().chain(taught).chain(options.post.iter().map(PathBuf::from));
        let named = named.filter_map(|path| std::path::absolute(path).ok()).collect();
        let (shared, runtime) = (Arc::new(Shared::new(options, updates)), tokio::runtime::Handle::current());
        let mut parts: HashMap<PathBuf, UnboundedSender<Reason>> = HashMap::new();
        let tell = move |path: &Path, reason| {
            let task = parts.entry(path.to_owned()).or_insert_with(|| {
                let (sender, reasons) = unbounded_channel();
                runtime.spawn(part::follow(path.to_owned(), reasons, Arc::clone(&shared)));
                sender
            });
            let _ = task.send(reason);
        };
        let (orders, inbox) = mpsc::channel();
        let folders = Folders::new(orders.clone(), named, tell);
        std::thread::spawn(move || folders.run(&inbox));
        (Self(orders), receiver)
    }

    /// Watches a folder with all that is under it, or one part. The path must be absolute.
    pub(crate) fn add(&self, root: PathBuf) {
        let _ = self.0.send(Order::Add(root));
    }

    pub(crate) fn remove(&self, root: PathBuf) {
        let _ = self.0.send(Order::Remove(root));
    }

    pub(crate) fn redo(&self, part: PathBuf) {
        let _ = self.0.send(Order::Redo(part));
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let _ = self.0.send(Order::Stop);
    }
}
