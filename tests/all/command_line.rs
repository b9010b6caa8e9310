//! Flags, scripts, pipes and exit statuses.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::Stdio;

use crate::support::{finish, longhand, project, run};

#[test]
fn sources_run_in_the_order_given() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.lh"), "y * 2").unwrap();
    let finished =
        finish(longhand(folder.path()).args(["-q", "-e", "y = 3", "a.lh", "-", "-e", "-7 + ans"]), "ans + 1");
    assert_eq!((finished.out.as_str(), finished.err.as_str(), finished.status), ("6\n7\n0\n", "", 0));
}

#[test]
fn a_script_reads_as_a_transcript() {
    assert_eq!(
        run(&[], "## One\n## two\n# hidden\n:cutoff 2\n3 * 4  # aside\n").out,
        "One\ntwo\n\n> 3 * 4\n3 × 4 = 12\n1 digit multiplication\n= 12\n"
    );
    assert_eq!(run(&["-q"], "## One\ny = 2\n:reset\n5\nquit\n6\n").out, "5\n");
}

#[test]
fn settings_are_flags() {
    let finished = run(
        &[
            "--algo",
            "karatsuba",
            "--algo",
            "add machine",
            "--base",
            "16",
            "--trace",
            "counts",
            "-e",
            "ff * ff",
            "-e",
            "f + 1",
        ],
        "",
    );
    assert!(
        finished.out.contains("3 digit multiplications") && finished.out.contains("3 digit additions\n= 10"),
        "{}",
        finished.out
    );
}

#[test]
fn exit_statuses() {
    let status = |arguments: &[&str], input: &str| run(arguments, input).status;
    assert_eq!([status(&[], ""), status(&[], "1/0"), status(&["--keep-going"], "1/0\n1")], [0, 1, 1]);
    for wrong in [
        &["--nothing"][..],
        &["--base", "1"],
        &["--algo", "nothing"],
        &["missing.lh"],
        &["src"],
        &["-e", ":load missing.lh"],
    ] {
        assert_eq!(status(wrong, ""), 2, "{wrong:?}");
    }
    assert_eq!(run(&["-q"], "1\n1/0\n3").out, "1\n");
    assert_eq!(run(&["-q", "--keep-going"], "1\n1/0; 2\n3").out, "1\n2\n3\n");
    assert!(run(&["2*3"], "").err.contains("longhand -e '2*3'"));
    assert!(!run(&["lesson2.lh"], "").err.contains("-e"));
}

#[test]
fn colour_width_and_symbols_follow_flags_and_environment() {
    let output = |arguments: &[&str], variables: &[(&str, &str)]| {
        finish(longhand(project()).args(arguments).envs(variables.iter().copied()), "123456789123456789 * 99").out
    };
    assert!(
        !output(&[], &[]).contains('\x1b') && output(&["--color", "always"], &[("NO_COLOR", "1")]).contains('\x1b')
    );
    assert!(output(&["--ascii"], &[]).is_ascii());
    let widest = |text: String| text.lines().map(|line| line.chars().count()).max().unwrap();
    assert!(
        widest(output(&[], &[("COLUMNS", "40")])) <= 40
            && widest(output(&["--width", "90"], &[("COLUMNS", "40")])) > 60
    );
}

#[test]
fn a_parent_program_can_converse() {
    let mut child = longhand(project()).arg("-q").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut lines) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (question, answer) in [("6 * 7\n", "42"), ("ans + 1\r\n(1 +\n", "43"), ("2)\r", "3")] {
        input.write_all(question.as_bytes()).unwrap();
        assert_eq!(lines.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = longhand(project())
        .args(["-q", "-e", "10^1000000"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let output =
        longhand(project()).args(["-e", "1 + 1"]).stdout(fs::File::create("/dev/full").unwrap()).output().unwrap();
    assert!(output.status.code() == Some(2) && String::from_utf8(output.stderr).unwrap().contains("no space left"));
    assert_eq!(run(&["-e", ":save! /dev/full"], "").status, 2);
}

#[test]
fn loads_are_found_beside_their_script_and_cannot_loop() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("lessons")).unwrap();
    for (name, script) in [
        ("main.lh", ":load my part.lh\ny"),
        ("my part.lh", "y = 4"),
        ("loop.lh", ":load loop.lh"),
        ("bad.lh", "y = 9\n1/0"),
    ] {
        fs::write(folder.path().join("lessons").join(name), script).unwrap();
    }
    let run = |arguments: &[&str]| finish(longhand(folder.path()).arg("-q").args(arguments), "");
    assert_eq!(run(&["lessons/main.lh"]).out, "4\n");
    let looped = run(&["lessons/loop.lh"]);
    assert!(looped.status == 1 && looped.err.contains("16 files"));
    let failed = run(&["--keep-going", "-e", "y = 1; :load lessons/bad.lh; y"]);
    assert!(failed.out == "1\n" && failed.err.contains("bad.lh:2:2"));
}

#[test]
fn packagers_get_a_version_completions_and_a_manual_page() {
    assert_eq!(run(&["--version"], "").out, concat!("longhand ", env!("CARGO_PKG_VERSION"), "\n"));
    assert!(["bash", "zsh", "fish"].iter().all(|shell| run(&["--completions", shell], "").out.contains("keep-going")));
    assert!(run(&["--manpage"], "").out.contains(".TH longhand 1"));
}

#[test]
fn a_calculation_that_looks_like_a_flag_gets_the_hint() {
    let finished = run(&["-5+3"], "");
    assert!(finished.status == 2 && finished.err.contains("longhand -e '-5+3'"), "{}", finished.err);
}
