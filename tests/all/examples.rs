//! Every script in `examples/` runs, and prints what its snapshot holds.

use crate::support::{project, run};

#[test]
fn every_example_is_a_built_in_lesson() {
    let listed = run(&["-q", "-e", ":lessons"], "").out;
    for entry in project().join("examples").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        assert!(listed.lines().any(|line| line.starts_with(&format!("{name} "))), "{name}");
    }
    assert_eq!(run(&["--base", "2", "-e", ":lesson rsa"], "").out, run(&["examples/rsa.lh"], "").out);
    assert!(run(&["-e", ":lesson tuor"], "").err.contains("tour"));
}

#[test]
fn examples_print_their_snapshots() {
    let mut names: Vec<String> = project()
        .join("examples")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.retain(|name| name.ends_with(".lh"));
    assert!(!names.is_empty());
    for name in names {
        let finished = run(&["--width", "80", &format!("examples/{name}")], "");
        assert_eq!((finished.status, finished.err.as_str()), (0, ""), "{name}");
        insta::with_settings!({ snapshot_path => "../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(name.trim_end_matches(".lh"), finished.out);
        });
    }
}
