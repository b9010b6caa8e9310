//! The algorithms, one to a file. Each works on magnitudes, as digit arrays, through the machine's
//! counted primitives, and records typed steps.

pub mod add;
pub mod bits;
pub mod convert;
pub mod div;
mod entry;
pub mod factor;
pub mod factorial;
pub mod gcd;
mod halves;
pub mod isprime;
mod modular;
pub mod mul;
pub mod pow;
mod register;
pub mod registry;
mod signed;
pub mod sqrt;
pub mod sub;
mod toolkit;

pub use entry::{Algorithm, Converted, Explanation, Job, Method, Order, Quotient};
pub use signed::Signed;
pub use toolkit::Toolkit;

/// What every algorithm's file needs.
mod prelude {
    pub use super::{Algorithm, Converted, Explanation, Job, Method, Order, Quotient, Signed, Toolkit};
    pub use crate::machine::{Machine, Run};
    pub use crate::number::{Base, Digit, Digits, digits};
    pub use crate::trace::{Kind, Operation, Pen, Points, Routine, Shape};
}
