//! A line on stderr that says how far long work has got. Only a terminal sees it.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::base::Cancel;

/// Work that ends within one of these shows nothing.
const TICK: Duration = Duration::from_millis(200);

/// Runs `work` with a flag whose reports are shown. The line is gone when it returns.
pub(super) fn shown<T>(work: impl FnOnce(&Cancel) -> T) -> T {
    let terminal = ProgressDrawTarget::stderr();
    if terminal.is_hidden() {
        return work(&Cancel::default());
    }
    let style = ProgressStyle::with_template("{spinner} {elapsed:>3} {wide_msg}").expect("the template is a constant");
    let bar = ProgressBar::hidden().with_style(style).with_message("reading");
    let (stages, ticker) = (bar.clone(), bar.clone());
    let (running, ended) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut terminal = Some(terminal);
            while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                terminal.take().into_iter().for_each(|terminal| ticker.set_draw_target(terminal));
                ticker.tick();
            }
            ticker.finish_and_clear();
        });
        let _running = running;
        work(&Cancel::default().reporting_to(move |stage| stages.set_message(stage.to_owned())))
    })
}
