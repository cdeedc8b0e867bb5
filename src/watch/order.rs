//! What the folders' thread and each part's task can be told.

use std::path::PathBuf;

use tokio::sync::mpsc::UnboundedSender;

use super::Update;

pub(super) enum Order {
    /// A folder with all that is under it, or one file.
    Add(PathBuf),
    Remove(PathBuf),
    Tell(PathBuf, Reason),
    /// A part's settings come from these files, wherever they are, or would if they were there.
    Depend(Vec<PathBuf>),
    CheckAll,
    Event(notify::Result<notify::Event>),
    End,
}

/// Why a part is to be looked at.
pub(super) enum Reason {
    /// It or its settings may have changed.
    Check,
    /// The same, and someone wants to hear of it.
    Wanted(UnboundedSender<Update>),
    Repeat,
    Stop,
    /// It is no longer watched.
    Dropped,
}
