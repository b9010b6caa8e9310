//! Longhand beside its fastest peers: whole processes, on the same input, with their outputs compared.
//!
//! `cargo bench` runs every row, and `cargo bench -- WORD` those whose name has the word.
//! It needs PARI/GP (`gp`) and GNU `bc`.

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use wait4::Wait4;

type Outcome<T> = Result<T, Box<dyn Error>>;

const LONGHAND: &str = env!("CARGO_BIN_EXE_longhand");
const QUIET: &[&str] = &[LONGHAND, "-q"];
const COUNTS: &[&str] = &[LONGHAND, "--limit", "10^9", "--trace", "counts"];
const GP: &[&str] = &["gp", "-q", "-f", "-s", "500M"];
const BC: &[&str] = &["bc", "-q"];
const LINE: &str = "123456789*987654321+12345";

/// Runs go on, up to this many, until a row has taken this long.
const MOST_RUNS: usize = 1000;
const PATIENCE: Duration = Duration::from_secs(10);

/// A command, and how many times its line is repeated on its standard input.
type Side<'a> = (&'a [&'a str], usize);

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["plain-loop", base] => return plain_loop(base.parse()?),
        ["measure", folder, command @ ..] => return measure(Path::new(folder), command),
        _ => {}
    }
    let itself = std::env::current_exe()?.to_string_lossy().into_owned();
    let (plain, working): (&[&str], &[&str]) = (&[&itself, "plain-loop", "10"], &COUNTS[..3]);
    let product = |length: usize| format!("{}*{}", digits(length, 1), digits(length, 2));
    let rows: [(&str, String, Side<'_>, Side<'_>); 12] = [
        ("multiply 1,000,000 digits; gp", product(1_000_000), (QUIET, 1), (GP, 1)),
        ("3^4000000; gp", "3^4000000".into(), (QUIET, 1), (GP, 1)),
        ("2^6972593 - 1; gp", "2^6972593 - 1".into(), (QUIET, 1), (GP, 1)),
        ("200000!; gp", "200000!".into(), (QUIET, 1), (GP, 1)),
        (
            "divide 2,000,000 digits; gp",
            format!("{}//{}", digits(2_000_000, 3), digits(1_000_000, 4)),
            (QUIET, 1),
            (GP, 1),
        ),
        ("100,000 lines; bc", LINE.into(), (QUIET, 100_000), (BC, 100_000)),
        ("100,000 lines in brackets; bc", format!("({LINE})"), (QUIET, 100_000), (BC, 100_000)),
        ("start, 1+1, exit; bc", "1+1".into(), (QUIET, 1), (BC, 1)),
        ("counts, 10,000 digits; plain loop", product(10_000), (COUNTS, 1), (plain, 1)),
        ("working, 10,000 digits; counts", product(10_000), (working, 1), (COUNTS, 1)),
        ("2^136279841 - 1; gp", "2^136279841 - 1".into(), (QUIET, 1), (GP, 1)),
        ("10,000,000 lines; 100,000 lines", LINE.into(), (QUIET, 10_000_000), (QUIET, 100_000)),
    ];
    println!(
        "| Work; peer | Longhand | Peer | Times as fast | Longhand's peak | Peer's peak |\n| --- | ---: | ---: | ---: | ---: | ---: |"
    );
    for (name, line, ours, theirs) in rows.iter().filter(|row| arguments.iter().all(|word| row.0.contains(word))) {
        let [(our_time, our_peak), (their_time, their_peak)] =
            race(&itself, line, [*ours, *theirs]).map_err(|error| format!("{name}: {error}"))?;
        let ratio = if ours.1 == theirs.1 { format!("{:.2}", their_time / our_time) } else { String::new() };
        println!(
            "| {name} | {:.1} ms | {:.1} ms | {ratio} | {our_peak} MB | {their_peak} MB |",
            our_time * 1e3,
            their_time * 1e3
        );
    }
    Ok(())
}

