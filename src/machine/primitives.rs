//! The only arithmetic that an algorithm may do on digits. Each primitive tallies itself.

use super::Machine;
use crate::number::Digit;

/// The digits written so far in one column of a sum of many numbers.
#[derive(Clone, Copy, Default)]
pub struct ColumnTotal {
    sum: u64,
    digits: u64,
}

impl ColumnTotal {
    /// Adds a digit to the column. The addition is tallied here and booked when the column is
    /// closed, so that a long sum need not keep its rows.
    #[inline(always)]
    pub fn add(&mut self, digit: Digit) {
        self.sum += u64::from(digit);
        self.digits += 1;
    }
}

impl Machine<'_> {
    /// `x + y + carry`, as a digit and a carry.
    #[inline(always)]
    pub fn add(&mut self, x: Digit, y: Digit, carry: bool) -> (Digit, bool) {
        self.counts.add += 1;
        let sum = u64::from(x) + u64::from(y) + u64::from(carry);
        let carry = sum >= self.base.get();
        (std::hint::select_unpredictable(carry, sum.wrapping_sub(self.base.get()), sum) as Digit, carry)
    }

    /// `x − y − borrow`, as a digit and a borrow.
    #[inline(always)]
    pub fn sub(&mut self, x: Digit, y: Digit, borrow: bool) -> (Digit, bool) {
        self.counts.sub += 1;
        let (difference, borrow) = u64::from(x).overflowing_sub(u64::from(y) + u64::from(borrow));
        (std::hint::select_unpredictable(borrow, difference.wrapping_add(self.base.get()), difference) as Digit, borrow)
    }

    /// `x × y`, as its low and high digits.
    #[inline(always)]
    pub fn mul(&mut self, x: Digit, y: Digit) -> (Digit, Digit) {
        self.counts.mul += 1;
        let (low, high) = self.base.split_product(u64::from(x) * u64::from(y));
        (low, high as Digit)
    }

    /// `x × y + carry`, as its low and high digits. Adding the carry to the product is one `add`.
    #[inline(always)]
    pub fn mul_add(&mut self, x: Digit, y: Digit, carry: Digit) -> (Digit, Digit) {
        let (low, high) = self.mul(x, y);
        let (low, overflow) = self.add(low, carry, false);
        (low, high + Digit::from(overflow))
    }

    /// The two digits `high`, `low` divided by one, as a quotient digit and a remainder.
    /// `high` must be less than `divisor`.
    #[inline(always)]
    pub fn div(&mut self, high: Digit, low: Digit, divisor: Digit) -> (Digit, Digit) {
        debug_assert!(high < divisor);
        self.counts.div += 1;
        let dividend = u64::from(high) * self.base.get() + u64::from(low);
        ((dividend / u64::from(divisor)) as Digit, (dividend % u64::from(divisor)) as Digit)
    }

    /// The hardware's `add_mac`: `x + y`, as its low and high digits.
    #[inline(always)]
    pub fn add_mac(&mut self, x: Digit, y: Digit) -> (Digit, Digit) {
        let (low, high) = self.add(x, y, false);
        (low, high.into())
    }

    /// `x × y` modulo a prime below 2^96, as one word operation.
    #[inline]
    pub fn mod_mul(&mut self, x: u128, y: u128, prime: u128) -> u128 {
        self.counts.mod_mul += 1;
        match u32::try_from(prime) {
            Ok(prime) => u128::from(x as u64 * y as u64 % u64::from(prime)),
            Err(_) => [64, 32, 0]
                .into_iter()
                .fold(0, |product, shift| ((product << 32) % prime + x * (y >> shift & 0xffff_ffff) % prime) % prime),
        }
    }

    /// `x + y` modulo a prime, where their sum is less than twice it.
    #[inline]
    pub fn mod_add(&mut self, x: u128, y: u128, prime: u128) -> u128 {
        self.counts.mod_add += 1;
        if x + y >= prime { x + y - prime } else { x + y }
    }

    /// Takes the carry into a column, and gives the column's digit and its carry out.
    /// A column of k digits has cost k − 1 additions; a lone digit costs one, for the carry.
    #[inline(always)]
    pub fn close_column(&mut self, column: ColumnTotal, carry: u64) -> (Digit, u64) {
        self.counts.add += column.digits.max(2) - 1;
        self.base.split(column.sum + carry)
    }
}
