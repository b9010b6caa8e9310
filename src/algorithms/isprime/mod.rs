//! Tests of primality. Each gives 1 or 0.

pub mod fermat;
mod lucas;
pub mod miller_rabin;
pub mod trial;

use super::prelude::*;

/// Divides as one step.
pub(super) fn divide(machine: &mut Machine<'_>, toolkit: &Toolkit, n: &[Digit], divisor: &[Digit]) -> Run<Quotient> {
    let division = toolkit.divide(machine, n, divisor)?;
    machine.step(|pen| Kind::Division {
        dividend: pen.number(n),
        divisor: pen.number(divisor),
        quotient: pen.number(&division.quotient),
        remainder: pen.number(&division.remainder),
    });
    Ok(division)
}

/// The verdict on a number below 4, or an even one, for which the tests by powers are not made.
fn plain_verdict(machine: &mut Machine<'_>, toolkit: &Toolkit, n: &[Digit]) -> Run<Option<bool>> {
    match digits::to_word(n, machine.base()) {
        Some(small @ 0..4) => Ok(Some(small > 1)),
        _ if digits::is_odd(n, machine.base()) => Ok(None),
        _ => divide(machine, toolkit, n, &digits::of(2, machine.base())).map(|_| Some(false)),
    }
}

/// The base that was asked for, if it is less than n and not 0, and then those of the list that are
/// less than n − 1.
fn bases(base: Base, operands: &[&[Digit]], list: &[u32]) -> Vec<Digits> {
    let first = operands
        .get(1)
        .filter(|first| !digits::is_zero(first) && digits::compare(first, operands[0]).is_lt())
        .map(|first| first.to_vec());
    let small = digits::to_word(operands[0], base).unwrap_or(u64::MAX);
    let listed =
        list.iter().filter(|&&listed| u64::from(listed) + 1 < small).map(|&listed| digits::of(listed.into(), base));
    first.clone().into_iter().chain(listed.filter(|listed| Some(listed) != first.as_ref())).collect()
}
