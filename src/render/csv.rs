//! A report's table, for a spreadsheet.

use super::Style;
use crate::layout::{self, Row, Text};
use crate::session::{Content, Outcome};

/// `None` for anything but a report with a table of data.
pub fn csv(outcome: &Outcome) -> Option<String> {
    let Content::Report(_) = outcome.content else { return None };
    let figure = layout::figure(outcome, Style::default().page());
    let table = figure.table()?;
    let mut writer = ::csv::Writer::from_writer(Vec::new());
    writer.write_record(table.columns.iter().map(|column| column.header.plain())).ok()?;
    for row in &table.rows {
        if let Row::Cells(cells) = row {
            writer
                .write_record(
                    (0..table.columns.len()).map(|index| cells.get(index).map(Text::plain).unwrap_or_default()),
                )
                .ok()?;
        }
    }
    String::from_utf8(writer.into_inner().ok()?).ok()
}
