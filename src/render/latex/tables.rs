//! Grids and tables, as `longtable`s, which may run over pages.

use super::{LONGEST_NUMBER, WIDTH, all, span, text, width};
use crate::layout::{Align, Grid, Marks, Role, Row, Span, Table, left_out, plural};
use crate::render::paper::{self, Slot};

/// A grid of no more rows than this is kept on one page.
const SHORT: usize = 36;

fn environment(columns: &str, body: &str, is_short: bool) -> String {
    match is_short {
        true => format!("\\smallskip\\quad\\begin{{tabular}}{{{columns}}}\n{body}\\end{{tabular}}\\par\\smallskip"),
        false => format!(
            "\\setlength{{\\LTpre}}{{1ex}}\\setlength{{\\LTpost}}{{1ex}}\\setlength{{\\LTleft}}{{1em}}\\begin{{longtable}}{{{columns}}}\n{body}\\end{{longtable}}"
        ),
    }
}

pub fn grid(grid: &Grid) -> String {
    drawn_grid(grid, |columns, body| environment(columns, body, grid.rows.len() <= SHORT))
}

/// As one box, which can be scaled.
pub fn boxed_grid(grid: &Grid) -> String {
    drawn_grid(grid, |columns, body| format!("\\begin{{tabular}}[b]{{{columns}}}\n{body}\\end{{tabular}}"))
}

/// A cell of a grid that is to be written in: a square, or a low one for a carry.
fn square(content: &str, span: &Span, is_small: bool) -> String {
    let (width, height) = (0.55 + 0.9 * span.text.chars().count().max(1) as f64, if is_small { 0.9 } else { 1.5 });
    let strut = format!("\\rule[-0.4em]{{0pt}}{{{height}em}}");
    match span.role {
        Role::Blank => {
            format!("\\textcolor{{black!{}}}{{\\framebox[{width:.2}em]{{{strut}}}}}", if is_small { 20 } else { 45 })
        }
        _ => format!("\\makebox[{width:.2}em]{{{strut}{content}}}"),
    }
}

fn drawn_grid(grid: &Grid, environment: impl Fn(&str, &str) -> String) -> String {
    let is_squared = paper::has_blanks(grid);
    let cells = || grid.rows.iter().filter(|row| !matches!(row.marks, Marks::Small(_))).flat_map(|row| row.cells());
    let digit = cells()
        .map(|cell| cell.span.text.chars().count() + cell.carried.as_ref().map_or(0, |span| span.text.len().min(12)))
        .max()
        .unwrap_or(1)
        + 1;
    let margin = grid.rows.iter().map(|row| width(&row.margin, 12)).max().unwrap_or(0);
    let columns = paper::columns(grid, (WIDTH - 8 - margin) / digit);
    let note_width =
        |index: usize| grid.rows.iter().filter_map(|row| row.notes.get(index)).map(|note| width(note, 12) + 3).max();
    let room = WIDTH.saturating_sub(columns.len() * digit + margin);
    let notes = (0..2)
        .take_while(|&count| {
            note_width(count).is_some() && (0..=count).filter_map(note_width).sum::<usize>() * 4 / 5 <= room
        })
        .count();

    let mut body = String::new();
    for row in paper::rows(grid, &columns) {
        let row = match row {
            Ok(row) => row,
            Err(count) => {
                body += &format!(
                    "&\\multicolumn{{{}}}{{l}}{{\\rlap{{\\small {}}}}}\\\\\n",
                    columns.len(),
                    text(&left_out(count, grid.noun), 12)
                );
                continue;
            }
        };
        let slots = paper::slots(row, &columns);
        body += &match row.marks {
            Marks::Rule | Marks::Corner(_) | Marks::Gap(_) => {
                let ruled: Vec<usize> = (0..slots.len())
                    .filter(|&index| matches!(slots[index], Slot::Covered))
                    .skip(usize::from(matches!(row.marks, Marks::Corner(_))))
                    .collect();
                ruled
                    .first()
                    .zip(ruled.last())
                    .map(|(first, last)| {
                        format!(
                            "\\cline{{{}-{}}}{}\n",
                            first + 2,
                            last + 2,
                            if is_squared { "\\noalign{\\vskip\\arrayrulewidth}" } else { "" }
                        )
                    })
                    .unwrap_or_default()
            }
            Marks::Cells(_) | Marks::Small(_) => {
                let size = if matches!(row.marks, Marks::Small(_)) { "\\scriptsize " } else { "" };
                let cells = slots.iter().zip(&columns).map(|slot| match slot {
                    (Slot::Cell(cell), _) if cell.span.text == "│" => {
                        format!("\\multicolumn{{1}}{{r|}}{{{}}}", if is_squared { "\\enspace" } else { "" })
                    }
                    (Slot::Cell(cell), _) => {
                        let carried = cell
                            .carried
                            .as_ref()
                            .map(|carried| format!("\\textsuperscript{{{}}}", span(carried, 12)))
                            .unwrap_or_default();
                        let digit = format!("{size}{carried}{}", span(&cell.span, 24));
                        match (is_squared, cell.point) {
                            (true, point) => {
                                square(&digit, &cell.span, !size.is_empty())
                                    + &point
                                        .map(|mark| format!("\\makebox[0pt]{{\\textbf{{{mark}}}}}"))
                                        .unwrap_or_default()
                            }
                            (false, Some(mark)) => format!("{digit}\\rlap{{\\kern0.1em{mark}}}"),
                            (false, None) => digit,
                        }
                    }
                    (Slot::Covered, None) => "\\ldots".to_owned(),
                    _ => String::new(),
                });
                let notes = row.notes.iter().take(notes).map(|note| format!("\\quad\\footnotesize {}", text(note, 12)));
                [text(&row.margin, 12)].into_iter().chain(cells).chain(notes).collect::<Vec<_>>().join(" & ")
                    + if size.is_empty() || is_squared { " \\\\\n" } else { " \\\\[-0.7ex]\n" }
            }
        };
    }
    let hidden = grid.columns - columns.iter().flatten().count();
    let remark =
        if hidden > 0 { format!("\\ldots{{}} stands for {}", plural(hidden as u64, "column")) } else { String::new() };
    // Squares shrink with their type, until the widest grid fits the line.
    let size = (285.0 / (columns.len() * digit.max(2) / 2 + margin) as f64).min(12.0);
    let spacing = match is_squared {
        true => format!(
            r"\fontsize{{{size:.1}}}{{{size:.1}}}\selectfont\tabcolsep=0pt\fboxsep=0pt\arrayrulewidth=1pt\def\arraystretch{{0}}"
        ),
        false => r"\setlength{\tabcolsep}{0.24em}".to_owned(),
    };
    format!("{{{spacing}{}}}{remark}", environment(&format!("r*{{{}}}{{r}}ll", columns.len()), &body))
}

