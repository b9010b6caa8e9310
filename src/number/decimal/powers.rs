//! Powers and factorials in the decimal radix. Both are mostly squaring.

use malachite_base::num::factorization::traits::Primes;
use malachite_nz::natural::Natural;

use super::Decimal;

impl Decimal {
    pub fn power(&self, exponent: u64) -> Self {
        by_bits(exponent, |bit| (exponent >> bit & 1 == 1).then(|| self.clone()))
    }

    /// n! is a product of powers of primes, which share their squarings.
    pub fn factorial(n: u64) -> Self {
        // Legendre: p divides n! ⌊n/p⌋ + ⌊n/p²⌋ + … times.
        let exponent =
            |prime: u64| std::iter::successors(Some(n / prime), |rest| (*rest > 0).then(|| rest / prime)).sum();
        let powers: Vec<(u64, u64)> =
            u64::primes_less_than_or_equal_to(&n).map(|prime| (prime, exponent(prime))).collect();
        by_bits(exponent(2), |bit| {
            let primes = powers.iter().filter(|(_, exponent)| exponent >> bit & 1 == 1);
            Some(Self::from_binary(false, &primes.map(|&(prime, _)| Natural::from(prime)).product()))
        })
    }
}

/// The product of each bit's factor, to the power that the bit is worth. `largest` has the highest bit.
fn by_bits(largest: u64, factor: impl Fn(u32) -> Option<Decimal>) -> Decimal {
    (0..u64::BITS - largest.leading_zeros()).rev().fold(Decimal::one(), |product, bit| {
        let square = product.times(&product);
        factor(bit).map(|factor| square.times(&factor)).unwrap_or(square)
    })
}
