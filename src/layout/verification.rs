//! The report of `:verify`.

use super::{Align, Block, Role, Table, Text};
use crate::analysis::trial::is_unary;
use crate::analysis::verify::{Tally, Verification};
use crate::number::spell_digit;
use crate::trace::Pen;

pub fn blocks(verification: &Verification) -> Vec<Block> {
    let Verification { algorithm, base, below, small, extreme, extreme_digits, failure, triples } = verification;
    let extremes = extreme_digits.iter().map(|&digit| spell_digit(digit, *base)).collect::<Vec<_>>().join(", ");
    let mut table = Table::new([("operands", Align::Prose), ("tried", Align::Right), ("wrong", Align::Right)]);
    let mut row = |what: String, tally: &Tally| {
        table.push([
            text![what],
            text![tally.tried],
            text![tally.wrong].role(if tally.wrong > 0 { Role::Fails } else { Role::Plain }),
        ])
    };
    let case = if is_unary(algorithm.operation()) { "number" } else { "pair" };
    row(format!("every {case} that it takes, from 0 to {}", below - 1), small);
    row(format!("{case}s of up to three digits, made of {extremes}"), extreme);
    let mut remarks = Vec::new();
    if let Some(triples) = triples {
        row(
            if triples.is_every {
                "one column: every triple of digits, two and a carry".to_owned()
            } else {
                format!("one column: every triple of {extremes}")
            },
            &triples.tally,
        );
        let b = u128::from(base.get());
        remarks.push(text![format!(
            "The largest carry out was {}, which fits one digit. It always does, since",
            triples.largest_carry
        )]);
        remarks.push(text![format!("  in a sum      3(B−1) < B²:  {} < {}", 3 * (b - 1), b * b)]);
        remarks.push(text![format!("  in a product  B(B−1) < B²:  {} < {}", b * (b - 1), b * b)]);
    }
    if small.too_costly + extreme.too_costly > 0 {
        remarks.push(text![format!(
            "{} more {case}s were passed over as too slow for this method.",
            small.too_costly + extreme.too_costly
        )]);
    }
    let verdict = match failure {
        Some((call, wanted)) => {
            let wanted = Pen(call.result.base).integer(&wanted.into());
            text![
                text!["✗ wrong"].role(Role::Fails),
                ": for ",
                Text::joined(&call.operands, " and "),
                " it gave ",
                &call.result,
                ", and the answer is ",
                wanted
            ]
        }
        None if triples.as_ref().is_some_and(|triples| triples.tally.wrong > 0) => {
            text!["✗ wrong: a column lost its carry"].role(Role::Fails)
        }
        None => text![
            text!["✓ "].role(Role::Holds),
            format!("all {} {case}s gave the right answer", small.tried + extreme.tried)
        ],
    };
    let body = [Block::Table(table), Block::Space]
        .into_iter()
        .chain(remarks.into_iter().map(Block::Prose))
        .chain([Block::Space, Block::Prose(verdict)]);
    vec![
        Block::Heading(text![algorithm.routine.title, format!(", verified in base {base}")]),
        Block::Space,
        Block::Indented(body.collect()),
        Block::Space,
    ]
}
