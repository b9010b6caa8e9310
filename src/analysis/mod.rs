//! What can be said about work that was done: whether each step is right, and why.

mod bounds;
mod claim;
mod facts;
mod invariants;
pub mod trial;
pub mod verify;

pub use bounds::bound;
pub use claim::{Claim, Relation, Term, term};
pub use facts::facts;
pub use invariants::{exponent_reached, invariant, invariant_in_words};
