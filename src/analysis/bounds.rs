//! What each chain of halvings is proved to cost at most, to set beside what it did cost.

use crate::number::{Base, radix};
use crate::trace::{Call, Number, Operation, Shape};

pub struct Bound {
    pub formula: &'static str,
    /// The letters of the formula.
    pub sizes: Vec<(&'static str, u64)>,
    pub operations: u64,
}

/// Outside base 2, halving and doubling are counted too, and L is the number of halvings.
pub fn bound(call: &Call) -> Option<Bound> {
    let [a, b] = &call.operands[..] else { return None };
    let (p, q) = (a.len() as u64, b.len() as u64);
    let bits = |number: &Number| radix::length(number.value().unsigned_abs_ref(), Base::BINARY) as u64;
    let (formula, halvings, operations) = match (call.routine.shape, call.routine.operation, call.base == Base::BINARY)
    {
        (Shape::HalveAndDouble, _, true) => ("p(p+q)", None, p * (p + q)),
        (Shape::HalveAndDouble, _, false) => ("L(3p+2q)", Some(bits(a)), 3 * p + 2 * q),
        (Shape::Chain, Operation::Multiply, true) => ("q(p+q)", None, q * (p + q)),
        (Shape::Chain, Operation::Multiply, false) => ("L(2p+3q)", Some(bits(b)), 2 * p + 3 * q),
        (Shape::Chain, _, true) => ("(q+3)(p−q+1)", None, (q + 3) * (p + 1).checked_sub(q)?),
        (Shape::Chain, _, false) => ("L(3p+3q+2)", Some((bits(a) + 1).checked_sub(bits(b))?), 3 * p + 3 * q + 2),
        _ => return None,
    };
    let sizes = [("p", p), ("q", q)].into_iter().chain(halvings.map(|halvings| ("L", halvings))).collect();
    Some(Bound { formula, sizes, operations: operations * halvings.unwrap_or(1) })
}
