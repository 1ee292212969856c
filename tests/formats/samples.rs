//! Each syntax and layout, from the files in `samples/`.
//!
//! A sample follows a line of `=== what it is: the game`. The game is its payoffs, its actions and its
//! players, with bars between. `asks` before it says that `parse` asks, with this as its first reading.
//! `letters` before it says that `parse` asks too, since the table has letters, and then the payoffs are as typed.
//! In its place, `refused` is followed by a part of the message.

use game_changer::{Problem, TableOptions, parse, readings};
use serde_json::Value;

use crate::document;

const FILES: [&str; 11] =
    ["cells", "layouts", "plain", "text", "latex", "code", "calls", "html", "names", "files", "letters"];
const SHORTHANDS: [(&str, &str); 5] = [
    ("symmetric", "3,3 0,5; 5,0 -1,-1"),
    ("pairs", "3,1 0,4; 5,2 -1,6"),
    ("singles", "3 0; 5 -1"),
    ("named", "Up,Down Left,Right"),
    ("players", "Ann,Bob"),
];

/// Each sample's heading and text.
pub fn samples() -> Vec<(String, String)> {
    let in_file = |file: &&str| {
        let text = std::fs::read_to_string(format!("tests/formats/samples/{file}.txt")).unwrap();
        let sample =
            |sample: &str| sample.split_once('\n').map(|(heading, text)| (heading.into(), text.into()));
        text.split("\n=== ").skip(1).map(|text| sample(text).unwrap()).collect::<Vec<_>>()
    };
    FILES.iter().flat_map(in_file).collect()
}

pub fn summary(problem: &Problem) -> String {
    let document = document(problem);
    let payoffs: Vec<String> = match document.get("letters") {
        Some(_) => as_typed(&document["payoffs"]),
        None => problem.payoffs().map(|payoff| payoff.to_string()).collect(),
    };
    let table = match problem.dimensions()[..] {
        [rows, columns] | [2, rows, columns] => {
            let cell = |at: usize| {
                payoffs[at..].iter().step_by(rows * columns).cloned().collect::<Vec<_>>().join(",")
            };
            let row =
                |row: usize| (row * columns..(row + 1) * columns).map(cell).collect::<Vec<_>>().join(" ");
            (0..rows).map(row).collect::<Vec<_>>().join("; ")
        }
        _ => payoffs.join(" "),
    };
    let names = |list: &Value| {
        list.as_array().unwrap().iter().map(|it| it.as_str().unwrap()).collect::<Vec<_>>().join(",")
    };
    let actions =
        document["actions"].as_array().map(|lists| lists.iter().map(names).collect::<Vec<_>>().join(" "));
    [Some(table), actions, document.get("players").map(names)]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(" | ")
}

fn as_typed(nested: &Value) -> Vec<String> {
    match nested.as_array() {
        Some(items) => items.iter().flat_map(as_typed).collect(),
        None => vec![nested.as_str().map_or(nested.to_string(), String::from)],
    }
}

fn outcome(text: &str) -> String {
    match (parse(text.as_bytes()), readings(text.as_bytes(), &TableOptions::default())) {
        (Ok(problem), _) => summary(&problem),
        (Err(error), Ok(readings)) if error.to_string().ends_with("starting guesses.") => {
            format!("letters {}", summary(&readings[0].problem))
        }
        (Err(_), Ok(readings)) if readings.len() == 1 => "asks a question that has one answer".into(),
        (Err(_), Ok(readings)) => format!("asks {}", summary(&readings[0].problem)),
        (Err(error), Err(_)) => format!("refused {error}"),
    }
}

#[test]
fn every_sample_reads_as_its_heading_says_with_any_line_ending() {
    let mut wrong = Vec::new();
    for (heading, text) in samples() {
        let game = heading.split_once(": ").unwrap().1;
        let expected =
            SHORTHANDS.iter().fold(game.to_string(), |game, (short, long)| game.replace(short, long));
        let outcomes = ["\n", "\r\n", "\r"].map(|ending| outcome(&text.replace('\n', ending)));
        let is_expected = |found: &String| match game.strip_prefix("refused ") {
            Some(part) => found.starts_with("refused ") && found.contains(part),
            None => *found == expected,
        };
        wrong.extend(
            outcomes.iter().find(|found| !is_expected(found)).map(|found| format!("{heading}\n    {found}")),
        );
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
