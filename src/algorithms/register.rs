//! Registers: bits of a fixed width, in two's complement, whose carries out of the top are lost.

use super::add::{column, increment};
use super::prelude::*;
use super::sub::borrow;

pub fn is_negative(register: &[Digit]) -> bool {
    register.last() == Some(&1)
}

/// One `add` for each bit. Both have the same width.
pub fn add(machine: &mut Machine<'_>, a: &[Digit], m: &[Digit]) -> Run<Digits> {
    let mut sum = machine.inner(&column::ROUTINE, &[a, m], |machine| column::add(machine, a, m))?;
    sum.truncate(a.len());
    Ok(sum)
}

/// One `sub` for each bit. It is not opened as a call, since it may go below zero.
pub fn subtract(machine: &mut Machine<'_>, a: &[Digit], m: &[Digit]) -> Run<Digits> {
    machine.unrecorded(|machine| borrow::subtract(machine, a, m))
}

/// Flips every bit, which is free, and adds 1.
pub fn negate(machine: &mut Machine<'_>, register: &[Digit]) -> Digits {
    let mut negated = digits::complement(register, Base::BINARY);
    increment(machine, &mut negated);
    negated.truncate(register.len());
    negated
}

/// Shifts A and Q left as one. The low bit of Q is left 0, for the quotient's next bit.
pub fn shift_left(machine: &mut Machine<'_>, a: &mut [Digit], q: &mut [Digit]) -> Run<()> {
    a.rotate_right(1);
    q.rotate_right(1);
    a[0] = std::mem::take(&mut q[0]);
    machine.moved(a.len() + q.len())
}
