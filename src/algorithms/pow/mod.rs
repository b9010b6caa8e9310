//! Powers.

pub mod square_multiply;
