//! Documents and school conventions. `.ci/run` also compiles the LaTeX and plays the HTML in a browser.

use std::fs;

use crate::support::{answers, finish, last, longhand, run, says};

const HOSTILE: &str = "## <script>alert(1)</script> \\input{x} $ % & # _ ~ ^ `é`\n1_000 % 7 & 3";

#[test]
fn text_stays_text_in_every_format() {
    let document = |format: &str| run(&["--format", format], HOSTILE).out;
    let html = document("html");
    assert!(
        html.contains("&lt;script&gt;alert(1)&lt;/script&gt; \\input{x} $ % &amp; # _ ~ ^ `é`")
            && html.matches("<script>").count() == 1
    );
    assert!(html.starts_with("<!DOCTYPE html>") && html.ends_with("</html>\n") && !html.contains("http"));
    let latex = document("latex");
    assert!(
        latex.contains(
            r"\textbackslash{}input\{x\} \$ \% \& \# \_ \textasciitilde{} \textasciicircum{} \textasciigrave{}é"
        ) && latex.contains(r"1\_000 \% 7 \& 3")
    );
    assert!(document("markdown").starts_with(
        "&lt;script&gt;alert(1)&lt;/script&gt; \\\\input{x} \\$ % &amp; \\# \\_ \\~ ^ \\`é\\`\n\n### `1_000 % 7 & 3`"
    ));
}

#[test]
fn the_extension_picks_the_format_and_a_failure_leaves_the_file_alone() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str]| finish(longhand(folder.path()).args(arguments), "");
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!(run(&["-o", "sheet.tex", "-e", "12 * 34", "-e", ":export again.tex"]).out, "");
    assert!(read("sheet.tex").contains("\\begin{tabular}") && read("sheet.tex") == read("again.tex"));
    assert_eq!(
        (
            run(&["-o", "sheet.tex", "-e", "1/0"]).status,
            run(&["-o", "sheet.pdf", "-e", "1"]).status,
            run(&["-o", "no/sheet.md", "-e", "1"]).status
        ),
        (1, 2, 2)
    );
    assert!(read("sheet.tex") == read("again.tex") && fs::read_dir(folder.path()).unwrap().count() == 2);
}

#[test]
fn without_a_terminal_nothing_waits() {
    let plain = run(&[], "## Hello\n12 * 34").out;
    assert_eq!(
        [run(&["--step", "--demo", "-"], "## Hello\n12 * 34").out, run(&[], "## Hello\n:step 12 * 34").out],
        [plain.clone(), plain]
    );
}

#[test]
fn each_school_has_its_own_layout() {
    says(":layout fr\n127 / 4", &["1 2 7,0 0 │ 4 ├──────── − 1 2 │ 3 1,7 5"]);
    says(":layout de\n127 : 4", &["1 2 7 : 4 = 3 1,7 5 − 1 2"]);
    says(":layout nl\n135 / 12", &["12 / 1 3 5,0 0 \\ 1 1,2 5"]);
    says(":layout de\n:zeros on\n12 * 34", &["1 2 · 3 4", "3 6 0 12 × 3"]);
    says(":layout uk\n47 + 38", &["8 5 ───── 1 carries"]);
    answers(&[
        (":layout de\n127:4", "31,75"),
        (":layout fr\n1,500 * 3", "4,5"),
        (":layout fr\n:point dot\n1.5 * 3", "4.5"),
    ]);
}

#[test]
fn a_school_brings_its_methods_unless_one_was_chosen() {
    let used = |script: &str| last(script).work().next().unwrap().algorithm().to_owned();
    assert_eq!(
        [":layout uk\n96 / 7", ":layout uk\n96 / 17", ":algo long\n:layout uk\n96 / 7"].map(used),
        ["short", "long", "long"]
    );
    assert_eq!(
        [":layout fr\n96 - 7", ":layout nl\n96 - 7", ":algo borrow\n:layout de\n96 - 7"].map(used),
        ["equal-additions", "borrow", "borrow"]
    );
}
