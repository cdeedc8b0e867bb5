//! What is known of one part from save to save, and who waits to hear of it.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex, Weak, mpsc};

use tokio::sync::mpsc::UnboundedSender;

use super::basis::Basis;
use super::gate::Gate;
use super::order::{Order, Reason};
use super::{Planned, Update};
use crate::base::locked;
use crate::engine::Options;

/// Of inspections, and of plans.
const JOBS_AT_ONCE: usize = 2;
/// Meshes and toolpaths are kept for this many parts, the last that were saved or asked for.
const PARTS_KEPT: usize = 8;

/// What all parts share.
pub(super) struct Shared {
    pub(super) options: Mutex<Options>,
    updates: UnboundedSender<(PathBuf, Update)>,
    orders: mpsc::Sender<Order>,
    pub(super) inspecting: Gate,
    pub(super) planning: Gate,
    pub(super) saves: AtomicU64,
    /// The newest last.
    kept: Mutex<VecDeque<Weak<Part>>>,
}

impl Shared {
    pub(super) fn new(
        options: Options,
        updates: UnboundedSender<(PathBuf, Update)>,
        orders: mpsc::Sender<Order>,
    ) -> Self {
        let ([inspecting, planning], (saves, kept)) = ([JOBS_AT_ONCE; 2].map(Gate::new), Default::default());
        Self { options: Mutex::new(options), updates, orders, inspecting, planning, saves, kept }
    }

    pub(super) fn options(&self) -> Options {
        locked(&self.options).clone()
    }

    pub(super) fn order(&self, order: Order) {
        let _ = self.orders.send(order);
    }
}

pub(super) struct Part {
    pub(super) path: PathBuf,
    pub(super) shared: Arc<Shared>,
    memory: Mutex<Memory>,
    /// Held while settings load. A cancelled job may still be at it, and two copies would count as a change.
    loading: Mutex<()>,
}

#[derive(Default)]
struct Memory {
    basis: Option<Arc<Basis>>,
    /// The present job's last word.
    said: Option<Update>,
    /// The present job will say no more.
    settled: bool,
    /// Of this version or an older one.
    planned: Option<Arc<Planned>>,
    listeners: Vec<UnboundedSender<Update>>,
}

impl Part {
    pub(super) fn new(path: PathBuf, shared: Arc<Shared>) -> Arc<Self> {
        Arc::new(Self { path, shared, memory: Mutex::default(), loading: Mutex::default() })
    }

    /// Forgets what the last job said, as a new one begins.
    pub(super) fn start_over(&self, reason: Reason) {
        let mut memory = locked(&self.memory);
        (memory.said, memory.settled) = (None, false);
        if let Reason::Wanted(listener) = reason {
            memory.listeners.push(listener);
        }
    }

    /// Whether the present job, which is about the file as it is, does all that is asked.
    pub(super) fn is_answered(&self, reason: &Reason) -> bool {
        let mut memory = locked(&self.memory);
        match reason {
            Reason::Check => true,
            Reason::Stop => memory.settled,
            Reason::Repeat | Reason::Dropped => false,
            Reason::Wanted(_) if memory.settled && matches!(memory.said, None | Some(Update::Stopped)) => false,
            Reason::Wanted(listener) => {
                let _ = memory.said.clone().map(|said| listener.send(said));
                memory.listeners.retain(|other| !other.is_closed());
                memory.listeners.push(listener.clone());
                true
            }
        }
    }

    /// The settings as they are on disk now.
    pub(super) fn basis(&self) -> Arc<Basis> {
        let _loading = locked(&self.loading);
        let (options, before) = (self.shared.options(), locked(&self.memory).basis.clone());
        before.clone().filter(|basis| basis.is_current(&options)).unwrap_or_else(|| {
            let basis = Arc::new(Basis::load(&self.path, &options, before.as_deref()));
            locked(&self.memory).basis = Some(Arc::clone(&basis));
            self.shared.order(Order::Depend(basis.files.iter().cloned().collect()));
            basis
        })
    }

    pub(super) fn last_planned(&self) -> Option<Arc<Planned>> {
        locked(&self.memory).planned.clone()
    }

    pub(super) fn send(self: &Arc<Self>, update: Update) {
        let _ = self.shared.updates.send((self.path.clone(), update.clone()));
        let mut memory = locked(&self.memory);
        memory.listeners.retain(|listener| listener.send(update.clone()).is_ok());
        match &update {
            Update::Progress(_) => return,
            Update::Planned(planned) => memory.planned = Some(Arc::clone(planned)),
            Update::Gone => (memory.planned, memory.basis) = (None, None),
            Update::Inspected(_) | Update::Broken(_) | Update::Stopped => {}
        }
        let is_heavy = matches!(update, Update::Inspected(_) | Update::Planned(_));
        (memory.settled, memory.said) = (!matches!(update, Update::Inspected(_)), Some(update));
        drop(memory);
        if is_heavy {
            self.keep();
        }
    }

    /// Makes this the newest of the parts that are kept, and lets the oldest go.
    fn keep(self: &Arc<Self>) {
        let (own, mut kept) = (Arc::downgrade(self), locked(&self.shared.kept));
        kept.retain(|other| !other.ptr_eq(&own));
        kept.push_back(own);
        if let Some(oldest) = (kept.len() > PARTS_KEPT).then(|| kept.pop_front()?.upgrade()).flatten() {
            let mut memory = locked(&oldest.memory);
            (memory.said, memory.planned) = (None, None);
        }
    }
}