pub fn table(table: &Table) -> String {
    let count = table.columns.len();
    let natural = |longest: usize| -> Vec<usize> {
        let cells = |index: usize| {
            table.rows.iter().filter_map(move |row| if let Row::Cells(cells) = row { cells.get(index) } else { None })
        };
        (0..count)
            .map(|index| {
                cells(index).chain([&table.columns[index].header]).map(|cell| width(cell, longest)).max().unwrap_or(0)
            })
            .collect()
    };
    let extent = |widths: &[usize]| widths.iter().map(|width| width + 2).sum::<usize>();
    let longest = [LONGEST_NUMBER, 20].into_iter().find(|&longest| extent(&natural(longest)) <= WIDTH).unwrap_or(14);
    let (whole, mut widths) = (natural(longest), natural(longest));
    while extent(&widths) > WIDTH
        && let Some(widest) = (0..count)
            .filter(|&index| table.columns[index].align != Align::Right && widths[index] > 15)
            .max_by_key(|&index| widths[index])
    {
        widths[widest] -= 1;
    }
    let specification = |index: usize| match table.columns[index].align {
        _ if widths[index] < whole[index] => format!(
            ">{{\\raggedright\\arraybackslash}}p{{{:.3}\\linewidth}}",
            widths[index] as f64 / (WIDTH + 4) as f64
        ),
        Align::Right => "r".to_owned(),
        _ => "l".to_owned(),
    };
    let columns: String = (0..count).map(specification).collect();
    let line = |cells: &mut dyn Iterator<Item = String>| cells.collect::<Vec<_>>().join(" & ") + " \\\\\n";

    // A figure cannot stand inside a long table, so the table stops for it and starts again.
    let (mut latex, mut body) = (String::new(), String::new());
    if table.columns.iter().any(|column| !column.header.is_empty()) {
        body = line(&mut table.columns.iter().map(|column| format!("\\textit{{{}}}", text(&column.header, longest))))
            + "\\hline\n";
    }
    let close = |body: &mut String| match std::mem::take(body) {
        body if body.is_empty() => body,
        body => format!(
            "{{\\small\\setlength{{\\tabcolsep}}{{0.45em}}{}}}",
            environment(&columns, &body, body.lines().count() <= SHORT / 3)
        ),
    };
    for row in &table.rows {
        match row {
            Row::Cells(cells) => body += &line(&mut cells.iter().map(|cell| text(cell, longest))),
            Row::Rule(columns) => body += &format!("\\cline{{{}-{}}}\n", columns.start + 1, columns.end),
            Row::Across(from, words) => {
                let share = 0.93 - extent(&widths[..*from]) as f64 / WIDTH as f64;
                body += &format!(
                    "{}\\multicolumn{{{}}}{{l}}{{\\rlap{{\\parbox[t]{{{share:.2}\\linewidth}}{{\\raggedright {}\\strut}}}}}}\\\\\n",
                    "& ".repeat(*from),
                    count - from,
                    text(words, longest)
                );
            }
            Row::Blocks(_, blocks) if blocks.is_empty() => {}
            Row::Blocks(_, blocks) => latex += &(close(&mut body) + &all(blocks)),
        }
    }
    latex + &close(&mut body)
}
