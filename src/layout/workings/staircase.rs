//! Long division: the bracket, the quotient above it, and the staircase of subtractions.

use crate::eval::Placing;
use crate::layout::grid::{RowWriter, digit_at};
use crate::layout::{Block, Grid, Role, Text, View};
use crate::trace::{Call, Kind, Number, Pen, Step};

/// The top of a division. The dividend's digits start in column 1.
pub struct Bracket {
    pub grid: Grid,
    /// The column of the last digit that the dividend was given with.
    units: usize,
}

impl Bracket {
    /// Writes the quotient and the top of the bracket. `remark` goes beside the quotient.
    pub fn new(view: View<'_>, call: &Call, dividend: &Number, placing: &Placing, remark: Text) -> Self {
        let (kept, further) = (placing.result, call.points.places);
        let units = dividend.len().max(kept + 1);
        let last = units + further;
        let mut grid = Grid::new(last + 1, view.page.width, "step");
        if call.points.cycle > 0 {
            grid.rule(last + 1 - call.points.cycle..last + 1).note("repeats");
        }
        let found_at = |place: isize| {
            let is_found = |step: &Step| matches!(step.kind, Kind::QuotientDigit { place: at, .. } | Kind::KnuthDigit { place: at, .. } if at <= place);
            call.steps.iter().position(is_found).map_or(call.steps.len(), |index| index + 1)
        };
        let digit = |place: usize| {
            Some(digit_at(&call.result, place).role(Role::Answer).at_step(found_at(place as isize - further as isize)))
        };
        grid.row(0)
            .places(last, call.result.len().max(kept + further + 1), digit)
            .point(last, kept + further, view.point())
            .note(remark);
        grid.corner(0..last + 1);
        Self { grid, units }
    }

    pub fn column(&self, place: isize) -> usize {
        self.units.saturating_add_signed(-place)
    }

