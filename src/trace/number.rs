//! The numbers that a trace holds.

use std::fmt;

use malachite_nz::integer::Integer;
use serde::{Serialize, Serializer};

use crate::number::{Base, Digit, Digits, digits, radix, spell_digits};

/// Digits as an algorithm held them, with their base.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Number {
    pub digits: Digits,
    pub base: Base,
    pub negative: bool,
}

/// A list of small numbers, such as the carry into each column, units first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Words<Word = Digit> {
    pub values: Vec<Word>,
    pub base: Base,
}

/// Copies an algorithm's digits into a trace.
#[derive(Clone, Copy)]
pub struct Pen(pub Base);

impl Pen {
    /// Without leading zeros.
    pub fn number(self, digits: &[Digit]) -> Number {
        self.register(digits::significant(digits))
    }

    /// With its leading zeros.
    pub fn register(self, digits: &[Digit]) -> Number {
        Number { digits: digits.to_vec(), base: self.0, negative: false }
    }

    pub fn word(self, word: impl Into<u128>) -> Number {
        Number { digits: radix::to_digits(&word.into().into(), self.0), base: self.0, negative: false }
    }

    pub fn words<Word: Clone>(self, values: &[Word]) -> Words<Word> {
        Words { values: values.to_vec(), base: self.0 }
    }

    pub fn integer(self, number: &Integer) -> Number {
        Number { digits: radix::to_digits(number.unsigned_abs_ref(), self.0), base: self.0, negative: *number < 0 }
    }
}

impl Number {
    pub fn value(&self) -> Integer {
        Integer::from_sign_and_abs(!self.negative, radix::from_digits(&self.digits, self.base))
    }

    pub fn len(&self) -> usize {
        self.digits.len()
    }

    pub fn is_zero(&self) -> bool {
        digits::is_zero(&self.digits)
    }

    /// Zero has no sign.
    pub fn negative_if(mut self, negative: bool) -> Self {
        self.negative = negative && !self.is_zero();
        self
    }

    /// The number that the digits in places `from..to` spell.
    pub fn places(&self, from: usize, to: usize) -> Self {
        Pen(self.base).number(&self.digits[from.min(self.len())..to.min(self.len())])
    }

    /// A register of bits, read as two's complement.
    pub fn as_signed(&self) -> Self {
        let wrap = Integer::from(self.digits[self.len() - 1]) << self.len();
        Pen(self.base).integer(&(self.value() - wrap))
    }

    /// Without leading zeros.
    pub fn trimmed(&self) -> Self {
        self.places(0, self.len()).negative_if(self.negative)
    }
}

impl<Word: Copy + Into<u128>> Words<Word> {
    /// The entry in a place, which is 0 past the end.
    pub fn at(&self, place: usize) -> Number {
        Pen(self.base).word(self.values.get(place).map_or(0, |&word| word.into()))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", if self.negative { "-" } else { "" }, spell_digits(&self.digits, self.base))
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<Word: Copy + Into<u128>> Serialize for Words<Word> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.values.len()).map(|place| self.at(place)))
    }
}
