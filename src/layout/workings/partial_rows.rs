//! Schoolbook multiplication: each partial row under its own carries, and then their sum.

use crate::eval::Placing;
use crate::layout::grid::{RowWriter, digit_at};
use crate::layout::words::brief_counts;
use crate::layout::{Block, Grid, Role, View};
use crate::trace::{Call, Kind, Number, Words};

pub fn draw(view: View<'_>, call: &Call, placing: &Placing) -> Vec<Block> {
    let (a, b) = (&call.operands[0], &call.operands[1]);
    let places = |index: usize| placing.operands.get(index).copied().unwrap_or(0);
    let digits = call.result.len().max(a.len() + b.len() - 1).max(placing.result + 1);
    let mut grid = Grid::new(1 + digits, view.page.width, "row");
    let units = digits;
    let number = |row: RowWriter<'_>, number: &Number, places: usize, role: Role| {
        row.places(units, number.len().max(places + 1), |place| Some(digit_at(number, place).role(role))).point(
            units,
            places,
            view.point(),
        );
    };
    number(grid.row(0), a, places(0), Role::Plain);
    number(grid.row(0).symbol(0, "×"), b, places(1), Role::Plain);
    grid.rule(0..units + 1);

    let has_sum = call.steps.iter().any(|step| matches!(step.kind, Kind::Sum { .. }));
    for entry in call.steps_and_gap() {
        let Some((index, step)) = entry else {
            grid.gap(call.omitted.steps - u64::from(!has_sum));
            continue;
        };
        let Kind::Row { place, digit, product, carries } = &step.kind else { continue };
        // The last product's carry is not noted above: it is written down as the row's first digit.
        small_carries(&mut grid, index + 1, units - place, carries, a.len()).map(|row| row.item(index));
        let row = grid.row(index + 1).item(index).note(text![a, " × ", digit]).note(brief_counts(step.counts));
        if b.len() == 1 {
            number(row, &call.result, placing.result, Role::Answer);
            return vec![Block::Grid(grid)];
        }
        row.symbol(0, if place + 1 == b.len() { "+" } else { "" }).number(units - place, product, Role::Partial);
    }

    let (last, counts) =
        (call.steps.len(), call.steps.last().filter(|_| has_sum).map(|step| brief_counts(step.counts)));
    if let Some(row) = call.carries.as_ref().and_then(|carries| small_carries(&mut grid, last, units, carries, digits))
    {
        row.note("carries of the sum");
    }
    grid.rule(0..units + 1);
    number(grid.row(last).note("sum of the rows").note(counts), &call.result, placing.result, Role::Answer);
    vec![Block::Grid(grid)]
}

/// A row of the carries into the lowest `count` places, if there are any.
fn small_carries<'a>(
    grid: &'a mut Grid,
    step: usize,
    units: usize,
    carries: &Words,
    count: usize,
) -> Option<RowWriter<'a>> {
    let values = &carries.values[..count.min(carries.values.len())];
    let carry = |place: usize| (values[place] > 0).then(|| text![carries.at(place)].role(Role::Carry));
    values.iter().any(|&carry| carry > 0).then(|| grid.small_row(step).places(units, values.len(), carry))
}