    /// Writes the divisor, and the dividend with the zeros that are brought down after it.
    pub fn write_question(&mut self, view: View<'_>, [dividend, divisor]: [&Number; 2], kept: usize) -> RowWriter<'_> {
        let last = self.grid.columns - 1;
        let further = last - self.units;
        let digit = |place: usize| {
            Some(
                place
                    .checked_sub(further)
                    .map_or_else(|| text!["0"].role(Role::Note), |place| digit_at(dividend, place)),
            )
        };
        self.grid.row(0).margin(divisor).symbol(0, "│").places(last, last, digit).point(
            last,
            kept + further,
            view.point(),
        )
    }

    /// Writes a number with a sign before it and a rule under it, which is as wide as `over` digits.
    pub fn take(&mut self, (step, column): (usize, usize), sign: &str, number: &Number, over: usize, note: Text) {
        let first = column + 1 - number.len().max(over);
        self.grid.row(step).item(step).symbol(first - 1, sign).number(column, number, Role::Partial).note(note);
        self.grid.rule(first..column + 1).item(step);
    }
}

pub fn remainder_remark(call: &Call) -> Text {
    let remainder = call.remainder.as_ref().filter(|remainder| !remainder.is_zero() && call.points.places == 0);
    text![remainder.map(|remainder| text!["remainder ", remainder])]
}

pub fn draw(view: View<'_>, call: &Call, placing: &Placing) -> Vec<Block> {
    let (a, b) = (&call.operands[0], &call.operands[1]);
    let mut bracket = Bracket::new(view, call, a, placing, remainder_remark(call));
    bracket.write_question(view, [a, b], placing.result);

    // A remainder's line waits for the digits that are brought down beside it. The first line
    // is the dividend itself.
    let (mut waiting, mut is_first) = (None, true);
    for entry in call.steps_and_gap() {
        let Some((index, Step { kind: Kind::QuotientDigit { place, window, digit, product, remainder, .. }, .. })) =
            entry
        else {
            if let Some(line) = waiting.take() {
                write_line(&mut bracket, line, Text::default());
            }
            bracket.grid.gap(call.omitted.steps);
            is_first = false;
            continue;
        };
        let (step, column) = (index + 1, bracket.column(*place));
        let (first, too_small) =
            waiting.take().map_or((column + 1 - window.len(), None), |line: Line<'_>| (line.first, line.too_small));
        let mut line = Line { number: window, first, column, step, too_small };
        if digit.is_zero() {
            line.too_small = Some((window, too_small.map_or(1, |before| before.1 + 1)));
            waiting = (!is_first).then_some(line);
            continue;
        }
        let width = if is_first { window.len() } else { column + 1 - first };
        if !std::mem::take(&mut is_first) {
            write_line(&mut bracket, line, Text::default());
        }
        bracket.take((step, column), "−", product, width, text![digit, " × ", b]);
        waiting = Some(Line { number: remainder, first: column + 1 - remainder.len(), column, step, too_small: None });
    }
    if let Some(line) = waiting {
        let again = (call.points.cycle > 0).then(|| text![line.number, " again: repeats"]);
        write_line(&mut bracket, line, text![again]);
    }
    vec![Block::Grid(bracket.grid)]
}

/// Short division: each remainder is written small before the next digit of the dividend.
pub fn short(view: View<'_>, call: &Call, placing: &Placing) -> Vec<Block> {
    let mut bracket = Bracket::new(view, call, &call.operands[0], placing, remainder_remark(call));
    let (units, mut has_started) = (bracket.units, false);
    let mut row = bracket.write_question(view, [&call.operands[0], &call.operands[1]], placing.result);
    for (index, step) in call.steps.iter().enumerate() {
        let Kind::QuotientDigit { place, digit, remainder, .. } = &step.kind else { continue };
        has_started |= !digit.is_zero() || *place <= 0;
        if has_started && !remainder.is_zero() {
            row = row
                .carried(units.saturating_add_signed(1 - place), text![remainder].role(Role::Carry).at_step(index + 1));
        }
    }
    if call.omitted.steps > 0 {
        bracket.grid.gap(call.omitted.steps);
    }
    vec![Block::Grid(bracket.grid)]
}

/// Algorithm D: the staircase of the scaled numbers, with each guess and any adding back.
pub fn knuth(view: View<'_>, call: &Call) -> Vec<Block> {
    let Some(Kind::Scale { scale, a, b }) = call.steps.first().map(|step| &step.kind) else {
        return vec![Block::Prose(super::one_line(view, call, &Placing::default()))];
    };
    let mut bracket = Bracket::new(view, call, a, &Placing::default(), Text::default());
    bracket.write_question(view, [a, b], 0);
    let mut unscaled = None;
    for entry in call.steps_and_gap() {
        let Some((index, step)) = entry else {
            bracket.grid.gap(call.omitted.steps);
            continue;
        };
        match &step.kind {
            Kind::KnuthDigit { place, window, guess, refined, product, added_back, digit, remainder } => {
                let at @ (step, column) = (index + 1, bracket.column(*place));
                if index > 1 {
                    bracket.grid.row(step).item(step).number(column, window, Role::Plain);
                }
                let refinement = (*refined != guess.digit).then(|| text![", refined to ", refined]);
                bracket.take(
                    at,
                    "−",
                    product,
                    window.len(),
                    text![&guess.top, " ÷ ", &guess.by, ": guess ", &guess.digit, refinement],
                );
                if *added_back {
                    let deficit = Pen(call.base).integer(&(product.value() - window.value()));
                    bracket
                        .grid
                        .row(step)
                        .item(step)
                        .symbol(column - deficit.len(), "-")
                        .number(column, &deficit, Role::Borrow)
                        .note("negative: 1 too many");
                    bracket.take(at, "+", b, 0, text!["add back; the digit is ", digit]);
                }
                if *place == 0 {
                    bracket.grid.row(step).item(step).number(column, remainder, Role::Plain);
                }
            }
            Kind::Unscale { of, remainder } if scale.digits != [1] => {
                unscaled = Some(text!["unscale the remainder: ", of, " ÷ ", scale, " = ", remainder].at_step(index + 1))
            }
            Kind::Unscale { remainder, .. } => {
                unscaled = Some(text!["the remainder is ", remainder].at_step(index + 1))
            }
            _ => {}
        }
    }
    let scaling = match scale.digits[..] {
        [1] => text!["the divisor's first digit is at least half the base, so no scaling is needed"],
        _ => text![
            "scale both by ",
            scale,
            ", so that the divisor's first digit is at least half the base: ",
            a.trimmed(),
            " ÷ ",
            b
        ],
    };
    vec![Block::Prose(scaling), Block::Space, Block::Grid(bracket.grid), Block::Space, Block::Prose(text![unscaled])]
}

/// A remainder, with the digits brought down beside it so far.
struct Line<'a> {
    number: &'a Number,
    first: usize,
    column: usize,
    step: usize,
    /// If some of those digits left it too small to divide: what it was at the last, and how many did.
    too_small: Option<(&'a Number, usize)>,
}

fn write_line(bracket: &mut Bracket, line: Line<'_>, remark: Text) {
    let zeros = line.too_small.map(|(window, zeros)| match zeros {
        1 => text![window, " too small: 0"],
        _ => text![format!("too small: {zeros} zeros")],
    });
    let row = bracket.grid.row(line.step).item(line.step);
    row.places(line.column, line.column + 1 - line.first, |place| Some(digit_at(line.number, place)))
        .note(if remark.is_empty() { text![zeros] } else { remark });
}
