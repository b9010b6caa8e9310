//! Why each algorithm is right: what stays true from step to step, with the numbers of one run.

use malachite_base::num::arithmetic::traits::Factorial;
use malachite_nz::integer::Integer;
use malachite_nz::natural::Natural;

use super::claim::{Claim, Term, term};
use crate::number::{digits, radix};
use crate::trace::{Call, Kind, Number, Pen, Shape, Step};

/// A sum of more addends than this is stated by its total.
const MOST_TERMS: usize = 8;

pub fn invariant_in_words(call: &Call) -> Option<&'static str> {
    Some(match call.routine.shape {
        Shape::Columns => "after k columns, the low k digits of the addends add up to the digits written + carry·B^k",
        Shape::Borrowing => "after k columns, low k digits of a + borrow·B^k − low k digits of b = digits written",
        Shape::Row => "after k digits, low k digits of a × the digit = digits written + carry·B^k",
        Shape::PartialRows => "the first k rows, each shifted, make a × the low k digits of b",
        Shape::Tree => "each call returns the product of its operands, which its parts add up to when they are shifted",
        Shape::Staircase => "digits brought down = quotient so far × b + r, with r < b",
        Shape::Squarings => "the value is a to the power that the bits read so far spell",
        Shape::RunningProduct => "after the factor k, the value is k!",
        Shape::Ladder => "after k divisions, the number = quotient × (new base)^k + the k digits written",
        Shape::Horner => "the value is the number that the digits read so far spell",
        Shape::Remainders
        | Shape::FractionDigits
        | Shape::Groups
        | Shape::RomanSymbols
        | Shape::Bits
        | Shape::Shift => return None,
    })
}

/// What must hold once the step is done.
pub fn invariant(call: &Call, step: &Step) -> Vec<Claim> {
    let pen = Pen(call.base);
    let (a, b) = (&call.operands[0], &call.operands[call.operands.len() - 1]);
    let written = |place: usize| call.result.places(0, place + 1);
    match &step.kind {
        Kind::Column { place, carry, .. } => {
            let lows = call.operands.iter().map(|addend| addend.places(0, place + 1));
            let sum = if call.operands.len() > MOST_TERMS {
                Some(term(pen.integer(&lows.map(|low| low.value()).sum())))
            } else {
                Term::sum_of(lows)
            };
            sum.map(|sum| sum.equals(term(written(*place)) + term(carry).shifted(place + 1))).into_iter().collect()
        }
        Kind::Difference { place, borrow, .. } => {
            vec![
                (term(a.places(0, place + 1)) + term(pen.word(*borrow)).shifted(place + 1) - b.places(0, place + 1))
                    .equals(written(*place)),
            ]
        }
        Kind::Product { place, carry, .. } => {
            vec![(term(a.places(0, place + 1)) * b).equals(term(written(*place)) + term(carry).shifted(place + 1))]
        }
        Kind::Row { place, product, .. } => {
            let row = term(product).shifted(*place);
            let rows = if *place == 0 { row } else { term(a) * b.places(0, *place) + row };
            vec![rows.equals(term(a) * b.places(0, place + 1))]
        }
        Kind::Sum { sum: product } | Kind::Combine { product, .. } => vec![term(product).equals(term(a) * b)],
        Kind::Spill { a, b, product, .. } => vec![term(product).equals(term(a) * b)],
        Kind::Middle { middle, .. } => {
            let half = a.len().div_ceil(2);
            let cross = |x: &Number, y: &Number| term(x.places(half, usize::MAX)) * y.places(0, half);
            vec![term(middle).equals(cross(a, b) + cross(b, a))]
        }
        Kind::QuotientDigit { place, remainder, .. } => {
            let brought = if *place >= 0 {
                a.places(*place as usize, usize::MAX)
            } else {
                pen.number(&digits::shifted(&a.digits, place.unsigned_abs()))
            };
            let so_far = call.result.places((call.points.places as isize + place) as usize, usize::MAX);
            vec![term(brought).equals(term(so_far) * b + remainder), term(remainder).less_than(b)]
        }
        Kind::Start { value } => vec![term(value).equals(term(a).to_the(pen.word(1u8)))],
        Kind::Square { value, .. } | Kind::Multiply { value, .. } => {
            vec![term(value).equals(term(a).to_the(exponent_reached(call, step)))]
        }
        Kind::Factor { factor, value, .. } => {
            let factorial = Natural::factorial(digits::to_word(&factor.digits, call.base).unwrap_or(0));
            vec![term(value).equals(pen.integer(&factorial.into()))]
        }
        Kind::Division { quotient, divisor, .. }
            if call.routine.shape == Shape::Ladder && call.result.base != call.base =>
        {
            let done = step.index as usize + 1;
            let low = pen.integer(&call.result.places(0, done).value());
            vec![term(a).equals(term(quotient) * term(divisor).to_the(pen.word(done as u64)) + low)]
        }
        Kind::Horner { place, value, .. } => {
            vec![term(value).equals(Pen(value.base).integer(&a.places(*place, usize::MAX).value()))]
        }
        _ => Vec::new(),
    }
}

/// The power of a that a step of square and multiply has reached.
pub fn exponent_reached(call: &Call, step: &Step) -> Number {
    let exponent = call.operands[1].value();
    let length = radix::length(exponent.unsigned_abs_ref(), crate::number::Base::BINARY);
    let reached = match step.kind {
        Kind::Square { bits, .. } => (exponent >> (length - bits + 1)) << 1u8,
        Kind::Multiply { bits, .. } => exponent >> (length - bits),
        _ => Integer::from(1),
    };
    Pen(call.base).integer(&reached)
}
