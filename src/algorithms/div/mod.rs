//! Division. In every algorithm b > 0.

mod digit_by_digit;
pub mod long;
