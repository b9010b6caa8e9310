//! Multiplication.

pub mod karatsuba;
mod recursion;
pub mod row;
pub mod schoolbook;
