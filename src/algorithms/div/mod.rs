//! Division. In every algorithm b > 0.

pub mod chunking;
pub mod digit_by_digit;
pub mod halving;
pub mod knuth;
pub mod long;
pub mod non_restoring;
pub mod repeated_subtraction;
pub mod restoring;
pub mod short;
