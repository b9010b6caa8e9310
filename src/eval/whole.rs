//! The fast path for a plain line whose numbers are whole and short. It needs no scope, and builds no errors.

use malachite_base::num::arithmetic::traits::{DivMod, Pow};
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer;

use crate::number::LONG;
use crate::syntax::{Expression, NodeKind, Operator};

/// A power of more bits than this is left to the path that checks sizes.
const MOST_BITS: u64 = 4096;

/// Its stack is kept from line to line.
#[derive(Default)]
pub struct WholeNumbers {
    stack: Vec<Integer>,
}

impl WholeNumbers {
    /// `None` for any line that makes a fraction, a long number or an error.
    pub fn evaluate(&mut self, text: &str, expression: &Expression) -> Option<Integer> {
        self.stack.clear();
        for node in &expression.nodes {
            let NodeKind::Binary(operator) = node.kind else {
                let digits = Some(&text[node.span()]).filter(|digits| digits.len() < LONG)?;
                self.stack.push(digits.parse::<u64>().map(Integer::from).or_else(|_| digits.parse()).ok()?);
                continue;
            };
            let (b, a) = (self.stack.pop()?, self.stack.last_mut()?);
            match operator {
                Operator::Add => *a += b,
                Operator::Subtract => *a -= b,
                Operator::Multiply => *a *= b,
                Operator::Divide | Operator::FloorDivide if b != 0u32 => {
                    let (quotient, remainder) = (&*a).div_mod(b);
                    *a = (operator == Operator::FloorDivide || remainder == 0u32).then_some(quotient)?;
                }
                Operator::Power => {
                    let most = MOST_BITS / a.significant_bits().max(1);
                    *a = (&*a).pow(u64::try_from(&b).ok().filter(|&exponent| exponent <= most)?);
                }
                _ => return None,
            }
        }
        self.stack.pop()
    }
}
