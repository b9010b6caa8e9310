//! The one list of algorithms that can be chosen. Help, completion and the property tests all read it.

use super::{Algorithm, add, convert, div, factor, gcd, isprime, mul, pow, sqrt, sub};
use crate::error::{Error, Result, brief};
use crate::trace::Operation;

/// The first of each operation is its default.
pub static ALGORITHMS: &[&Algorithm] = &[
    &add::column::ALGORITHM,
    &add::machine::ALGORITHM,
    &add::counting::ALGORITHM,
    &sub::borrow::ALGORITHM,
    &sub::equal_additions::ALGORITHM,
    &sub::complement::ALGORITHM,
    &mul::schoolbook::ALGORITHM,
    &mul::machine::ALGORITHM,
    &mul::repeated_addition::ALGORITHM,
    &mul::peasant::ALGORITHM,
    &mul::doubling::ALGORITHM,
    &mul::shift_add::ALGORITHM,
    &mul::split::ALGORITHM,
    &mul::karatsuba::ALGORITHM,
    &mul::toom3::ALGORITHM,
    &mul::ntt::ALGORITHM,
    &mul::lattice::ALGORITHM,
    &mul::grid::ALGORITHM,
    &mul::booth::ALGORITHM,
    &div::long::ALGORITHM,
    &div::short::ALGORITHM,
    &div::chunking::ALGORITHM,
    &div::repeated_subtraction::ALGORITHM,
    &div::halving::ALGORITHM,
    &div::knuth::ALGORITHM,
    &div::restoring::ALGORITHM,
    &div::non_restoring::ALGORITHM,
    &pow::square_multiply::ALGORITHM,
    &pow::repeated_multiplication::ALGORITHM,
    &convert::division::ALGORITHM,
    &convert::horner::ALGORITHM,
    &gcd::euclid::ALGORITHM,
    &gcd::binary::ALGORITHM,
    &sqrt::digit_by_digit::ALGORITHM,
    &sqrt::newton::ALGORITHM,
    &isprime::miller_rabin::ALGORITHM,
    &isprime::fermat::ALGORITHM,
    &isprime::trial::ALGORITHM,
    &factor::rho::ALGORITHM,
    &factor::trial::ALGORITHM,
];

/// The operations that have a choice of algorithm, each with its name in words.
pub const OPERATIONS: [(Operation, &str); 10] = [
    (Operation::Add, "addition"),
    (Operation::Subtract, "subtraction"),
    (Operation::Multiply, "multiplication"),
    (Operation::Divide, "division"),
    (Operation::Power, "powers"),
    (Operation::Convert, "conversion"),
    (Operation::Gcd, "divisors"),
    (Operation::Root, "roots"),
    (Operation::Primality, "primality"),
    (Operation::Factor, "factoring"),
];

pub fn all() -> impl Iterator<Item = &'static Algorithm> {
    ALGORITHMS.iter().copied()
}

pub fn for_operation(operation: Operation) -> impl Iterator<Item = &'static Algorithm> {
    all().filter(move |algorithm| algorithm.operation() == operation)
}

pub fn default_for(operation: Operation) -> &'static Algorithm {
    for_operation(operation).next().expect("every listed operation has an algorithm")
}

/// Every algorithm with this name or alias: one for each operation that has it.
pub fn find(name: &str) -> Result<Vec<&'static Algorithm>> {
    let found: Vec<_> = all().filter(|algorithm| algorithm.answers_to(name)).collect();
    if found.is_empty() {
        return Err(Error::new(format!("there is no algorithm called `{}`", brief(name))).suggesting(
            name,
            names(),
            "`:algo` lists them",
        ));
    }
    Ok(found)
}

pub fn find_for(operation: Operation, name: &str) -> Result<&'static Algorithm> {
    for_operation(operation).find(|algorithm| algorithm.answers_to(name)).ok_or_else(|| {
        let names: Vec<&str> = for_operation(operation).map(Algorithm::name).collect();
        Error::new(format!("`{}` has no algorithm called `{}`", operation.name(), brief(name))).suggesting(
            name,
            names.iter().copied(),
            &format!("it has {}", names.join(", ")),
        )
    })
}

pub fn find_operation(name: &str) -> Result<Operation> {
    operation_named(name).ok_or_else(|| {
        let names = OPERATIONS.map(|pair| pair.0.name());
        Error::new(format!("there is no operation called `{}`", brief(name))).suggesting(
            name,
            names,
            &format!("the operations are {}", names.join(", ")),
        )
    })
}

pub fn operation_named(name: &str) -> Option<Operation> {
    let is_it = |(operation, words): &(Operation, &str)| {
        [operation.name(), words].iter().any(|known| known.eq_ignore_ascii_case(name))
    };
    OPERATIONS.iter().copied().find(is_it).map(|pair| pair.0)
}

/// All names and aliases, with repeats.
pub fn names() -> impl Iterator<Item = &'static str> {
    all().flat_map(|algorithm| std::iter::once(algorithm.name()).chain(algorithm.aliases.iter().copied()))
}
