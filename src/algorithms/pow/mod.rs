//! Powers, with or without a modulus.

pub mod repeated_multiplication;
pub mod square_multiply;
