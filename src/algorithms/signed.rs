//! Numbers with a sign, for the few algorithms whose own steps can go below zero.

use super::add::sum;
use super::sub::difference;
use crate::machine::{Machine, Output, Run};
use crate::number::{Digit, Digits, digits};
use crate::trace::{Number, Pen, Points};

/// Zero may have either sign.
#[derive(Clone)]
pub struct Signed {
    pub negative: bool,
    pub magnitude: Digits,
}

impl Signed {
    pub fn positive(magnitude: &[Digit]) -> Self {
        Self { negative: false, magnitude: digits::significant(magnitude).to_vec() }
    }

    pub fn number(&self, pen: Pen) -> Number {
        pen.number(&self.magnitude).negative_if(self.negative)
    }

    /// One `column` addition or one `borrow` subtraction.
    pub fn plus(&self, machine: &mut Machine<'_>, other: &Self) -> Run<Self> {
        self.join(machine, other.negative, &other.magnitude)
    }

    pub fn minus(&self, machine: &mut Machine<'_>, other: &Self) -> Run<Self> {
        self.join(machine, !other.negative, &other.magnitude)
    }

    fn join(&self, machine: &mut Machine<'_>, negative: bool, other: &[Digit]) -> Run<Self> {
        Ok(if self.negative == negative {
            Self { negative, magnitude: sum(machine, &self.magnitude, other)? }
        } else if digits::compare(&self.magnitude, other).is_ge() {
            Self { negative: self.negative, magnitude: difference(machine, &self.magnitude, other)? }
        } else {
            Self { negative, magnitude: difference(machine, other, &self.magnitude)? }
        })
    }
}

impl Output for Signed {
    fn write(&self, pen: Pen) -> (Number, Option<Number>, Points) {
        (self.number(pen), None, Points::default())
    }
}
