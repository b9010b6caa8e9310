//! The JSON fields, which programs rely on.

use serde_json::{Value, json};

use crate::support::{self, run};

#[test]
fn a_calculation() {
    let row = |place: u32, digit: &str, product: &str, carries: [&str; 3]| json!({"kind": "row", "place": place, "digit": digit, "product": product, "carries": carries, "counts": {"add": 1, "sub": 0, "mul": 2, "div": 0}});
    let counts = json!({"add": 6, "sub": 0, "mul": 4, "div": 0});
    let steps = [
        row(0, "b", "af5", ["0", "a", "a"]),
        row(1, "a", "9f6", ["0", "9", "9"]),
        json!({"kind": "sum", "sum": "aa55", "counts": {"add": 4, "sub": 0, "mul": 0, "div": 0}}),
    ];
    let work = json!([{"op": "mul", "algo": "schoolbook", "base": 16, "operands": ["ff", "ab"], "result": "aa55", "counts": counts, "steps": steps, "omitted": 0}]);
    assert_eq!(
        support::json("0xff * 0xab"),
        json!({"input": "0xff * 0xab", "value": "43605", "text": "0xaa55", "base": 16, "exact": true, "counts": counts, "work": work})
    );
}

#[test]
fn where_no_algorithm_ran_there_are_no_counts() {
    for script in [":trace off\n-2/6", ":limit 0\n-2/6", "-0.(3)"] {
        let object = support::json(script);
        assert_eq!(
            (&object["value"], &object["text"], &object["counts"], &object["work"]),
            (&json!("-1/3"), &json!("-0.(3)"), &Value::Null, &json!([]))
        );
    }
}

fn total(object: &Value) -> u64 {
    let own = object["counts"].as_object().unwrap().values().map(|count| count.as_u64().unwrap()).sum();
    if let Some(steps) = object.get("steps").or(object.get("work")) {
        assert_eq!(steps.as_array().unwrap().iter().map(total).sum::<u64>(), own, "{object}");
    }
    own
}

#[test]
fn steps_add_up_to_their_calls_at_every_level() {
    for algorithm in ["schoolbook", "karatsuba", "toom3", "machine", "knuth"] {
        let object =
            support::json(&format!(":trace full\n:rows all\n:depth all\n:algo {algorithm}\n987^3 // 4321 - 1/7"));
        assert!(total(&object) > 100);
        assert!(
            object["work"][0]["steps"]
                .as_array()
                .unwrap()
                .iter()
                .any(|step| step["kind"] == "call" && step["op"] == "mul")
        );
    }
}

#[test]
fn steps_left_out_are_counted() {
    let call = &support::json(":rows 4\n1234567890 + 1")["work"][0];
    assert_eq!(
        (call["steps"].as_array().unwrap().len(), &call["omitted"], &call["counts"]["add"]),
        (4, &json!(6), &json!(10))
    );
}

#[test]
fn each_statement_with_output_is_one_line() {
    let finished = run(&["--format", "json", "--keep-going"], "## hello\n:base 10\ny = 2\n:vars\n y / 0\n");
    let objects: Vec<Value> = finished.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((objects.len(), finished.status), (4, 1));
    assert_eq!((&objects[0]["narration"], &objects[1]["name"]), (&json!("hello"), &json!("y")));
    assert_eq!(objects[2]["table"], json!({"columns": ["name", "value"], "rows": [["y", "2"]]}));
    let error = &objects[3]["error"];
    assert_eq!(
        (&objects[3]["input"], &error["message"], &error["line"], &error["column"]),
        (&json!("y / 0"), &json!("division by zero"), &json!(5), &json!(4))
    );
}
