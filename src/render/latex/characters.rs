//! Any text as LaTeX that `pdflatex` sets as written.

/// Accented letters in these ranges are set by LaTeX itself, apart from these few.
const UNKNOWN_TO_LATEX: &str = "\u{a0}\u{ad}ĦħĸĿŀŉŦŧſ";

pub fn escape(text: &str) -> String {
    let (mut latex, mut letters) = (String::with_capacity(text.len()), text.chars().peekable());
    while let Some(letter) = letters.next() {
        if let Some((mark, first)) = script(letter) {
            let rest = std::iter::from_fn(|| {
                letters.next_if(|&next| script(next).is_some_and(|next| next.0 == mark)).and_then(script)
            });
            latex += &format!(
                "\\text{mark}script{{{}}}",
                [first].into_iter().chain(rest.map(|next| next.1)).collect::<String>()
            );
            continue;
        }
        match letter {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => latex.extend(['\\', letter]),
            // Braces keep these from joining in a ligature, or from being read as an option.
            '-' | ',' | '<' | '>' if letters.peek() == Some(&letter) => latex.extend([letter, '{', '}']),
            '[' | ']' | '*' => latex.extend(['{', letter, '}']),
            _ => match (command(letter), mathematics(letter)) {
                (Some(command), _) => latex += &format!("\\{command}{{}}"),
                (_, Some(symbol)) => latex += &format!("\\ensuremath{{{symbol}}}"),
                _ if letter.is_ascii()
                    || "–—‘’“”„€".contains(letter)
                    || (('\u{a1}'..='\u{17f}').contains(&letter) && !UNKNOWN_TO_LATEX.contains(letter)) =>
                {
                    latex.push(letter)
                }
                _ if letter.is_whitespace() => latex.push('~'),
                _ => latex += &format!("{{[}}U+{:04X}{{]}}", letter as u32),
            },
        }
    }
    latex
}

fn script(letter: char) -> Option<(&'static str, char)> {
    let among =
        |scripted: &str| scripted.chars().zip("0123456789-".chars()).find(|pair| pair.0 == letter).map(|pair| pair.1);
    among("⁰¹²³⁴⁵⁶⁷⁸⁹⁻").map(|digit| ("super", digit)).or_else(|| among("₀₁₂₃₄₅₆₇₈₉").map(|digit| ("sub", digit)))
}

fn command(letter: char) -> Option<&'static str> {
    Some(match letter {
        '\\' => "textbackslash",
        '~' => "textasciitilde",
        '^' => "textasciicircum",
        '`' => "textasciigrave",
        '\'' => "textquotesingle",
        '"' => "textquotedbl",
        '…' => "ldots",
        '█' => "rule{0.5em}{1.4ex}",
        _ => return None,
    })
}

fn mathematics(letter: char) -> Option<String> {
    const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega";
    const OTHERS: &str = "×times ÷div ·cdot ⋅cdot ≤leq ≥geq ≠neq ≈approx ≡equiv →rightarrow ←leftarrow ↓downarrow ↑uparrow ✓checkmark ✗times √surd ⌊lfloor ⌋rfloor \
        ⌈lceil ⌉rceil ∞infty ⋮vdots │vert ±pm ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
    let name = match letter {
        _ if letter.is_ascii() => None,
        '−' => return Some("-".to_owned()),
        'α'..='ω' => GREEK.split(' ').nth(letter as usize - 'α' as usize),
        _ => OTHERS.split_whitespace().find_map(|entry| entry.strip_prefix(letter)),
    };
    name.map(|name| format!("\\{name}"))
}
