//! Bad input, and what its message must say.

use game_changer::ErrorCode::{self, Infeasible, Invalid, TooLarge};
use game_changer::{parse, solve};

fn assert_fails(text: &str, code: ErrorCode, words: &str) {
    let error = parse(text.as_bytes()).and_then(|problem| solve(&problem)).expect_err(text);
    assert!(error.code() == code && error.to_string().contains(words), "{text}\n{:?}: {error}", error.code());
}

#[test]
fn documents() {
    let markov = |transitions: &str, discount| {
        format!(
            r#""kind": "markov", "payoffs": [[[1]], [[2]]], "states": ["Calm", "Storm"], "transitions": {transitions}, "discount": {discount}"#
        )
    };
    for (fields, code, words) in [
        (r#""payoffs": [[1, "x"]]"#, Invalid, "Row's payoff at (R1, C2): “x” is not a number"),
        (r#""payoffs": [["1/0"]]"#, Invalid, "“1/0” divides by zero"),
        (r#""payoffs": [[1, null]]"#, Invalid, "payoffs[0][1] must be a number, but it is empty or NaN"),
        (r#""payoffs": [[1, 2], [3]]"#, Invalid, "payoffs[1] has 1 item, but this game needs 2"),
        (r#""payoffs": [[]]"#, Invalid, "payoffs[0] must be a list of at least one item"),
        (r#""payoffs": [1, 2]"#, Invalid, "[row][column]"),
        (r#""payoffs": [[1e999999999]]"#, TooLarge, "exponent beyond ±400"),
        (r#""target": [0, 2]"#, Invalid, "target[1] must be from 0 to 1, as Column has 2 actions"),
        (r#""target": [-1, 0]"#, Invalid, "target[0] must be a whole number"),
        (r#""omega": [0, 1]"#, Infeasible, "one for the target, one below and one above. Ω has two."),
        (r#""omega": []"#, Infeasible, "Ω has none"),
        (r#""omega": null"#, Invalid, "Ω is missing"),
        (r#""omega": "0, 1, two""#, Invalid, "Ω: “two” is not a number"),
        (r#""omega": "5..0""#, Invalid, "runs backwards"),
        (r#""omega": "0..1 step 0""#, Invalid, "must be above 0"),
        (r#""omega": "-1, 0..1e15""#, TooLarge, "more than 2000000 levels"),
        (r#""omega": "A=1, A=2""#, Invalid, "names two different levels"),
        (r#""value": [[1, 2], [3, "?"]]"#, Invalid, "The value V of (R2, C2)"),
        (r#""locked": [[2, 0]]"#, Invalid, "locked[0] must be an index path"),
        (r#""locked": [[1, 1]], "omega": "0..3""#, Infeasible, "(R2, C2) (locked at 4) is not in Ω"),
        (
            r#""locked": [[0, 0], [1, 0]], "target": [0, 0]"#,
            Infeasible,
            "(R1, C1) (locked at 1); Row's payoff at (R2, C1) (locked at 3)",
        ),
        (r#""direction": "up""#, Invalid, "any, raise or lower"),
        (r#""version": 2"#, Invalid, "A newer Game Changer"),
        (r#""title": "#, Invalid, "line 1"),
        (
            &markov("[[[[1, 0]]], [[[0.5, 0.4]]]]", "0.5"),
            Invalid,
            "After (R1, C1) in Storm: the probabilities sum to 0.9",
        ),
        (&markov("[[[[2, -1]]], [[[0, 1]]]]", "0.5"), Invalid, "in Calm: the probability of Storm is -1"),
        (&markov("[[[[1, 0]]], [[[0, 1]]]]", "1"), Invalid, "γ: it must be at least 0 and below 1"),
    ] {
        // A later field replaces an earlier one of its name.
        assert_fails(
            &format!(r#"{{"kind": "zero-sum", "payoffs": [[1, 2], [3, 4]], "omega": "0..5", {fields}}}"#),
            code,
            words,
        );
    }
}

#[test]
fn gambit_files() {
    for (rest, code, words) in [
        ("{ 2 1 }\n1 2\n3", Invalid, "Line 3: expected 4 payoffs, but the file ends"),
        ("{ 1 1 }\r\n1 2\r\n3", Invalid, "Line 3: expected no more"),
        ("{ 1 1 }\n1 x", Invalid, "Line 2: “x” is not a number"),
        ("{ 1 1 }\n{ { \"\" 1, 2 } }\n2", Invalid, "Line 3: there is no outcome “2”"),
        ("{ 1 1 1 }", Invalid, "names 2 players"),
        ("{ 1 1 }\n\"open", Invalid, "Line 2: this quotation mark is never closed"),
        ("{ 100000 99999999999999999999999 }", TooLarge, "at most 10000000 entries"),
    ] {
        assert_fails(&format!(r#"NFG 1 R "" {{ "A" "B" }} {rest}"#), code, words);
    }
}

#[test]
fn tables() {
    for (text, words) in [
        ("", "No payoffs"),
        ("Dear class,\nsee you on Monday", "No payoffs"),
        ("1,2\n\n3", "Line 3 has 1 cell, but line 1 has 2"),
        ("1\n2,3\n4,5", "Line 2 has 2 cells, but line 1 has 1"),
        ("1,x\n3,4", "Line 1, cell 2: “x” is not a number"),
        ("1,x,y\n3,4,5", "Line 1, cell 2: “x” is not a number"),
        ("1,2\nx,4", "Line 2, cell 1"),
        (",L,R\nU,1,2\nD,x,y", "Line 3, cell 2"),
        (",L,R\nU,x,y\nD,1,2", "Line 2, cell 2"),
        (",L,R\nU,,\nD,1,2", "Line 3 has 3 cells, but line 2 has 1"),
        (",L,R\nU,1,2\nD", "Line 3 has 1 cell"),
        (",L,M,R\nU,1,2\nD,3,4", "Line 1 has 3 column names"),
        ("1\t\t3\n4\t5\t6", "Line 1, cell 2: it is empty"),
        ("1, 2\t3\n4, 5\t6, 7", "“3” holds 1 payoff, but the first cell holds 2"),
        (",L,R\nU,2-Jan,1\nD,3,4", "Line 2, cell 2: “2-Jan” is a date"),
        ("01.02.2026;1\n3;4", "is a date"),
        ("[[1, 2], [3, 4]", "never closed"),
        ("PK\u{3}\u{4}", "This is a workbook"),
    ] {
        assert_fails(text, Invalid, words);
    }
}

#[test]
fn broken_json_names_its_place_with_any_line_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        let text = ["{", r#""kind": "zero-sum","#, "  oops}"].join(ending);
        let message = game_changer::parse(text.as_bytes()).unwrap_err().to_string();
        assert!(message.contains("line 3, column 3"), "{ending:?}: {message}");
    }
}
