//! Every word of what bad input is told. The inputs are in `inputs/`, and the messages in `snapshots/`.
//!
//! After changing a message, run `INSTA_UPDATE=always cargo test --test errors`, and read the diff.

use game_changer::{
    Error, FloatProblem, Format, Problem, TableOptions, analyze, analyze_partial, correlated, format, parse,
    solve, solve_within,
};
use serde_json::{Value, json};

fn entry(name: &str, error: &Error) -> String {
    format!("{name}\n    {}: {error}\n", error.code().as_str())
}

fn identity(size: usize) -> Vec<Vec<u8>> {
    (0..size).map(|row| (0..size).map(|column| u8::from(row == column)).collect()).collect()
}

fn refusal(data: &[u8]) -> Error {
    let solved = parse(data).and_then(|problem| solve(&problem));
    solved.expect_err(&String::from_utf8_lossy(data))
}

/// What opening and solving each input of a file leads to, once its lines end in `line_ending`.
fn messages(file: &str, line_ending: &str) -> String {
    let text = std::fs::read_to_string(format!("tests/errors/inputs/{file}.txt")).unwrap();
    let cases = text.trim_end().split("\n=== ").skip(1).map(|case| case.split_once('\n').unwrap());
    cases.map(|(name, input)| entry(name, &refusal(input.replace('\n', line_ending).as_bytes()))).collect()
}

#[test]
fn bad_files_get_the_same_messages_with_any_line_ending() {
    for file in ["json-syntax", "documents", "omega", "refusals", "gambit", "tables"] {
        insta::assert_snapshot!(file, messages(file, "\n"));
        for line_ending in ["\r\n", "\r"] {
            assert_eq!(messages(file, line_ending), messages(file, "\n"), "{line_ending:?}");
        }
    }
}

#[test]
fn bytes_that_are_no_text() {
    let cases: [(&str, &[u8]); 4] = [
        ("a workbook", b"PK\x03\x04"),
        ("a picture", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR and so on, for a while"),
        ("UTF-16 cut short", b"\xFF\xFE1\x002"),
        ("too few letters to tell the encoding", b",\xBA\xCF\xD7\xF7,\xB1\xB3\xC5\xD1\nUp,1,2"),
    ];
    insta::assert_snapshot!(cases.map(|(name, bytes)| entry(name, &refusal(bytes))).concat());
}

/// The problem with the fields of `document` and of `more`.
fn problem(mut document: Value, more: Value) -> Problem {
    document.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    Problem::from_json(&document.to_string()).unwrap()
}

#[test]
fn calls_that_cannot_be_answered() {
    let table = |size: usize| vec![vec![0; size]; size];
    let states = 5;
    let transitions = vec![vec![vec![vec![0.2; states]; 3]; 3]; states];
    let markov = json!({
        "kind": "markov", "payoffs": vec![table(3); states], "omega": "0..2", "transitions": transitions, "discount": 0.5
    });
    let locked_policy = problem(markov, json!({ "target": vec![[0, 0]; states], "locked": [[0, 0, 0]] }));
    let general_sum = json!({ "kind": "general-sum", "payoffs": [table(2), table(2)], "omega": "0..2" });
    let eliminating = problem(general_sum, json!({ "concept": "iterated-dominance" }));
    let large = problem(
        json!({ "kind": "zero-sum", "payoffs": table(50) }),
        json!({ "omega": Vec::from_iter(0..1000) }),
    );
    let floats = |payoffs| FloatProblem::zero_sum(&[1, 2], payoffs, &[0.0, 1.0]);
    let cases = [
        ("a search with no work", solve_within(&locked_policy, 0).err()),
        ("a Markov game's equilibria", analyze(&locked_policy).err()),
        ("a large game's equilibria", analyze(&large).err()),
        ("a Markov game's correlated equilibria", correlated(&locked_policy, None).err()),
        ("too few weights", correlated(&eliminating, Some(&[1.into()])).err()),
        (
            "a large game's correlated equilibria",
            correlated(
                &problem(json!({"kind": "general-sum", "payoffs": [identity(21), identity(21)]}), json!({})),
                None,
            )
            .err(),
        ),
        (
            "a huge game's one equilibrium",
            analyze_partial(&problem(json!({"kind": "zero-sum", "payoffs": identity(200)}), json!({}))).err(),
        ),
        ("a Markov game as CSV", format(&locked_policy, Format::Csv).err()),
        ("a program for iterated dominance", format(&eliminating, Format::Lp).err()),
        ("a huge program", format(&large, Format::Lp).err()),
        ("an unknown format", "pdf".parse::<Format>().err()),
        ("an unknown option", TableOptions::default().with("quotes", "none").err()),
        ("an option's unknown value", TableOptions::default().with("comma", "dot").err()),
        ("too few floats", floats(&[0.0]).err()),
        (
            "too little room for the changed floats",
            floats(&[0.0, 1.0]).and_then(|game| game.solve(None)?.write_payoffs(&mut [0.0])).err(),
        ),
        ("NaN among floats", floats(&[0.0, f64::NAN]).and_then(|game| game.solve(None)).err()),
        ("a huge float", floats(&[0.0, 1e300]).and_then(|game| game.solve(None)).err()),
        ("a target outside floats", floats(&[0.0, 1.0]).and_then(|game| game.solve(Some(&[1, 0]))).err()),
    ];
    insta::assert_snapshot!(cases.map(|(name, error)| entry(name, &error.expect(name))).concat());
}
