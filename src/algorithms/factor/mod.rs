//! Factoring.

pub mod rho;
pub mod trial;

use super::prelude::*;
use crate::machine::Output;
use crate::number::radix;
use crate::trace::Number;

/// Primes in order, with repeats.
pub struct Factors(pub Vec<Digits>);

impl Factors {
    /// Puts them in order, as the last step.
    fn found(machine: &mut Machine<'_>, mut primes: Vec<Digits>) -> Self {
        primes.sort_by(|x, y| digits::compare(x, y));
        machine.step(|pen| Kind::Factors { primes: primes.iter().map(|prime| pen.number(prime)).collect() });
        Self(primes)
    }
}

/// The result is the number that they multiply out to.
impl Output for Factors {
    fn write(&self, pen: Pen) -> (Number, Option<Number>, Points) {
        (
            pen.number(&radix::to_digits(
                &self.0.iter().map(|prime| radix::from_digits(prime, pen.0)).product(),
                pen.0,
            )),
            None,
            Points::default(),
        )
    }
}
