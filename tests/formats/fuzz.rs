//! Mangled files must give a game or an error, never a panic.

use fastrand::Rng;
use game_changer::{ErrorCode, Format, Reading, TableOptions, format, parse, readings, solve_within};

use crate::round_trip::random_problem;
use crate::rounds;
use crate::samples::samples;
use crate::workbooks::{FORMATTED, GAME, ods, xlsx, zipped};

/// With bars between them.
const FRAGMENTS: &str = ",|;|\t| |\n|\n\n|\r|\"|\\|(|)|[|]|{|}|'|-|/|.|e|0|9999999999999999999999|−|\u{a0}|é|½|..|=|:|null|sep=\
    |&|\\\\|$|%|*|^|#|+--+|\\frac|\\multicolumn{3}{c}|\\multirow{-2}{*}|\\begin{array}|\\end{array}|\\mbox\
    |Game(|Player(|-A|.T|A = |\nB = |\\item|#table(columns: 2,|> |h:mm|?/?|0.0E+0|[h]|%%|1e308|<td>|</tr>|<table>|<td rowspan=3 colspan=2>|<br>|&#|c(|matrix(|nrow=0|Total|Player 2|4294967295|<c r=\"A0\">| t=\"s\"| s=\"9\"";
const SAMPLES: [&str; 9] = [
    include_str!("../fixtures/problem-v1.json"),
    include_str!("../fixtures/markov-v1.json"),
    include_str!("../fixtures/mix-v2.json"),
    include_str!("../fixtures/letters-v3.json"),
    "A = [1 2; 3 4]",
    "[[(1, 2), (3, 4)]]",
    "T\n;L;R\nU;1,5;2\nD;3;1/2/2024",
    "L R\nU 1, 2 (3; 4)",
    "NFG 1 R \"\" { \"\" \"\" } { 1 2 } { { \"\" 1, 2 } } 0 1",
];

fn mangled(mut bytes: Vec<u8>, random: &mut Rng) -> Vec<u8> {
    let fragments: Vec<&str> = FRAGMENTS.split('|').chain(["|"]).collect();
    for _ in 0..random.usize(1..6) {
        let start = random.usize(..=bytes.len());
        let end = (start + [0, 0, 1, 3, 30, 3000][random.usize(..6)]).min(bytes.len());
        let fragment = match random.usize(..10) {
            0 => vec![random.u8(..)],
            1 => Vec::new(),
            2 => bytes[random.usize(..=start)..start].into(),
            _ => fragments[random.usize(..fragments.len())].into(),
        };
        bytes.splice(start..end, fragment);
    }
    bytes
}

/// Whether `bytes` is taken. Every game that is offered for it must be a whole one.
fn is_taken(bytes: &[u8], options: &TableOptions, seed: u64) -> bool {
    let offered = std::panic::catch_unwind(|| readings(bytes, options).unwrap_or_default());
    let offered = offered.unwrap_or_else(|_| panic!("seed {seed}: {:?}", String::from_utf8_lossy(bytes)));
    for Reading { problem, .. } in &offered {
        let again = parse(format(problem, Format::Json).unwrap().as_bytes());
        let again = again.unwrap_or_else(|error| panic!("{error}: {:?}", String::from_utf8_lossy(bytes)));
        assert!(again.payoffs().eq(problem.payoffs()), "seed {seed}");
        let failure = solve_within(problem, 1000).err();
        assert!(failure.is_none_or(|error| error.code() != ErrorCode::Internal), "seed {seed}");
    }
    !offered.is_empty()
}

#[test]
fn no_mangled_text_panics() {
    let samples = samples();
    let mut taken = 0;
    for seed in 0..rounds() {
        let random = &mut Rng::with_seed(seed);
        let formats = [Format::Json, Format::Nfg, Format::Csv, Format::Markdown, Format::Latex];
        let text = match random.usize(..5) {
            0 => format(&random_problem(random), formats[random.usize(..formats.len())]).unwrap(),
            1 => SAMPLES[random.usize(..SAMPLES.len())].into(),
            _ => samples[random.usize(..samples.len())].1.clone(),
        };
        let bytes = mangled(text.into(), random);
        let names = ["none", "top", "side", "both"][random.usize(..4)];
        taken += u64::from(is_taken(&bytes, &TableOptions::default(), seed));
        is_taken(&bytes, &TableOptions::default().with("names", names).unwrap(), seed);
    }
    assert!(taken > rounds() / 20);
}

#[test]
fn no_mangled_workbook_panics() {
    let rounds = rounds() / 10;
    let mut taken = 0;
    for seed in 0..rounds {
        let random = &mut Rng::with_seed(seed);
        let sheets = [("Game", GAME), ("Numbers", FORMATTED)];
        let mut parts = if random.bool() { xlsx(&sheets) } else { ods(&sheets) };
        let bytes = if random.usize(..4) == 0 {
            mangled(zipped(&parts), random)
        } else {
            let part = random.usize(..parts.len());
            let text = mangled(parts[part].1.clone().into(), random);
            parts[part].1 = String::from_utf8_lossy(&text).into();
            zipped(&parts)
        };
        taken += u64::from(is_taken(&bytes, &TableOptions::default(), seed));
    }
    assert!(taken > rounds / 50);
}
