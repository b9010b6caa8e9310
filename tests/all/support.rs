//! Ways to run Longhand and read what it says.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use longhand::{Format, Outcome, Session, Style, render};

pub struct Finished {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn longhand(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_longhand"));
    command.current_dir(folder);
    for name in ["COLUMNS", "NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE"] {
        command.env_remove(name);
    }
    command
}

pub fn finish(command: &mut Command, input: impl AsRef<[u8]>) -> Finished {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    let writer = std::thread::spawn(move || drop(stdin.write_all(&input)));
    let output = child.wait_with_output().unwrap();
    writer.join().unwrap();
    Finished {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Finished {
    finish(longhand(project()).args(arguments), input)
}

pub fn last(script: &str) -> Outcome {
    Session::default().run(script).unwrap_or_else(|error| panic!("{script}: {error}")).pop().unwrap()
}

pub fn at_width(outcome: &Outcome, width: usize) -> String {
    let mut style = Style::default();
    style.width = width;
    render(outcome, &style)
}

pub fn text(script: &str) -> String {
    at_width(&last(script), 80)
}

/// The text with every run of spaces and line breaks made one space.
pub fn words(script: &str) -> String {
    text(script).split_whitespace().collect::<Vec<_>>().join(" ")
}

pub fn json(script: &str) -> serde_json::Value {
    let mut style = Style::default();
    style.format = Format::Json;
    serde_json::from_str(&render(&last(script), &style)).unwrap()
}

/// Each script's last answer, on both paths.
#[track_caller]
pub fn answers(cases: &[(&str, &str)]) {
    for (script, wanted) in cases {
        for trace in ["off", "work"] {
            assert_eq!(
                last(&format!(":trace {trace}\n{script}")).answer().as_deref(),
                Some(*wanted),
                "{script} with trace {trace}"
            );
        }
    }
}

/// Each script fails on both paths, with these words in its message or its hint.
#[track_caller]
pub fn refuses(cases: &[(&str, &str)]) {
    for (script, wanted) in cases {
        for trace in ["off", "work"] {
            let Err(error) = Session::default().run(&format!(":trace {trace}\n{script}")) else {
                panic!("{script:.80} was accepted")
            };
            let said = format!("{error} {}", error.hint().unwrap_or(""));
            assert!(said.contains(wanted), "{script:.80}: {said}");
        }
    }
}

#[track_caller]
pub fn says(script: &str, phrases: &[&str]) {
    let said = words(script);
    for phrase in phrases {
        assert!(said.contains(phrase), "no `{phrase}` in\n{}", text(script));
    }
}
