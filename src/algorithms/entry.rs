//! What the registry knows about an algorithm.

use super::factor::Factors;
use super::{Signed, Toolkit};
use crate::machine::{Machine, Output, Run};
use crate::number::{Base, Digit, Digits, digits};
use crate::trace::{Number, Operation, Pen, Points, Routine, Shape};

pub struct Algorithm {
    pub routine: &'static Routine,
    pub aliases: &'static [&'static str],
    pub method: Method,
    /// A lower bound on its operations, so that work which must pass the limit is never begun.
    pub least: fn(&Job) -> f64,
    pub summary: &'static str,
    pub cost: &'static str,
    pub order: Order,
    pub explanation: Explanation,
}

/// How its operations are proved to grow, on operands of n digits.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// n to this power, where the basic operations are the default ones.
    Power(f64),
    Linearithmic,
    /// Each digit multiplies its rounds by the base to this power.
    Exponential(f64),
}

impl Order {
    pub fn is_exponential(self) -> bool {
        matches!(self, Self::Exponential(_))
    }

    /// The lengths to measure it at: each `factor` times the last, or one more where it is exponential.
    pub fn sizes(self, factor: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(1), move |size| Some(if self.is_exponential() { size + 1 } else { size * factor }))
    }
}

/// In every text, B is the base, a has p digits, b has q digits, and n is the larger of the two.
pub struct Explanation {
    pub idea: &'static str,
    pub pseudocode: &'static [&'static str],
    /// The invariant or induction step that makes it right.
    pub proof: &'static str,
    /// Its recurrence, and what that comes to.
    pub analysis: &'static str,
    pub example: &'static str,
}