/// The same digits on every run, by a linear congruential generator.
fn digits(length: usize, seed: u64) -> String {
    let states =
        std::iter::successors(Some(seed), |state| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1)));
    ['7']
        .into_iter()
        .chain(states.skip(1).map(|state| char::from(b'0' + ((state >> 33) % 10) as u8)))
        .take(length)
        .collect()
}

/// Runs the two in turn. Gives each one's median time in seconds, and its peak memory in megabytes.
fn race(itself: &str, line: &str, sides: [Side<'_>; 2]) -> Outcome<[(f64, u64); 2]> {
    let folders = [tempfile::tempdir()?, tempfile::tempdir()?];
    for ((command, repeats), folder) in sides.iter().zip(&folders) {
        // gp spells a whole quotient with a backslash.
        let line = if *command == GP { line.replace("//", "\\") } else { line.to_owned() };
        let mut input = BufWriter::new(File::create(folder.path().join("input"))?);
        (0..*repeats).try_for_each(|_| writeln!(input, "{line}")).and_then(|()| input.flush())?;
    }
    let (start, mut results) = (Instant::now(), [Vec::new(), Vec::new()]);
    while results[0].is_empty() || (results[0].len() < MOST_RUNS && start.elapsed() < PATIENCE) {
        for ((side, folder), results) in sides.iter().zip(&folders).zip(&mut results) {
            let report = Command::new(itself).arg("measure").arg(folder.path()).args(side.0).output()?;
            let text = String::from_utf8(report.stdout)?;
            let (seconds, bytes) =
                text.trim().split_once(' ').ok_or_else(|| String::from_utf8_lossy(&report.stderr).into_owned())?;
            results.push((seconds.parse::<f64>()?, bytes.parse::<u64>()? / 1_000_000));
        }
    }
    let [ours, theirs] = [0, 1].map(|side| fs::read_to_string(folders[side].path().join("output")));
    let (ours, theirs) = (ours?, theirs?);
    let last_answer = |output: &str| output.lines().last().map(|line| line.trim_start_matches("= ").to_owned());
    let is_like_for_like = sides[0].0 == QUIET && sides[0].1 == sides[1].1;
    if ours.is_empty() || if is_like_for_like { ours != theirs } else { last_answer(&ours) != last_answer(&theirs) } {
        return Err("the outputs differ".into());
    }
    Ok(results.map(|mut runs| {
        runs.sort_by(|a, b| a.0.total_cmp(&b.0));
        (runs[runs.len() / 2].0, runs.iter().map(|run| run.1).max().unwrap_or(0))
    }))
}

/// Runs one command from a small process of its own, since a child's peak memory starts at its parent's.
fn measure(folder: &Path, command: &[&str]) -> Outcome<()> {
    let (input, output) = (File::open(folder.join("input"))?, File::create(folder.join("output"))?);
    let start = Instant::now();
    let finished = Command::new(command[0])
        .args(&command[1..])
        .stdin(input)
        .stdout(output)
        .spawn()
        .map_err(|error| format!("{}: {error}", command[0]))?
        .wait4()?;
    if !finished.status.success() {
        return Err(format!("{} failed", command[0]).into());
    }
    println!("{} {}", start.elapsed().as_secs_f64(), finished.rusage.maxrss);
    Ok(())
}

/// Schoolbook multiplication that counts nothing, in a base that is known only at run time.
fn plain_loop(base: u64) -> Outcome<()> {
    let mut line = String::new();
    io::stdin().read_to_string(&mut line)?;
    let operands: Vec<Vec<u64>> = line
        .trim()
        .split('*')
        .map(|number| number.bytes().rev().map(|digit| u64::from(digit - b'0')).collect())
        .collect();
    let (a, b) = (&operands[0], &operands[1]);
    let mut product = vec![0; a.len() + b.len()];
    for (shift, y) in b.iter().enumerate() {
        let mut carry = 0;
        for (digit, x) in product[shift..].iter_mut().zip(a) {
            let total = *digit + x * y + carry;
            (*digit, carry) = (total % base, total / base);
        }
        product[shift + a.len()] = carry;
    }
    println!("{}", product.iter().rev().skip_while(|&&digit| digit == 0).map(u64::to_string).collect::<String>());
    Ok(())
}
