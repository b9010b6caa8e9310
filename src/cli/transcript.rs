//! The outcomes of a session, kept for `:export`.

use std::collections::VecDeque;
use std::path::Path;

use crate::error::{Error, Result};
use crate::eval::Settings;
use crate::render::{Format, Style, csv, render};
use crate::session::{Content, Outcome, Session};

/// The earliest outcomes go once they all hold this many bytes, so that a long script's memory stays level.
const MOST_KEPT: usize = 16 << 20;

#[derive(Default)]
pub struct Transcript {
    entries: VecDeque<(Entry, usize)>,
    weight: usize,
    dropped: u64,
}

enum Entry {
    Outcome(Outcome),
    /// These depend on nothing but the settings, so their outcomes can be made when they are wanted.
    PlainLines(String, Settings),
}

impl Transcript {
    pub fn add(&mut self, outcome: Outcome) {
        if !matches!(outcome.content, Content::Confirmation(_)) {
            let weight = outcome.weight();
            self.keep(Entry::Outcome(outcome), weight);
        }
    }

    pub fn add_plain_lines(&mut self, lines: &str, settings: &Settings) {
        let weight = lines.len() + memchr::memchr_iter(b'\n', lines.as_bytes()).count() * Outcome::LEAST_WEIGHT;
        self.keep(Entry::PlainLines(lines.to_owned(), *settings), weight);
    }

    fn keep(&mut self, entry: Entry, weight: usize) {
        self.weight += weight;
        while self.weight > MOST_KEPT
            && let Some((_, earliest)) = self.entries.pop_front()
        {
            (self.weight, self.dropped) = (self.weight - earliest, self.dropped + 1);
        }
        self.entries.push_back((entry, weight));
    }

    /// The contents of a file with this name, and whether that is the whole transcript.
    pub fn export(&self, path: &Path, style: Style) -> Result<(String, bool)> {
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv")) {
            let table =
                |(entry, _): &(Entry, usize)| if let Entry::Outcome(outcome) = entry { csv(outcome) } else { None };
            let table = self.entries.iter().rev().find_map(table).map(|table| (table, true));
            return table.ok_or_else(|| {
                Error::new("there is no table to export yet").with_hint("make one first, with `:compare` or `:growth`")
            });
        }
        let format = Format::of_file(path).ok_or_else(|| {
            Error::new("`:export` does not know this kind of file")
                .with_hint("end its name with .html, .tex, .md, .txt, .json or .csv")
        })?;
        let style = Style { format, ascii: style.ascii, ..Style::default() };
        let mut parts = Vec::new();
        for (entry, _) in &self.entries {
            match entry {
                Entry::Outcome(outcome) => parts.push(render(outcome, &style)),
                Entry::PlainLines(lines, settings) => {
                    parts.extend(Session::new(*settings).run(lines)?.iter().map(|outcome| render(outcome, &style)))
                }
            }
        }
        parts.retain(|part| !part.is_empty());
        let (opening, closing) = format.frame();
        Ok((
            format!("{opening}{}{closing}", parts.join(if format == Format::Text { "\n" } else { "" })),
            self.dropped == 0,
        ))
    }
}
