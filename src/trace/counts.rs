//! Tallies of digit operations.

use std::ops::{Add, AddAssign, Sub};

use serde::Serialize;

/// How many times each primitive ran.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Counts {
    /// Two digits and a carry, added.
    pub add: u64,
    /// A digit and a borrow, taken from a digit.
    pub sub: u64,
    /// One digit times one digit.
    pub mul: u64,
    /// Two digits divided by one digit.
    pub div: u64,
    /// Word-sized multiplications modulo a prime, which only `ntt` does.
    #[serde(skip_serializing_if = "is_zero")]
    pub mod_mul: u64,
    /// Word-sized additions and subtractions modulo a prime, which only `ntt` does.
    #[serde(skip_serializing_if = "is_zero")]
    pub mod_add: u64,
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}

impl Counts {
    /// Operations of every kind, on digits and on words: what `:limit` bounds.
    #[inline]
    pub(crate) fn total(&self) -> u64 {
        self.add + self.sub + self.mul + self.div + self.mod_mul + self.mod_add
    }

    #[inline]
    fn zip(self, other: Self, join: impl Fn(u64, u64) -> u64) -> Self {
        Self {
            add: join(self.add, other.add),
            sub: join(self.sub, other.sub),
            mul: join(self.mul, other.mul),
            div: join(self.div, other.div),
            mod_mul: join(self.mod_mul, other.mod_mul),
            mod_add: join(self.mod_add, other.mod_add),
        }
    }

    /// The operations done since the tally stood at `earlier`.
    #[inline]
    pub(crate) fn since(self, earlier: Self) -> Self {
        self.zip(earlier, Sub::sub)
    }
}

impl Add for Counts {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.zip(other, Add::add)
    }
}

impl AddAssign for Counts {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}
