//! Markdown as GitHub reads it. What has to keep its columns is the terminal's drawing, in a fence.

use super::paper::shortened;
use super::{Style, printable, terminal};
use crate::layout::{Align, Block, Role, Row, Table, Text};

const LONGEST_NUMBER: usize = 60;

pub fn write(blocks: &[Block], style: &Style) -> String {
    let fenced = |block: &Block| {
        let drawing = terminal::draw(std::slice::from_ref(block), &Style { color: false, ..*style });
        let fence = "`".repeat(longest_backticks(&drawing).max(2) + 1);
        format!("{fence}text\n{drawing}{fence}")
    };
    let paragraph = |block: &Block| match block {
        Block::Echo(input) => format!("### {}", code(&printable(input))),
        Block::Narration(words) => escape(&printable(words)),
        Block::Heading(heading) => format!("**{}**", text(heading)),
        Block::Prose(line) | Block::Formula(line) => text(line),
        Block::Table(data) if is_plain(data) => table(data),
        Block::Table(_) | Block::Grid(_) | Block::Tree(_) | Block::Lattice(_) | Block::Plot(_) | Block::Gallery(_) => {
            fenced(block)
        }
        Block::NewPage => "---".to_owned(),
        Block::Indented(blocks) | Block::Scene { blocks, .. } => write(blocks, style),
        Block::Answer { text: answer, beside, bare } => {
            format!("**{}{}** {}", if *bare { "" } else { "= " }, escape(answer), text(beside))
        }
        Block::Space | Block::Data(_) => String::new(),
    };
    blocks
        .iter()
        .map(paragraph)
        .filter(|paragraph| !paragraph.trim().is_empty())
        .map(|paragraph| paragraph.trim().to_owned() + "\n\n")
        .collect()
}

fn is_plain(table: &Table) -> bool {
    table.columns.iter().any(|column| !column.header.is_empty())
        && table.rows.iter().all(|row| matches!(row, Row::Cells(_)))
}

fn table(table: &Table) -> String {
    let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let alignments =
        table.columns.iter().map(|column| if column.align == Align::Right { "---:" } else { "---" }.to_owned());
    let rows = table.rows.iter().filter_map(|row| {
        if let Row::Cells(cells) = row { Some(line(cells.iter().map(text).collect())) } else { None }
    });
    [line(table.columns.iter().map(|column| text(&column.header)).collect()), line(alignments.collect())]
        .into_iter()
        .chain(rows)
        .collect()
}

fn text(text: &Text) -> String {
    let span = |span| match (shortened(span, LONGEST_NUMBER), span.role) {
        (words, Role::Code) => code(&words),
        (words, Role::Struck) => format!("~~{}~~", escape(&words)),
        (words, _) => escape(&words),
    };
    text.spans.iter().filter(|span| !span.text.is_empty()).map(span).collect()
}

fn longest_backticks(text: &str) -> usize {
    text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0)
}

fn code(text: &str) -> String {
    let (fence, padding) = ("`".repeat(longest_backticks(text) + 1), if text.contains('`') { " " } else { "" });
    format!("{fence}{padding}{text}{padding}{fence}")
}

/// Only what could be read as markup is escaped, so that the source stays readable.
fn escape(text: &str) -> String {
    let numbering = text
        .find(|letter: char| !letter.is_ascii_digit())
        .filter(|&at| at > 0 && text[at..].starts_with(['.', ')']) && text[at + 1..].starts_with(' '));
    let escape = |(at, letter): (usize, char)| match letter {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        _ if "\\`*_[]#|~$@".contains(letter) || (at == 0 && "-+=".contains(letter)) || Some(at) == numbering => {
            format!("\\{letter}")
        }
        _ => letter.to_string(),
    };
    text.char_indices().map(escape).collect()
}
