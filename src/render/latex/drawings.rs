//! Trees, in rules so that they can run over pages; lattices and plots, in TikZ.

use super::{LONGEST_NUMBER, WIDTH, escape, text, width};
use crate::layout::{Lattice, Plot, Role, Text, Tree, ends, left_out};
use crate::render::paper::{Axes, branches, in_box};

const COLORS: [&str; 4] = ["blue!65!black", "violet", "green!45!black", "red!75!black"];
const DASHES: [&str; 3] = ["solid", "dashed", "dotted"];

const UPRIGHT: &str = r"\smash{\rule[-0.3\baselineskip]{0.4pt}{\baselineskip}}";
const HALF_UPRIGHT: &str = r"\smash{\rule[0.5ex]{0.4pt}{0.55\baselineskip}}";
const TURN: &str = r"\rule[0.5ex]{0.8em}{0.4pt}";

pub fn tree(tree: &Tree) -> String {
    let branches = branches(&tree.root);
    let line = |index: Option<usize>| {
        let Some((node, rails)) = index.map(|index| &branches[index]) else {
            return text(&left_out((branches.len() - tree.most_rows.max(2)) as u64, "row"), 0);
        };
        let rail = |(level, &goes_on): (usize, &bool)| match (level + 1 == rails.len(), goes_on) {
            (true, true) => format!("\\makebox[1.3em][l]{{{UPRIGHT}{TURN}}}"),
            (true, false) => format!("\\makebox[1.3em][l]{{{HALF_UPRIGHT}{TURN}}}"),
            (false, _) => format!("\\makebox[1.3em][l]{{{}}}", if goes_on { UPRIGHT } else { "" }),
        };
        let room = WIDTH.saturating_sub(3 * rails.len() + 20).max(20);
        let longest = [LONGEST_NUMBER, 16].into_iter().find(|&longest| width(&node.text, longest) <= room).unwrap_or(8);
        let words = match text(&node.text, longest) {
            words if width(&node.text, longest) > room => {
                format!("\\resizebox{{{:.2}\\linewidth}}{{!}}{{{words}}}", room as f64 / WIDTH as f64)
            }
            words => words,
        };
        let label = if node.label.is_empty() {
            String::new()
        } else {
            format!("\\makebox[4.4em][l]{{{}}}", text(&node.label.clone().role(Role::Note), 0))
        };
        format!(
            "\\mbox{{\\quad{{\\color{{black!50}}{}}}{label}{words}\\qquad\\footnotesize {}}}",
            rails.iter().enumerate().map(rail).collect::<String>(),
            text(&node.note, 0)
        )
    };
    format!(
        "\\smallskip{{\\small\\setlength{{\\parskip}}{{0pt}}\n{}}}\\smallskip",
        ends(branches.len(), tree.most_rows).map(|index| line(index) + "\\par\n").collect::<String>()
    )
}

pub fn lattice(lattice: &Lattice) -> String {
    let (columns, rows) = (lattice.columns.len(), lattice.rows.len());
    let digit =
        |x: f64, y: f64, digit: &Text| format!("\\node at ({x:.2},{y:.2}) {{{}}};\n", text(digit, LONGEST_NUMBER));
    let mut body = format!("\\draw[step=1] (0,0) grid ({columns},{rows});\n");
    let digit_width = lattice.digit_width();
    for (labels, x) in lattice.columns.iter().zip((0..).map(f64::from)) {
        body += &labels.as_ref().map_or_else(
            || digit(x + 0.5, -0.3, &"…".into()),
            |[top, bottom]| digit(x + 0.5, rows as f64 + 0.3, top) + &digit(x + 0.5, -0.3, bottom),
        );
    }
    for (row, y) in lattice.rows.iter().rev().zip((0..).map(f64::from)) {
        let Some(row) = row else {
            body += &digit(-0.35, y + 0.5, &"⋮".into());
            continue;
        };
        body += &(digit(-0.35, y + 0.45, &row.left) + &digit(columns as f64 + 0.35, y + 0.5, &row.right));
        for (digits, x) in row.boxes.iter().zip((0..).map(f64::from)) {
            body.extend(digits.iter().map(|[high, low]| {
                format!(
                    "\\draw[black!50] ({x},{y}) -- +(1,1);\n{}{}",
                    digit(x + 0.27, y + 0.72, &in_box(high)),
                    digit(x + 0.73, y + 0.28, &in_box(low))
                )
            }));
        }
    }
    let side = 0.6 + 0.4 * digit_width as f64;
    let picture = format!("\\begin{{tikzpicture}}[x={side:.1}cm,y={side:.1}cm]\n{body}\\end{{tikzpicture}}");
    let shrink = (16.0 / ((columns + 2) as f64 * side)).min(20.0 / ((rows + 2) as f64 * side));
    if shrink < 1.0 { format!("\\scalebox{{{shrink:.2}}}{{{picture}}}") } else { format!("\\quad{picture}") }
}

pub fn plot(plot: &Plot) -> String {
    let axes = Axes::of(plot);
    let mut body = format!(
        "\\node[above right] at (-0.08,1.02) {{{}}};\n\\node[below] at (0.5,-0.08) {{{}}};\n",
        plot.up, plot.across
    );
    for size in axes.across() {
        body += &format!(
            "\\draw[black!15] ({0:.3},1) -- ({0:.3},0) node[below,black] {{{size}}};\n",
            axes.place((size as f64, 1.0)).0
        );
    }
    for decade in 0..=axes.decades {
        body += &format!(
            "\\draw[black!15] (1,{0:.3}) -- (0,{0:.3}) node[left,black] {{$10^{{{decade}}}$}};\n",
            f64::from(decade) / f64::from(axes.decades)
        );
    }
    for (index, (name, points)) in plot.lines.iter().enumerate().filter(|line| !line.1.1.is_empty()) {
        let pen = format!("thick,{},{}", COLORS[index % COLORS.len()], DASHES[index % DASHES.len()]);
        let points: String =
            points.iter().map(|&point| axes.place(point)).map(|(x, y)| format!("({x:.3},{y:.3})")).collect();
        body += &format!("\\draw[{pen}] plot[mark=*,mark size=1.3pt,mark options=solid] coordinates {{{points}}};\n");
        body += &format!(
            "\\draw[{pen}] (0.02,{:.2}) -- +(0.06,0) node[right] {{{}}};\n",
            0.95 - 0.06 * index as f64,
            escape(name)
        );
    }
    format!("\\quad\\begin{{tikzpicture}}[x=13cm,y=7cm,font=\\footnotesize]\n{body}\\end{{tikzpicture}}")
}