type Binary<T> = fn(&mut Machine<'_>, &[Digit], &[Digit]) -> Run<T>;

type Composite = fn(&mut Machine<'_>, &Toolkit, &[&[Digit]]) -> Run<Digits>;

/// An algorithm's function. Operands have no leading zeros; results may.
#[derive(Clone, Copy)]
pub enum Method {
    /// A sum, a difference with a ≥ b, or a product.
    Plain(Binary<Digits>),
    /// A product that deals with signs itself.
    Signed(fn(&mut Machine<'_>, &Signed, &Signed) -> Run<Signed>),
    /// A whole quotient and its remainder. The divisor is not zero.
    Divide(Binary<Quotient>),
    /// A division that can go on for up to so many places past the point. The divisor is not zero.
    Expanding(fn(&mut Machine<'_>, &[Digit], &[Digit], usize) -> Run<Quotient>),
    /// One that is built from the operations now chosen. A power may have a modulus as its third
    /// operand, and a test of primality a first base to try as its second.
    Composite(Composite),
    /// The prime factors of a number greater than 0, in order.
    Factor(fn(&mut Machine<'_>, &Toolkit, &[Digit]) -> Run<Factors>),
    /// A whole number into another base.
    Convert(fn(&mut Machine<'_>, &Toolkit, &[Digit], Base) -> Run<Converted>),
}

pub struct Quotient {
    pub quotient: Digits,
    pub remainder: Digits,
    pub points: Points,
}

impl Quotient {
    pub fn whole(quotient: Digits, remainder: Digits) -> Self {
        Self { quotient: digits::trimmed(quotient), remainder: digits::trimmed(remainder), points: Points::default() }
    }
}

impl Output for Quotient {
    fn write(&self, pen: Pen) -> (Number, Option<Number>, Points) {
        (pen.number(&self.quotient), Some(pen.number(&self.remainder)), self.points)
    }
}

/// Digits in another base than the machine's.
pub struct Converted {
    pub digits: Digits,
    pub base: Base,
    pub points: Points,
}

impl Output for Converted {
    fn write(&self, _: Pen) -> (Number, Option<Number>, Points) {
        (Pen(self.base).number(&self.digits), None, self.points)
    }
}

/// The size of a piece of work.
#[derive(Clone, Copy)]
pub struct Job {
    /// The digits of a and of b.
    pub p: f64,
    pub q: f64,
    /// Their logarithms to the base, which are −∞ for zero.
    pub log_a: f64,
    pub log_b: f64,
    pub base: Base,
    pub cutoff: f64,
}

impl Job {
    pub fn from_logarithms(log_a: f64, log_b: f64, base: Base, cutoff: usize) -> Self {
        // Rounding must never make a number seem longer than it is.
        let length = |logarithm: f64| (logarithm - 1e-6).max(0.0).floor() + 1.0;
        Self { p: length(log_a), q: length(log_b), log_a, log_b, base, cutoff: cutoff as f64 }
    }

    pub fn of(machine: &Machine<'_>, a: &[Digit], b: &[Digit]) -> Self {
        let base = machine.base().get() as f64;
        let logarithm = |number: &[Digit]| {
            let number = digits::significant(number);
            let rest = number.len().saturating_sub(24);
            number[rest..].iter().rev().fold(0.0, |top, &digit| top * base + f64::from(digit)).log(base) + rest as f64
        };
        Self::from_logarithms(logarithm(a), logarithm(b), machine.base(), machine.cutoff)
    }

    pub fn n(&self) -> f64 {
        self.p.max(self.q)
    }

    /// Halving and doubling cost a pass of `digits` for each bit of the number with this logarithm,
    /// except in base 2, where they are free.
    pub fn halvings(&self, logarithm: f64, digits: f64) -> f64 {
        if self.base == Base::BINARY {
            0.0
        } else {
            (logarithm * (self.base.get() as f64).log2() - 1.0).max(0.0) * digits
        }
    }

    /// The number with this logarithm, rounded down a little. It may be infinite.
    pub fn number(&self, logarithm: f64) -> f64 {
        ((self.base.get() as f64).powf(logarithm) * (1.0 - 1e-9)).floor()
    }
}

impl Algorithm {
    pub fn name(&self) -> &'static str {
        self.routine.name
    }

    pub fn operation(&self) -> Operation {
        self.routine.operation
    }

    /// The base that it works in when the calculation is in `base`. Registers hold only bits.
    pub fn working_base(&self, base: Base) -> Base {
        if matches!(self.routine.shape, Shape::Booth | Shape::Registers) { Base::BINARY } else { base }
    }

    /// In any letter case, and with `_` for `-`.
    pub fn answers_to(&self, name: &str) -> bool {
        let name = name.to_ascii_lowercase().replace('_', "-");
        self.name() == name || self.aliases.contains(&name.as_str())
    }

    /// Runs a sum, a difference, a product or a power.
    pub fn apply(&self, machine: &mut Machine<'_>, toolkit: &Toolkit, a: &[Digit], b: &[Digit]) -> Run<Digits> {
        match self.method {
            Method::Plain(work) => work(machine, a, b).map(digits::trimmed),
            Method::Signed(work) => Ok(work(machine, &Signed::positive(a), &Signed::positive(b))?.magnitude),
            Method::Composite(work) => work(machine, toolkit, &[a, b]),
            _ => unreachable!("`{}` does not give one plain number", self.name()),
        }
    }

    pub fn compose(&self, machine: &mut Machine<'_>, toolkit: &Toolkit, operands: &[&[Digit]]) -> Run<Digits> {
        match self.method {
            Method::Composite(work) => work(machine, toolkit, operands),
            _ => unreachable!("`{}` is not built from the chosen operations", self.name()),
        }
    }

    pub fn factor(&self, machine: &mut Machine<'_>, toolkit: &Toolkit, n: &[Digit]) -> Run<Factors> {
        match self.method {
            Method::Factor(work) => work(machine, toolkit, n),
            _ => unreachable!("the registry files only factorings under `factor`"),
        }
    }

    pub fn convert(&self, machine: &mut Machine<'_>, toolkit: &Toolkit, a: &[Digit], target: Base) -> Run<Converted> {
        match self.method {
            Method::Convert(work) => work(machine, toolkit, a, target),
            _ => unreachable!("the registry files only conversions under `convert`"),
        }
    }

    /// Runs a division, for up to `places` past the point if the algorithm goes there.
    pub fn divide(&self, machine: &mut Machine<'_>, a: &[Digit], b: &[Digit], places: usize) -> Run<Quotient> {
        match self.method {
            Method::Divide(work) => work(machine, a, b),
            Method::Expanding(work) => work(machine, a, b, places),
            _ => unreachable!("the registry files only divisions under `div`"),
        }
    }
}
