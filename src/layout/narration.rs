//! What to call each step, and what it does with the result of its arithmetic.

use super::words::{place_name, plural, power};
use super::workings::part_name;
use super::{Role, Text, View};
use crate::analysis::exponent_reached;
use crate::eval::Placing;
use crate::trace::{Call, Guess, Kind, Number, Step};

pub fn narrate(_view: View<'_>, call: &Call, step: &Step, placing: &Placing) -> (Text, Text) {
    let place = |place: isize| text![place_name(call.base, place - placing.result as isize)];
    let write = |digit: &Number, carry: &Number| {
        text!["write ", digit, (!carry.is_zero()).then(|| text![", carry ", text![carry].role(Role::Carry)])]
    };
    match &step.kind {
        Kind::Call(branch) => {
            (text![branch.part.map(part_name)], text![(branch.steps.len() != 1).then_some("by smaller calls")])
        }
        Kind::Column { place: at, digits, sum, digit, carry, .. } => {
            let total = digits.is_empty().then(|| text!["the column and its carry come to ", sum, ": "]);
            (place(*at as isize), text![total, write(digit, carry)])
        }
        Kind::Difference { place: at, borrow_in, digit, borrow, .. } => {
            let regrouping = match (borrow_in, borrow) {
                (true, true) => "lent 1, borrows in turn; ",
                (true, false) => "lent 1; ",
                (false, true) => "too small: borrow; ",
                (false, false) => "",
            };
            (place(*at as isize), text![text![regrouping].role(Role::Borrow), "write ", digit])
        }
        Kind::Product { place: at, digit, carry, .. } => (place(*at as isize), write(digit, carry)),
        Kind::Row { place: 0, .. } => (text!["row 1"], text!["write it"]),
        Kind::Row { place, .. } => {
            (text!["row ", place + 1], text!["write it ", plural(*place as u64, "place"), " left"])
        }
        Kind::Sum { sum } => (text!["sum"], text!["the columns add up to ", sum]),
        Kind::BaseCase { .. } => (text!["product"], text!["too small to split"]),
        Kind::HalfSums { .. } => (text!["halves"], text!["add each one's halves"]),
        Kind::Spill { .. } => (text!["spill"], text!["put the extra digit back"]),
        Kind::Middle { .. } => (text!["middle"], text!["sums − high − low"]),
        Kind::Combine { .. } => (text!["combine"], text!["shift and add"]),
        Kind::QuotientDigit { place: at, guess, digit, .. } => {
            (place(*at), text![guess.as_ref().map(|guess| guessed(guess, digit)), "write ", digit])
        }
        Kind::Start { value } => (text!["bit 1"], text!["start with ", value]),
        Kind::Square { bits, .. } => {
            (text!["bit ", *bits], text!["square: ", power(text![&call.operands[0]], &exponent_reached(call, step))])
        }
        Kind::Multiply { bits, .. } => (
            text!["bit ", *bits],
            text!["it is 1, so multiply: ", power(text![&call.operands[0]], &exponent_reached(call, step))],
        ),
        Kind::Factor { factor, .. } => (text![factor, "!"], text![]),
        Kind::Division { remainder, .. } => (text!["divide"], text!["remainder ", remainder]),
        Kind::Horner { place: at, .. } => (place(*at as isize), text![]),
        Kind::FractionDigit { place, digit, .. } => (text!["place -", *place], text!["take off ", digit]),
        Kind::Group { place, group, digit } => (text!["group ", place + 1], text![group, " is ", digit]),
        Kind::RomanSymbol { symbol, .. } => (text![*symbol], text!["write ", *symbol]),
        Kind::Bit { place, a, b, bit } => (text!["bit ", *place], text![a, " ", call.operation(), " ", b, " is ", bit]),
        Kind::Shift { bits, .. } => (text!["shift"], text!["the bits become ", bits]),
    }
}

fn guessed(guess: &Guess, digit: &Number) -> Text {
    let scale = (guess.scale.digits != [1]).then(|| text![" (leading digits × ", &guess.scale, ")"]);
    text![
        "guess ",
        &guess.digit,
        " from ",
        &guess.top,
        " ÷ ",
        &guess.by,
        scale,
        if guess.digit == *digit { "; " } else { ", too large; " }
    ]
}
