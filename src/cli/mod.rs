//! The command line: flags, scripts and the REPL.

mod console;
mod files;
mod flags;
mod progress;
mod repl;
mod runner;

use std::io::IsTerminal;
use std::process::ExitCode;
use std::sync::Arc;

use console::Console;
use flags::{Flags, Source};
use progress::Progress;
use runner::{Runner, Stop};

use crate::error::Cause;
use crate::machine::Watch;
use crate::session::Session;

const INPUT_ERROR: u8 = 1;
const USAGE_ERROR: u8 = 2;
const INTERRUPTED: u8 = 130;

/// The binary's `main`. It is not part of the library's promise.
pub fn command_line() -> ExitCode {
    let flags = flags::parse();
    let interrupts = repl::Interrupts::install();
    let watch = Arc::new(Watch::default());
    let progress = Progress::start();
    let mut runner = Runner::new(Session::default(), Console::new(&flags, progress.clone()), watch, flags.keep_going);
    let opens_repl = flags.interactive || (flags.sources.is_empty() && std::io::stdin().is_terminal());
    let status = match run(&mut runner, &flags, opens_repl) {
        Err(Stop::Failed(error)) => {
            runner.report(&error);
            if opens_repl && error.0.cause == Cause::Input && !flags.sources.is_empty() {
                None
            } else {
                Some(runner.status)
            }
        }
        Err(Stop::Quit | Stop::OutputClosed) => Some(runner.status),
        Err(Stop::Usage(error)) => {
            runner.report(&error);
            Some(USAGE_ERROR)
        }
        Ok(()) => (!opens_repl).then_some(runner.status),
    };
    match runner.console.flush() {
        Err(Stop::Failed(error)) if runner.status != USAGE_ERROR => {
            runner.report(&error);
            USAGE_ERROR
        }
        _ => status.unwrap_or_else(|| repl::run(runner, &interrupts)),
    }
    .into()
}

fn run(runner: &mut Runner, flags: &Flags, opens_repl: bool) -> Result<(), Stop> {
    flags.apply(&mut runner.session.initial).map_err(Stop::Usage)?;
    runner.session.state.settings = runner.session.initial;
    if flags.sources.is_empty() && !opens_repl {
        return runner.run_source(&Source::Input);
    }
    if !opens_repl {
        return flags.sources.iter().try_for_each(|source| runner.run_source(source));
    }
    // Scripts run without `init.lh` even under `-i`, so that they print the same everywhere. What
    // they and the flags set then wins over it.
    let mut configured = runner.clone();
    let result = flags.sources.iter().try_for_each(|source| runner.run_source(source));
    if !matches!(result, Err(Stop::Quit | Stop::OutputClosed)) {
        runner.console.flush()?;
        repl::run_init(&mut configured);
        configured.console.flush()?;
        flags.apply(&mut configured.session.state.settings).map_err(Stop::Usage)?;
        runner.session.fill_in_from(&configured.session);
    }
    result
}
