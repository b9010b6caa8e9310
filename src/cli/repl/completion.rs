//! What Tab offers, from the tables of commands, settings, algorithms and functions.

use rustyline::completion::Pair;

use crate::algorithms::registry::{self, OPERATIONS};
use crate::cli::files;
use crate::eval::functions::FUNCTIONS;
use crate::eval::setting_table;
use crate::practice::request;
use crate::session::lessons::LESSONS;
use crate::session::{Session, commands, help};

/// Where the word under the cursor starts, and what it might become. `line` ends at the cursor.
pub fn candidates(session: &Session, line: &str) -> (usize, Vec<Pair>) {
    let statement = line.rsplit([';', '\n']).next().unwrap_or("").trim_start();
    let command = statement.strip_prefix(':').or(statement.starts_with("help ").then_some(statement));
    let (name, rest) = command.map_or(("", None), |command| {
        command.split_once(' ').map_or((command, None), |(name, rest)| (name, Some(rest)))
    });
    let name = name.trim_end_matches('!').to_lowercase();
    let takes = setting_table::named(&name)
        .map(|setting| setting.takes)
        .or(commands::named(&name).map(|command| command.takes))
        .unwrap_or("");
    if let Some(path) = rest.filter(|_| takes == "FILE") {
        return paths(line, path.trim_start().trim_start_matches('"'));
    }

    let has_options = takes.contains("OPTION")
        && !rest.unwrap_or("").trim_start().starts_with(|letter: char| !letter.is_alphabetic());
    let is_expression = command.is_none() || (takes.contains("EXPR") && !statement.contains(" with ") && !has_options);
    let start =
        line.rfind(|letter: char| !(letter.is_alphanumeric() || letter == '_' || (letter == '-' && !is_expression)));
    let start = start.map_or(0, |at| line.ceil_char_boundary(at + 1));
    let (word, previous) =
        (line[start..].to_lowercase(), line[..start].split_whitespace().last().unwrap_or("").to_lowercase());
    let owned = |words: &mut dyn Iterator<Item = &str>| words.map(str::to_owned).collect::<Vec<String>>();
    let mut words = match rest {
        None if command.is_some() => commands::names().map(|name| format!("{name} ")).collect(),
        _ if is_expression && (previous == "to" || previous == "in") => {
            let targets = ["binary", "octal", "decimal", "hex", "base ", "roman", "fraction", "neg2", "bal3"];
            owned(&mut targets.into_iter().take(if previous == "in" { 5 } else { targets.len() }))
        }
        _ if is_expression => FUNCTIONS
            .iter()
            .map(|function| format!("{}(", function.name))
            .chain(session.state.variables.keys().cloned())
            .chain(["ans".to_owned()])
            .collect(),
        _ if has_options => owned(&mut request::words(statement.contains(','))),
        _ if takes == "LESSON" => owned(&mut LESSONS.iter().map(|lesson| lesson.name)),
        _ if takes.contains("TOPIC") => {
            owned(&mut help::page_names().chain(commands::names()).chain(registry::names()))
        }
        _ => {
            let algorithms = match registry::operation_named(&previous) {
                _ if !takes.contains("NAME") => Vec::new(),
                Some(operation) => owned(&mut registry::for_operation(operation).map(|algorithm| algorithm.name())),
                None => owned(
                    &mut registry::names()
                        .chain(OPERATIONS.iter().map(|pair| pair.0.name()).filter(|_| takes.contains("OP"))),
                ),
            };
            [
                algorithms,
                owned(
                    &mut takes
                        .split('|')
                        .filter(|word| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_lowercase())),
                ),
            ]
            .concat()
        }
    };
    words.retain(|candidate| candidate.to_lowercase().starts_with(&word));
    words.sort();
    words.dedup();
    (start, words.into_iter().map(|word| Pair { display: word.trim_end().to_owned(), replacement: word }).collect())
}

/// rustyline's own completer escapes spaces as a shell would, but a name here is taken as typed.
fn paths(line: &str, path: &str) -> (usize, Vec<Pair>) {
    let (folder, stem) = path.split_at(path.rfind(std::path::is_separator).map_or(0, |at| at + 1));
    let entries = std::fs::read_dir(files::resolve(if folder.is_empty() { "." } else { folder }, None))
        .into_iter()
        .flatten()
        .flatten();
    let names = entries
        .filter_map(|entry| Some(entry.file_name().into_string().ok()? + if entry.path().is_dir() { "/" } else { "" }));
    let mut names: Vec<String> = names
        .filter(|name| {
            name.starts_with(stem)
                && !name.contains(char::is_control)
                && (stem.starts_with('.') || !name.starts_with('.'))
        })
        .collect();
    names.sort();
    (line.len() - stem.len(), names.into_iter().map(|name| Pair { display: name.clone(), replacement: name }).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn offered(line: &str) -> Vec<String> {
        let mut session = Session::default();
        session.run("width = 3").unwrap();
        candidates(&session, line).1.into_iter().map(|pair| pair.replacement).collect()
    }

    #[test]
    fn each_place_offers_its_own_kind_of_word() {
        assert_eq!(offered(":tr"), ["trace "]);
        assert_eq!(offered("1; :TRACE f"), ["full"]);
        assert_eq!(offered(":algo kara"), ["karatsuba"]);
        assert_eq!(offered(":algo pow sq"), ["square-multiply"]);
        assert_eq!(offered("2-wi"), ["width"]);
        assert_eq!(offered("2 × flo"), ["floor("]);
        assert_eq!(offered("9 to ro"), ["roman"]);
        assert_eq!(offered(":help oper"), ["operators"]);
        assert_eq!(offered(":worksheet mu"), ["mul"]);
        assert_eq!(offered(":quiz mul, di"), ["digits"]);
        assert_eq!(offered(":load Cargo.t"), ["Cargo.toml"]);
    }
}
