//! Multiplication: the digits are multiplied as whole numbers, and the places are counted.

use super::{Operand, Shown, Worker};
use crate::eval::{Note, Placing};
use crate::machine::Run;
use crate::syntax::Operator;
use crate::trace::Operation;

impl Worker<'_> {
    pub(super) fn multiply(&mut self, a: &Operand, b: &Operand) -> Run<Operand> {
        let Some(places @ [a_places, b_places]) = self.places([a, b]) else {
            return self.multiply_fractions(&a.value, &b.value);
        };
        let (a, b, total) = (&a.value, &b.value, a_places + b_places);
        let negative = a.is_negative() != b.is_negative();
        self.note_signs(Operator::Multiply, [a, b], Operator::Multiply, [a, b], negative);
        let shown = Shown::Whole(Placing { operands: places.into(), result: total, signed: false });
        let product = self.run(Operation::Multiply, &self.scaled(a, a_places)?, &self.scaled(b, b_places)?, shown)?;
        if total > 0 {
            self.note(Note::ProductPlaces(places));
        }
        Ok(self.unscaled(negative, product, total).into())
    }
}
