//! Random numbers that a seed makes the same on every platform, and in every release.

use malachite_base::num::conversion::traits::PowerOf2Digits;
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::natural::Natural;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{Base, radix};

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: [u64; 3]) -> Self {
        let mut key = [0; 32];
        for (bytes, word) in key.chunks_mut(8).zip(seed) {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
        Self(ChaCha8Rng::from_seed(key))
    }

    /// A seed that differs from run to run.
    pub fn fresh_seed() -> u64 {
        std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 0u8)
    }

    /// Uniform below `bound`, to within one part in 2^64.
    pub fn below(&mut self, bound: &Natural) -> Natural {
        let words = (0..bound.significant_bits().div_ceil(64) + 1).map(|_| self.0.next_u64());
        Natural::from_power_of_2_digits_asc(64, words).expect("each word has 64 bits") % bound
    }

    /// A number of exactly `length` digits, the first not 0.
    pub fn with_length(&mut self, length: usize, base: Base) -> Natural {
        let least = radix::place_value(base, length - 1);
        self.below(&(&least * Natural::from(base.get() - 1))) + least
    }
}
