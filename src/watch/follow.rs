//! Follows one part: the newest save is planned, and the work on any older one is cancelled.

use std::sync::Arc;

use tokio::sync::mpsc::UnboundedReceiver;
use tokio::task::{JoinHandle, spawn_blocking};

use super::Update;
use super::job::Job;
use super::order::Reason;
use super::part::Part;

pub(super) async fn follow(part: Arc<Part>, mut reasons: UnboundedReceiver<Reason>) {
    let mut current: Option<(Arc<Job>, JoinHandle<()>)> = None;
    while let Some(mut reason) = reasons.recv().await {
        while let (Reason::Check, false) = (&reason, reasons.is_empty()) {
            reason = reasons.try_recv().unwrap_or(Reason::Check);
        }
        let is_current = match current.as_ref().map(|(job, _)| Arc::clone(job)) {
            Some(job) => spawn_blocking(move || job.is_current()).await.unwrap_or(false),
            None => false,
        };
        if is_current && part.is_answered(&reason) {
            continue;
        }
        if let Some((job, task)) = &mut current {
            job.cancel();
            task.abort();
            // Once it has ended it can send nothing, so a stale plan never follows a fresh one.
            let _ = task.await;
        }
        let stopped = current.take().map(|(job, _)| job).filter(|_| is_current);
        match reason {
            Reason::Dropped => part.send(Update::Gone),
            Reason::Stop => {
                part.send(Update::Stopped);
                current = stopped.map(|job| (job, tokio::spawn(async {})));
            }
            Reason::Check | Reason::Repeat | Reason::Wanted(_) => {
                part.start_over(reason);
                let job = Job::new(Arc::clone(&part));
                current = Some((Arc::clone(&job), tokio::spawn(job.run())));
            }
        }
    }
}
