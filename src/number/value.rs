//! The exact value of an expression.

use std::sync::Arc;

use malachite_nz::integer::Integer;
use malachite_nz::natural::Natural;
use malachite_q::Rational;

use super::factoring::Powers;

/// An integer or a fraction in lowest terms. A clone shares the digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    number: Arc<Rational>,
    /// False for a number that was cut short, and for all that is computed from one.
    pub exact: bool,
    /// What the function that made it has to say. Nothing that is computed from it inherits that.
    pub mark: Option<Arc<Mark>>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Mark {
    /// It is written as this product.
    Factors(Powers),
    /// It is the 1 of a probable prime.
    Probable,
    /// It was cut at this many places, and is written with them all.
    Cut(usize),
}

impl Value {
    pub fn new(number: impl Into<Rational>) -> Self {
        Self { number: Arc::new(number.into()), exact: true, mark: None }
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self { exact: self.exact && !matches!(mark, Mark::Cut(_)), mark: Some(Arc::new(mark)), ..self }
    }

    pub fn unmarked(&self) -> Self {
        Self { mark: None, ..self.clone() }
    }

    /// The denominator must not be zero.
    pub fn fraction(negative: bool, numerator: Natural, denominator: Natural) -> Self {
        Self::new(Rational::from_sign_and_naturals(!negative, numerator, denominator))
    }

    pub fn signed(negative: bool, magnitude: Natural) -> Self {
        Self::new(Integer::from_sign_and_abs(!negative, magnitude))
    }

    pub fn exact_if(mut self, exact: bool) -> Self {
        self.exact &= exact;
        self
    }

    /// The same number, without any mark that it was cut.
    pub fn as_exact(&self) -> Self {
        Self { exact: true, ..self.unmarked() }
    }

    pub fn rational(&self) -> &Rational {
        &self.number
    }

    pub fn numerator(&self) -> &Natural {
        self.number.numerator_ref()
    }

    pub fn denominator(&self) -> &Natural {
        self.number.denominator_ref()
    }

    pub fn is_integer(&self) -> bool {
        *self.denominator() == 1u32
    }

    pub fn is_zero(&self) -> bool {
        *self.numerator() == 0u32
    }

    pub fn is_negative(&self) -> bool {
        *self.number < 0u32
    }

    /// The numerator with the sign: for an integer, the integer itself.
    pub fn signed_numerator(&self) -> Integer {
        Integer::from_sign_and_abs_ref(!self.is_negative(), self.numerator())
    }

    pub fn negated(&self) -> Self {
        Self::new(-self.rational()).exact_if(self.exact)
    }

    pub fn magnitude(&self) -> Self {
        if self.is_negative() { self.negated() } else { self.clone() }
    }

    /// The value as a machine word, if it is a whole number that fits one.
    pub fn to_word(&self) -> Option<u64> {
        u64::try_from(self.numerator()).ok().filter(|_| self.is_integer() && !self.is_negative())
    }
}
