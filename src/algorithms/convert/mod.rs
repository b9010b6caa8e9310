//! Conversion from the machine's base to another notation.

pub mod division;
pub mod fraction;
pub mod horner;
pub mod regroup;
pub mod roman;
pub mod signed_digits;

use super::prelude::*;

/// A number less than the new base, as one of its digits.
fn as_digit(number: &[Digit], base: Base) -> Digit {
    digits::to_word(number, base).expect("it is less than a base") as Digit
}
