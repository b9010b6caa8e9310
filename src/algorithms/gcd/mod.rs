//! Greatest common divisors.

pub mod euclid;
