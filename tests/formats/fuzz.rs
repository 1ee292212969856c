//! Mangled files must give a game or an error, never a panic. `FUZZ_ROUNDS` makes the run longer.

use fastrand::Rng;
use game_changer::{ErrorCode, Format, TableOptions, format, parse, parse_with, solve_within};

use crate::round_trip::random_problem;

const FRAGMENTS: [&str; 30] = [
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "\"",
    "\\",
    "|",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "'",
    "-",
    "/",
    ".",
    "e",
    "0",
    "9999999999999999999999",
    "−",
    "\u{a0}",
    "é",
    "..",
    "=",
    ":",
    "null",
    "sep=",
];
const SAMPLES: [&str; 7] = [
    include_str!("../fixtures/problem-v1.json"),
    include_str!("../fixtures/markov-v1.json"),
    "A = [1 2; 3 4]",
    "[[(1, 2), (3, 4)]]",
    "T\n;L;R\nU;1,5;2\nD;3;1/2/2024",
    "L R\nU 1, 2 (3; 4)",
    "NFG 1 R \"\" { \"\" \"\" } { 1 2 } { { \"\" 1, 2 } } 0 1",
];

#[test]
fn no_mangled_file_panics() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(20_000, |rounds| rounds.parse().unwrap());
    let mut accepted = 0;
    for seed in 0..rounds {
        let random = &mut Rng::with_seed(seed);
        let written = [Format::Json, Format::Nfg, Format::Csv, Format::Markdown].get(random.usize(..8));
        let mut bytes = match written {
            Some(&kind) => format(&random_problem(random), kind).unwrap().into_bytes(),
            None => SAMPLES[random.usize(..SAMPLES.len())].into(),
        };
        for _ in 0..random.usize(1..6) {
            let start = random.usize(..=bytes.len());
            let end = (start + [0, 0, 1, 3, 30, 3000][random.usize(..6)]).min(bytes.len());
            let fragment = FRAGMENTS
                .get(random.usize(..36))
                .map_or_else(|| vec![random.u8(..); random.usize(..2)], |text| text.as_bytes().into());
            bytes.splice(start..end, fragment);
        }
        let options = TableOptions::default()
            .with("names", ["none", "top", "side", "both"][random.usize(..4)])
            .unwrap();
        for problem in [parse(&bytes), parse_with(&bytes, &options)].into_iter().flatten() {
            accepted += 1;
            let again = parse(format(&problem, Format::Json).unwrap().as_bytes()).unwrap();
            assert!(again.payoffs().eq(problem.payoffs()), "seed {seed}");
            assert!(
                solve_within(&problem, 1000).err().is_none_or(|error| error.code() != ErrorCode::Internal),
                "seed {seed}"
            );
        }
    }
    assert!(accepted > rounds / 20);
}
