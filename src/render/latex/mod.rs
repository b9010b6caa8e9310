//! LaTeX for `pdflatex`. It defines no commands of its own, so a working can be copied into any
//! document that loads the same packages.

mod characters;
mod drawings;
mod gallery;
mod tables;

use characters::escape;

use super::paper::shortened;
use super::printable;
use crate::layout::{Block, Role, Span, Text};

pub const OPENING: &str = r"\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
% A working needs only these:
\usepackage{amssymb,array,graphicx,longtable,tikz,xcolor}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5ex}
\raggedbottom
\begin{document}
\raggedright\null\vspace{-\baselineskip}

";
pub const CLOSING: &str = "\\end{document}\n";

/// The characters that fit a line of the page.
const WIDTH: usize = 92;
const LONGEST_NUMBER: usize = 30;

/// TeX reads a line at a time, and holds a paragraph whole. Text is broken this often to suit both.
const RUN: usize = 10;
const PARAGRAPH: usize = 20_000;

pub fn write(blocks: &[Block]) -> String {
    match blocks {
        [] | [Block::Narration(_)] => all(blocks),
        _ => format!("% ---- one working ----\n{}\n", all(blocks)),
    }
}

fn all(blocks: &[Block]) -> String {
    blocks.iter().map(block).filter(|latex| !latex.is_empty()).map(|latex| latex + "\\par\n").collect()
}

fn block(block: &Block) -> String {
    match block {
        Block::Space | Block::Data(_) => String::new(),
        Block::Echo(input) => format!(
            "\\bigskip\\pagebreak[2]{{\\large\\ttfamily\\bfseries {}}}\\par\\nopagebreak\\vspace{{-1.6ex}}\\textcolor{{black!30}}{{\\rule{{\\linewidth}}{{0.4pt}}}}\\nopagebreak",
            breakable(&printable(input))
        ),
        Block::Narration(words) => format!("\\medskip {}", breakable(&printable(words))),
        Block::Heading(line) => format!("\\textbf{{{}}}\\nopagebreak", text(line, LONGEST_NUMBER)),
        Block::Prose(line) | Block::Formula(line) => text(line, LONGEST_NUMBER),
        Block::Gallery(cards) => gallery::gallery(cards),
        Block::NewPage => "\\clearpage".to_owned(),
        Block::Grid(grid) => tables::grid(grid),
        Block::Table(table) => tables::table(table),
        Block::Tree(tree) => drawings::tree(tree),
        Block::Lattice(lattice) => drawings::lattice(lattice),
        Block::Plot(plot) => drawings::plot(plot),
        Block::Indented(blocks) | Block::Scene { blocks, .. } => all(blocks),
        Block::Answer { text: answer, beside, bare } => {
            format!(
                "\\nopagebreak{{\\bfseries\\color{{green!45!black}}{}{}}}\\quad {}",
                if *bare { "" } else { "= " },
                breakable(answer),
                text(&beside.clone().role(Role::Note), LONGEST_NUMBER)
            )
        }
    }
}

/// Lets a long word, such as a number, run on to further lines.
fn breakable(text: &str) -> String {
    let word = |word: &str| {
        let letters: Vec<char> = word.chars().collect();
        let runs = |part: &[char]| {
            part.chunks(if letters.len() > WIDTH / 2 { RUN } else { WIDTH })
                .map(|run| escape(&String::from_iter(run)))
                .collect::<Vec<_>>()
                .join("\\allowbreak%\n")
        };
        letters.chunks(PARAGRAPH).map(runs).collect::<Vec<_>>().join("\\par\n")
    };
    let words: Vec<String> = text.split(' ').map(word).collect();
    words.chunks(200).map(|line| line.join(" ")).collect::<Vec<_>>().join("\n")
}

fn span(span: &Span, longest: usize) -> String {
    let words = escape(&shortened(span, longest));
    // A change of colour swallows the spaces after it.
    let guard = if words.starts_with(' ') { "{}" } else { "" };
    let coloured = |color: &str| format!("\\textcolor{{{color}}}{{{guard}{words}}}");
    match span.role {
        Role::Plain => words,
        Role::Heading => format!("\\textbf{{{words}}}"),
        Role::Current | Role::InUse => format!("\\textbf{{{}}}", coloured("blue!65!black")),
        Role::Note => coloured("black!60"),
        Role::Carry => coloured("violet"),
        Role::Borrow | Role::Fails => coloured("red!75!black"),
        Role::Partial => coloured("blue!65!black"),
        Role::Answer => format!("\\textbf{{{}}}", coloured("green!45!black")),
        Role::Blank => {
            format!("\\rule{{0pt}}{{3.2ex}}\\rule[-0.4ex]{{{:.1}em}}{{0.3pt}}", 0.6 * span.text.chars().count() as f64)
        }
        Role::Holds => coloured("green!45!black"),
        Role::Code => {
            format!("\\texttt{{{}{}}}", "~".repeat(words.len() - words.trim_start().len()), words.trim_start())
        }
        Role::Struck => {
            format!("{{\\sbox0{{{words}}}\\rlap{{\\color{{red!75!black}}\\rule[0.65ex]{{\\wd0}}{{0.7pt}}}}\\usebox0}}")
        }
    }
}

fn text(text: &Text, longest: usize) -> String {
    let mut runs: Vec<Span> = Vec::new();
    for part in text.spans.iter().filter(|span| !span.text.is_empty()) {
        let words = shortened(part, longest);
        match runs.last_mut().filter(|run| run.role == part.role) {
            Some(run) => run.text += &words,
            None => runs.push(Span { text: words.into_owned(), role: part.role, ..Span::default() }),
        }
    }
    runs.iter().map(|run| span(run, longest)).collect()
}

fn width(text: &Text, longest: usize) -> usize {
    text.spans.iter().map(|span| shortened(span, longest).chars().count()).sum()
}
