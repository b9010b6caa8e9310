//! The algorithm that is chosen for each operation.

use super::registry::{self, OPERATIONS};
use super::{Algorithm, Job, Quotient};
use crate::machine::{Machine, Run};
use crate::number::{Digit, Digits};
use crate::trace::Operation;

/// Powers and factorials are built from what this holds, so a choice changes what they cost.
#[derive(Clone, Copy, Default)]
pub struct Toolkit {
    chosen: [Option<&'static Algorithm>; OPERATIONS.len()],
}

impl Toolkit {
    pub fn get(&self, operation: Operation) -> &'static Algorithm {
        self.explicit(operation).unwrap_or_else(|| registry::default_for(operation))
    }

    /// The user's own choice, if one was made.
    pub fn explicit(&self, operation: Operation) -> Option<&'static Algorithm> {
        self.chosen.get(operation as usize).copied().flatten()
    }

    pub fn choose(&mut self, algorithm: &'static Algorithm) {
        self.chosen[algorithm.operation() as usize] = Some(algorithm);
    }

    pub fn forget(&mut self, operation: Operation) {
        self.chosen[operation as usize] = None;
    }

    pub fn choices(&self) -> impl Iterator<Item = &'static Algorithm> {
        self.chosen.into_iter().flatten()
    }

    pub fn add(&self, machine: &mut Machine<'_>, a: &[Digit], b: &[Digit]) -> Run<Digits> {
        self.apply(machine, Operation::Add, a, b)
    }

    pub fn subtract(&self, machine: &mut Machine<'_>, a: &[Digit], b: &[Digit]) -> Run<Digits> {
        self.apply(machine, Operation::Subtract, a, b)
    }

    pub fn divide(&self, machine: &mut Machine<'_>, a: &[Digit], b: &[Digit]) -> Run<Quotient> {
        let algorithm = self.get(Operation::Divide);
        machine.afford((algorithm.least)(&Job::of(machine, a, b)))?;
        machine.inner(algorithm.routine, &[a, b], |machine| algorithm.divide(machine, a, b, 0))
    }

    pub fn multiply(&self, machine: &mut Machine<'_>, a: &[Digit], b: &[Digit]) -> Run<Digits> {
        self.apply(machine, Operation::Multiply, a, b)
    }

    /// Runs the chosen algorithm as an inner call.
    fn apply(&self, machine: &mut Machine<'_>, operation: Operation, a: &[Digit], b: &[Digit]) -> Run<Digits> {
        let algorithm = self.get(operation);
        machine.afford((algorithm.least)(&Job::of(machine, a, b)))?;
        machine.inner(algorithm.routine, &[a, b], |machine| algorithm.apply(machine, self, a, b))
    }
}
