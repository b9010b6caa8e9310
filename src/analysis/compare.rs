//! `:compare`: one operation by every algorithm that can do it.

use crate::algorithms::{Algorithm, registry};
use crate::error::{Error, Result};
use crate::eval::{Entry, Outermost, Settings};
use crate::machine::{Halt, Watch};
use crate::number::Base;
use crate::trace::{Call, Counts, Shape};

pub struct Comparison {
    pub outermost: Outermost,
    pub entrants: Vec<Entrant>,
}

pub struct Entrant {
    pub algorithm: &'static Algorithm,
    pub result: std::result::Result<Finish, Halt>,
}

pub struct Finish {
    pub counts: Counts,
    pub calls: u64,
    pub depth: u64,
    pub agrees: bool,
    /// The base whose digits were counted.
    pub base: Base,
}

/// With no `algorithms` named, it takes all those of the operation.
pub fn compare(
    outermost: Outermost,
    mut algorithms: Vec<&'static Algorithm>,
    settings: &Settings,
    watch: &Watch,
) -> Result<Comparison> {
    if algorithms.is_empty() {
        algorithms = registry::for_operation(outermost.operation).collect();
    }
    let mut entrants = Vec::new();
    for algorithm in algorithms {
        let mut settings = *settings;
        settings.toolkit.choose(algorithm);
        let result = outermost.work(&settings, watch).map(|(value, counts, entries)| {
            let sizes = entries.iter().flat_map(Entry::calls).map(calls_and_depth);
            let (calls, depth) = sizes.fold((0, 0), |(calls, depth), size| (calls + size.0, size.1.max(depth)));
            Finish {
                counts,
                calls,
                depth,
                agrees: value.rational() == outermost.value.rational(),
                base: algorithm.working_base(outermost.base),
            }
        });
        if result.as_ref().is_err_and(|halt| *halt == Halt::Interrupted) {
            return Err(Error::interrupted());
        }
        entrants.push(Entrant { algorithm, result });
    }
    Ok(Comparison { outermost, entrants })
}

/// A chain of calls is run as a loop, with one step for each call, or one each way.
fn calls_and_depth(call: &Call) -> (u64, u64) {
    let steps = call.step_count();
    match call.routine.shape {
        Shape::Chain => (steps / 2, (steps / 2).saturating_sub(1)),
        Shape::MachineCalls => (steps, steps.saturating_sub(1)),
        _ => (call.levels.iter().map(|level| level.calls).sum(), call.levels.len().saturating_sub(1) as u64),
    }
}
