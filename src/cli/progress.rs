//! A line on standard error while a statement takes long, in a terminal only.

use std::io::IsTerminal;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::ProgressBar;

use crate::machine::Watch;
use crate::number::grouped;

const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Does nothing unless standard error is a terminal.
#[derive(Clone)]
pub struct Progress(Option<Arc<Mutex<Option<Task>>>>);

struct Task {
    started: Instant,
    watch: Arc<Watch>,
    spinner: Option<ProgressBar>,
}

impl Progress {
    pub fn start() -> Self {
        let progress = Self(std::io::stderr().is_terminal().then(Arc::default));
        if progress.0.is_some() {
            let shared = progress.clone();
            // Without the thread there is no progress line, and nothing else is lost.
            let _ = std::thread::Builder::new().spawn(move || {
                loop {
                    std::thread::sleep(TICK);
                    shared.task().iter_mut().flat_map(|task| task.as_mut()).for_each(Task::tick);
                }
            });
        }
        progress
    }

    fn task(&self) -> Option<MutexGuard<'_, Option<Task>>> {
        self.0.as_ref().map(|task| task.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub fn begin(&self, watch: &Arc<Watch>) {
        if let Some(mut task) = self.task().filter(|_| !watch.is_interrupted()) {
            watch.report(0);
            *task = Some(Task { started: Instant::now(), watch: watch.clone(), spinner: None });
        }
    }

    /// Clears the line, so that output can follow.
    pub fn finish(&self) {
        if let Some(Task { spinner: Some(spinner), .. }) = self.task().and_then(|mut task| task.take()) {
            spinner.finish_and_clear();
        }
    }
}

impl Task {
    fn tick(&mut self) {
        let elapsed = self.started.elapsed();
        if elapsed < PATIENCE {
            return;
        }
        let done = match self.watch.operations() {
            0 => String::new(),
            operations => format!(", {} digit operations", grouped(operations)),
        };
        let spinner = self.spinner.get_or_insert_with(|| {
            let style =
                indicatif::ProgressStyle::with_template("{spinner} {wide_msg}").map(|style| style.tick_chars("|/-\\ "));
            ProgressBar::new_spinner().with_style(style.unwrap_or_else(|_| indicatif::ProgressStyle::default_spinner()))
        });
        spinner.set_message(format!("working: {:.1} s{done} (Ctrl-C stops it)", elapsed.as_secs_f64()));
        spinner.tick();
    }
}
