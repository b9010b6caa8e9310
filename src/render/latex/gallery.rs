//! Cards side by side. Their widths are shares of the line, so they suit any paper.

use super::{all, block};
use crate::layout::Block;
use crate::render::paper::cards_in_a_row;

pub fn gallery(cards: &[Vec<Block>]) -> String {
    let in_a_row = cards_in_a_row(cards);
    let row = |row: &[Vec<Block>]| {
        // A table that runs over pages cannot stand in a box.
        let whole: Vec<String> = row.iter().map(|card| all(card)).collect();
        if in_a_row == 1 && whole[0].contains("{longtable}") {
            return format!("\\bigskip {}", whole[0].replacen("\\par\n", "\\par\\nopagebreak\n", 1));
        }
        let boxed = row.iter().map(|card| {
            let parts: String =
                card.iter().map(shrunk).filter(|part| !part.is_empty()).map(|part| part + "\\par\n").collect();
            format!(
                "\\begin{{minipage}}[t]{{{:.3}\\linewidth}}\\raggedright\n{parts}\\end{{minipage}}",
                1.0 / in_a_row as f64 - 0.02
            )
        });
        format!("\\vspace{{3.5ex}}\\mbox{{{}}}\\par\n", boxed.collect::<Vec<_>>().join("\\hspace{0.02\\linewidth}%\n"))
    };
    cards.chunks(in_a_row).map(row).collect()
}

/// A grid is made smaller if it would run into the next card.
fn shrunk(part: &Block) -> String {
    let Block::Grid(grid) = part else { return block(part) };
    let drawn = super::tables::boxed_grid(grid);
    format!("\\smallskip\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{{drawn}}}")
}
