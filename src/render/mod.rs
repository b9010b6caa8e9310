//! Figures to output, one format to a module. Nothing here knows any algorithm.

mod csv;
mod diagnostic;
mod json;
mod terminal;

pub(crate) use csv::csv;
pub(crate) use diagnostic::{Severity, diagnostic};
pub(crate) use json::error_object;
pub(crate) use terminal::paint;

use crate::layout::{self, Page};
use crate::session::Outcome;

/// An output format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Text for a terminal or a plain file.
    #[default]
    Text,
    /// One JSON object on one line.
    Json,
}

/// How to render. Start from the default, and set what you need.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Style {
    /// The output format.
    pub format: Format,
    /// The longest line of text, in characters. Only an answer may be longer.
    pub width: usize,
    /// Whether text has ANSI colours.
    pub color: bool,
    /// Whether text keeps to ASCII, apart from what the user typed.
    pub ascii: bool,
    pub(crate) screen: Option<usize>,
    pub(crate) interactive: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self { format: Format::Text, width: 100, color: false, ascii: false, screen: None, interactive: false }
    }
}

impl Style {
    pub(crate) const NARROWEST: usize = 20;
    pub(crate) const WIDEST: usize = 1_000_000;

    fn page(&self) -> Page {
        Page {
            width: self.width.clamp(Self::NARROWEST, Self::WIDEST),
            screen: self.screen,
            interactive: self.interactive,
        }
    }
}

/// What the command line would print for an outcome: whole lines, or nothing.
pub fn render(outcome: &Outcome, style: &Style) -> String {
    match style.format {
        Format::Text => terminal::draw(&layout::figure(outcome, style.page()), style),
        Format::Json => json::object(outcome, style),
    }
}
