//! The arithmetic that each step did, as claims about the numbers that it recorded.

use super::claim::{Claim, Term, term};
use crate::trace::{Call, Kind, Number, Pen, Step};

pub fn facts(call: &Call, step: &Step) -> Vec<Claim> {
    let pen = Pen(call.base);
    let (a, b) = (&call.operands[0], &call.operands[call.operands.len() - 1]);
    match &step.kind {
        Kind::Call(call) => vec![(term(&call.operands[0]) * &call.operands[1]).equals(&call.result)],
        Kind::Column { digits, carry_in, sum, .. } => match Term::sum_of(digits) {
            Some(column) if digits.len() > 1 || !carry_in.is_zero() => vec![column.plus_any(carry_in).equals(sum)],
            Some(column) => vec![(column + carry_in).equals(sum)],
            None => Vec::new(),
        },
        Kind::Difference { top, bottom, borrow_in, digit, borrow, .. } => {
            let top = term(pen.number(&[top.digits[0], (*borrow).into()]));
            vec![(if *borrow_in { top - pen.word(1u8) } else { top } - bottom).equals(digit)]
        }
        Kind::Product { a, b, carry_in, total, .. } => vec![(term(a) * b).plus_any(carry_in).equals(total)],
        Kind::Row { digit, product, .. } => vec![(term(a) * digit).equals(product)],
        Kind::Sum { .. } => Vec::new(),
        Kind::BaseCase { product } => vec![(term(a) * b).equals(product)],
        Kind::HalfSums { half, a: a_sum, b: b_sum } => {
            let halves = |number: &Number| term(number.places(*half, usize::MAX)) + number.places(0, *half);
            vec![halves(a).equals(a_sum), halves(b).equals(b_sum)]
        }
        Kind::Spill { low_product, spills, product, .. } => {
            vec![spills.iter().fold(term(low_product), |sum, spill| sum + spill).equals(product)]
        }
        Kind::Middle { sums, high, low, middle } => vec![(term(sums) - high - low).equals(middle)],
        Kind::Combine { shift, parts, product } => {
            polynomial(parts, *shift).map(|sum| sum.equals(product)).into_iter().collect()
        }
        Kind::QuotientDigit { window, digit, .. } if digit.is_zero() => vec![term(window).less_than(b)],
        Kind::QuotientDigit { window, digit, product, remainder, .. } => {
            vec![(term(digit) * b).equals(product), (term(window) - product).equals(remainder)]
        }
        Kind::Start { .. } | Kind::Group { .. } | Kind::Bit { .. } | Kind::Shift { .. } => Vec::new(),
        Kind::Square { of, value, .. } => vec![(term(of) * of).equals(value)],
        Kind::Multiply { of, value, .. } => vec![(term(of) * a).equals(value)],
        Kind::Factor { of, factor, value } => vec![(term(of) * factor).equals(value)],
        Kind::Division { dividend, divisor, quotient, remainder } => {
            vec![term(dividend).equals(term(quotient) * divisor + remainder)]
        }
        Kind::Horner { of, radix, digit, value, .. } => vec![(term(of) * radix + digit).equals(value)],
        Kind::FractionDigit { of, radix, product, digit, rest, .. } => {
            vec![(term(of) * radix).equals(product), term(product).equals(term(digit) * b + rest)]
        }
        Kind::RomanSymbol { of, worth, left, .. } => vec![(term(of) - worth).equals(left)],
    }
}

/// The parts, given lowest first, written highest first with their shifts.
pub(super) fn polynomial(parts: &[Number], shift: usize) -> Option<Term> {
    Term::sum_of(parts.iter().enumerate().rev().map(|(power, part)| term(part).shifted(power * shift)))
}
