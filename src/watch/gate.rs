//! Lets a few jobs run at a time, the newest first: the part that was just saved is the one that someone waits for.

use std::sync::{Arc, Mutex, MutexGuard};

use tokio::sync::oneshot;

use crate::base::locked;

#[derive(Clone)]
pub(super) struct Gate(Arc<Mutex<Queue>>);

struct Queue {
    free: usize,
    /// Each with the number of its save, in rising order.
    waiting: Vec<(u64, oneshot::Sender<Pass>)>,
}

/// A place inside the gate, which goes to the next job when it is dropped.
pub(super) struct Pass(Option<Gate>);

impl Gate {
    pub(super) fn new(places: usize) -> Self {
        Self(Arc::new(Mutex::new(Queue { free: places, waiting: Vec::new() })))
    }

    pub(super) async fn enter(&self, save: u64) -> Pass {
        let (sender, receiver) = oneshot::channel();
        {
            let mut queue = self.queue();
            if queue.free > 0 {
                queue.free -= 1;
                return Pass(Some(self.clone()));
            }
            let place = queue.waiting.partition_point(|(other, _)| *other < save);
            queue.waiting.insert(place, (save, sender));
        }
        receiver.await.unwrap_or(Pass(None))
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        locked(&self.0)
    }
}

impl Drop for Pass {
    fn drop(&mut self) {
        let Some(gate) = self.0.take() else { return };
        let mut queue = gate.queue();
        while let Some((_, waiter)) = queue.waiting.pop() {
            match waiter.send(Self(Some(gate.clone()))) {
                Ok(()) => return,
                // That job was cancelled while it waited.
                Err(mut unused) => unused.0 = None,
            }
        }
        queue.free += 1;
    }
}
