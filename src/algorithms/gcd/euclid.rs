//! Euclid's algorithm: gcd(a, b) = gcd(b, a mod b).

use crate::algorithms::prelude::*;

/// At most five divisions for each decimal digit of the smaller number.
pub fn gcd(machine: &mut Machine<'_>, toolkit: &Toolkit, a: &[Digit], b: &[Digit]) -> Run<Digits> {
    let (mut a, mut b) = (a.to_vec(), b.to_vec());
    if digits::compare(&a, &b).is_lt() {
        (a, b) = (b, a);
    }
    while !digits::is_zero(&b) {
        let Quotient { quotient, remainder, .. } = toolkit.divide(machine, &a, &b)?;
        machine.step(|pen| Kind::Division {
            dividend: pen.number(&a),
            divisor: pen.number(&b),
            quotient: pen.number(&quotient),
            remainder: pen.number(&remainder),
        });
        (a, b) = (b, remainder);
    }
    Ok(a)
}

pub static ROUTINE: Routine =
    Routine { operation: Operation::Gcd, name: "euclid", title: "Euclid's algorithm", shape: Shape::Remainders };
