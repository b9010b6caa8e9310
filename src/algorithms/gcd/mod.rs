//! Greatest common divisors, and the inverses that come of them.

pub mod binary;
pub mod euclid;
pub mod extended;
