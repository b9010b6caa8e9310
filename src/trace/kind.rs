//! Every kind of step, with the numbers that it read and wrote.
//!
//! These names and fields are the JSON's, so they may be added to but never changed.

use serde::Serialize;

use super::{Call, Number, Words};

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Kind {
    /// A recursive call. The JSON writer spells it out itself.
    #[serde(skip)]
    Call(Box<Call>),

    /// One column of a sum. `digits` is empty if the column is too tall to list.
    Column {
        place: usize,
        digits: Vec<Number>,
        carry_in: Number,
        sum: Number,
        digit: Number,
        carry: Number,
    },
    /// One column of a subtraction.
    Difference {
        place: usize,
        top: Number,
        bottom: Number,
        borrow_in: bool,
        digit: Number,
        borrow: bool,
    },

    /// One digit of a row: `a × b + carry_in = total`.
    Product {
        place: usize,
        a: Number,
        b: Number,
        carry_in: Number,
        total: Number,
        digit: Number,
        carry: Number,
    },
    /// A partial row, with the carry into each of its digits.
    Row {
        place: usize,
        digit: Number,
        product: Number,
        carries: Words,
    },
    /// The column sum of all that went before.
    Sum {
        sum: Number,
    },

    /// A product that is too small to split.
    BaseCase {
        product: Number,
    },
    /// Karatsuba's two sums of halves, each `half` digits long or one more.
    HalfSums {
        half: usize,
        a: Number,
        b: Number,
    },
    /// The product of the sums, put together from that of their low digits and the `spills`.
    Spill {
        half: usize,
        a: Number,
        b: Number,
        low_product: Number,
        spills: Vec<Number>,
        product: Number,
    },
    /// `sums − high − low = middle`.
    Middle {
        sums: Number,
        high: Number,
        low: Number,
        middle: Number,
    },
    /// The `parts`, lowest first, each shifted `shift` places more than the one before, and added.
    Combine {
        shift: usize,
        parts: Vec<Number>,
        product: Number,
    },

    /// One digit of a quotient: `window = digit × divisor + remainder`. Places past the point are negative.
    QuotientDigit {
        place: isize,
        window: Number,
        #[serde(skip_serializing_if = "Option::is_none")]
        guess: Option<Box<Guess>>,
        digit: Number,
        product: Number,
        remainder: Number,
    },

    /// The exponent's leading bit, which starts the power at the base itself.
    Start {
        value: Number,
    },
    /// `bits` counts the exponent's bits read so far, this step's among them.
    Square {
        bits: usize,
        of: Number,
        value: Number,
    },
    Multiply {
        bits: usize,
        of: Number,
        value: Number,
    },
    /// One more factor of a running product.
    Factor {
        of: Number,
        factor: Number,
        value: Number,
    },

    /// `dividend = quotient × divisor + remainder`.
    Division {
        dividend: Number,
        divisor: Number,
        quotient: Number,
        remainder: Number,
    },
    /// `of × radix + digit = value`, all in the new base.
    Horner {
        place: usize,
        of: Number,
        radix: Number,
        digit: Number,
        value: Number,
    },
    /// `of × radix = product = digit × denominator + rest`.
    FractionDigit {
        place: usize,
        of: Number,
        radix: Number,
        product: Number,
        digit: Number,
        rest: Number,
    },
    /// Digits of a smaller base that make one `digit` of the new one.
    Group {
        place: usize,
        group: Number,
        digit: Number,
    },
    RomanSymbol {
        symbol: &'static str,
        of: Number,
        worth: Number,
        left: Number,
    },

    Bit {
        place: usize,
        a: Number,
        b: Number,
        bit: Number,
    },
    Shift {
        places: usize,
        bits: Number,
    },
}

/// How a quotient digit was first estimated: `top ÷ by`, after both were multiplied by `scale`.
#[derive(Clone, Debug, Serialize)]
pub struct Guess {
    pub scale: Number,
    pub top: Number,
    pub by: Number,
    pub digit: Number,
}
