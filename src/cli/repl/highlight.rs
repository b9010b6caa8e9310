//! Colours a line as it is typed. The line is usually unfinished, so this goes by the look of each
//! word and does not parse.

use crate::eval::functions;
use crate::layout::Role;
use crate::render::paint;
use crate::syntax::is_keyword;

/// `cursor` marks the bracket at or just before it, and its partner.
pub fn colored(line: &str, cursor: Option<usize>) -> String {
    let (pairs, strays) = brackets(line);
    let touches = |at: usize| pairs.iter().find(|pair| pair.contains(&at));
    let marked = cursor.and_then(|cursor| touches(cursor).or_else(|| touches(cursor.checked_sub(1)?)));
    let (mut output, mut at) = (String::new(), 0);
    while let Some(first) = line[at..].chars().next() {
        let (before, rest) = (&line[..at], &line[at..]);
        let run = |is_part: fn(char) -> bool| {
            first.len_utf8()
                + rest[first.len_utf8()..].find(|letter| !is_part(letter)).unwrap_or(rest.len() - first.len_utf8())
        };
        let (length, role) = match first {
            '#' if before.is_empty() || before.ends_with(char::is_whitespace) => {
                (run(|letter| letter != '\n'), Role::Note)
            }
            ':' if before.trim_end_matches(' ').is_empty() || before.trim_end_matches(' ').ends_with([';', '\n']) => {
                (run(char::is_alphabetic), Role::Carry)
            }
            _ if first.is_numeric() => {
                (run(|letter| letter.is_alphanumeric() || "_.#:".contains(letter)), Role::Partial)
            }
            _ if first.is_alphabetic() => {
                let length = run(|letter| letter.is_alphanumeric() || letter == '_');
                (
                    length,
                    if is_keyword(&rest[..length]) || functions::named(&rest[..length]).is_some() {
                        Role::Carry
                    } else {
                        Role::Plain
                    },
                )
            }
            _ if marked.is_some_and(|pair| pair.contains(&at)) => (1, Role::Current),
            _ if strays.contains(&at) => (1, Role::Fails),
            _ => (first.len_utf8(), Role::Plain),
        };
        output += &paint(&rest[..length], role);
        at += length;
    }
    output
}

/// The positions of the brackets that pair up, and of closing ones that do not.
fn brackets(line: &str) -> (Vec<[usize; 2]>, Vec<usize>) {
    let (mut open, mut pairs, mut strays) = (Vec::new(), Vec::new(), Vec::new());
    for (at, bracket) in line.match_indices(['(', '[', ')', ']']) {
        match bracket {
            "(" | "[" => open.push(at),
            _ => match open.pop() {
                Some(start) => pairs.push([start, at]),
                None => strays.push(at),
            },
        }
    }
    (pairs, strays)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bracket_at_the_cursor_is_marked_with_its_partner() {
        let [open, close] = ["(", ")"].map(|bracket| paint(bracket, Role::Current));
        assert_eq!(colored("(a(b))", Some(6)), format!("{open}a(b){close}"));
        assert_eq!(colored("(a(b))", Some(2)), format!("(a{open}b{close})"));
        assert_eq!(colored("(a(b))", None), "(a(b))");
        assert_eq!(colored("a)", None), format!("a{}", paint(")", Role::Fails)));
    }
}
