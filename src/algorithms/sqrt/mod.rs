//! Square roots, rounded down.

pub mod digit_by_digit;
pub mod newton;
