//! Multiplication.

pub mod booth;
pub mod doubling;
pub mod grid;
pub mod karatsuba;
pub mod lattice;
pub mod machine;
pub mod ntt;
pub mod peasant;
mod recursion;
pub mod repeated_addition;
pub mod row;
pub mod schoolbook;
pub mod shift_add;
pub mod split;
pub mod toom3;
