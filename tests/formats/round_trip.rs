//! Whatever is written reads back as the same game, with the same names.

use std::collections::HashSet;

use fastrand::Rng;
use game_changer::{Format, Problem, format, format_changed, parse, solve};
use serde_json::{Value, json};

use crate::{document, rounds};

const NAMES: [&str; 32] = [
    "Up",
    "Source",
    "Total",
    "Row min",
    "Player 1",
    "Table 2",
    "x: y",
    "$5",
    "say \"hi\"",
    "Žluťoučký",
    "囚徒",
    "مرحبا",
    "1",
    "2.5",
    "=SUM(A1)",
    "-x",
    "+1",
    "@you",
    "a, b",
    "a;b",
    "a|b",
    "'tis",
    "50% & $_#",
    "<b>x</b>",
    "back\\slash",
    "(1",
    "[x]",
    "{y}",
    "**z**",
    "2-Jan",
    "1/3",
    "Payoffs",
];
const NUMBERS: [&str; 8] =
    ["0", "-3", "12", "1/3", "-7/2", "0.50", "-1.250", "123456789012345678901234567890"];

pub fn random_problem(random: &mut Rng) -> Problem {
    fn tensor(random: &mut Rng, dimensions: &[usize]) -> Value {
        match dimensions {
            [] => NUMBERS[random.usize(..NUMBERS.len())].into(),
            [len, inner @ ..] => (0..*len).map(|_| tensor(random, inner)).collect(),
        }
    }
    let axes: Vec<usize> = (0..[2, 2, 2, 3, 4][random.usize(..5)]).map(|_| random.usize(1..4)).collect();
    let is_zero_sum = axes.len() == 2 && random.bool();
    let dimensions = if is_zero_sum { axes.clone() } else { [&[axes.len()], &axes[..]].concat() };
    let payoffs = tensor(random, &dimensions);
    let mut names = |count: usize| {
        let mut names = NAMES;
        random.shuffle(&mut names);
        names[..count].to_vec()
    };
    let document = json!({
        "kind": if is_zero_sum { "zero-sum" } else { "general-sum" },
        "title": names(1).into_iter().find(|title| title.len() % 3 > 0),
        "players": names(axes.len()),
        "actions": axes.iter().map(|&count| names(count)).collect::<Vec<_>>(),
        "payoffs": payoffs,
    });
    Problem::from_json(&document.to_string()).unwrap()
}

#[test]
fn every_readable_format_round_trips() {
    for seed in 0..1500 {
        let problem = random_problem(&mut Rng::with_seed(seed));
        for kind in [Format::Json, Format::Nfg, Format::Csv, Format::Markdown, Format::Latex] {
            let text = format(&problem, kind).unwrap();
            let back = parse(text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"));
            assert_eq!(document(&back), document(&problem), "\n{text}");
        }
    }
}

/// Pieces of every markup that is read, with bars between them.
const MARKUP: &str = "a|b|x|7|2|10| |+|-|--|+--|==|=|&|&amp;|&#65;|&alpha;|;|,|, |.|:|: |\\| \\ |\\\\|/|^|_|*|**|~~|`|```|'|\"|$|%|#|## |> |<|>\
    |(|)|[|]|{|}|[[1,2],[3,4]]|](|<tr><td>|<sub>|</sub>|<br>|\\begin{tabular}|\\end{tabular}|\\hline|\\frac|\\mbox|\\fitted{|#table(columns: 2|A = |a)|1-q|?|…\
    |Total|Player 1|Payoffs|sep=|NFG 1 R|−|–|′|₁|²|½|★|ϕ|ϵ|φ|ε|α|Α|≤|→|é|p\u{332}|７|，|\u{a0}|€";

#[test]
fn names_made_of_markup_read_back() {
    let pieces: Vec<&str> = MARKUP.split('|').chain(["|"]).collect();
    let mut wrong = Vec::new();
    for seed in 0..rounds() / 10 {
        let random = &mut Rng::with_seed(seed);
        let mut game = document(&random_problem(random));
        let mut seen = HashSet::new();
        let mut name = || loop {
            let name: String =
                (0..random.usize(1..4)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            // No table keeps the spaces around a name, nor LaTeX two in a row.
            if name == name.split_whitespace().collect::<Vec<_>>().join(" ")
                && !name.is_empty()
                && seen.insert(name.clone())
            {
                return name;
            }
        };
        game["title"] = name().into();
        for player in 0..game["players"].as_array().unwrap().len() {
            game["players"][player] = name().into();
            game["actions"][player].as_array_mut().unwrap().fill_with(|| name().into());
        }
        let problem = Problem::from_json(&game.to_string()).unwrap();
        for kind in [Format::Nfg, Format::Csv, Format::Markdown, Format::Latex] {
            let text = format(&problem, kind).unwrap();
            // Gambit has no way to end a name with a backslash.
            if kind == Format::Nfg && text.contains('＼') {
                continue;
            }
            match parse(text.as_bytes()).map(|back| document(&back)) {
                Ok(back) if back == game => {}
                back => wrong.push(format!(
                    "{kind:?} {game}\n{}",
                    back.map_or_else(|error| error.to_string(), |it| it.to_string())
                )),
            }
        }
    }
    assert!(wrong.is_empty(), "{} are wrong:\n{}", wrong.len(), wrong.join("\n"));
}

#[test]
fn a_document_of_each_version_opens_whole() {
    for text in [
        include_str!("../fixtures/problem-v1.json"),
        include_str!("../fixtures/markov-v1.json"),
        include_str!("../fixtures/mix-v2.json"),
        include_str!("../fixtures/unique-v2.json"),
    ] {
        assert_eq!(document(&parse(text.as_bytes()).unwrap()), serde_json::from_str::<Value>(text).unwrap());
    }
}

#[test]
fn names_stay_text_and_changes_are_marked() {
    let text = r#"{"kind": "zero-sum", "actions": [["=1+1", "\\input{x}"], ["@a", "50%"]], "payoffs": [[0, 2], [0, -1]], "omega": "-1..2", "target": [0, 0]}"#;
    let problem = Problem::from_json(text).unwrap();
    assert_eq!(
        format(&problem, Format::Csv).unwrap(),
        "Row \\ Column,'@a,'50%\r\n'=1+1,0,2\r\n\\input{x},0,-1\r\n"
    );
    let solution = solve(&problem).unwrap();
    let latex = format_changed(&solution, Format::Latex).unwrap();
    assert!(
        latex.contains(r"{\textbackslash{}input\{x\}} & $({0} \to \mathbf{{-1}})$")
            && latex.contains(r"50\%"),
        "{latex}"
    );
    assert!(format_changed(&solution, Format::Markdown).unwrap().contains("| **-1** | -1 |"));
}

#[test]
fn a_spreadsheet_is_given_nothing_that_it_would_rewrite() {
    let problem = json!({
        "kind": "zero-sum",
        "actions": [["May 5", "Market 1"], ["12:30", "true", "May"]],
        "payoffs": [["1/3", "-7/2", "0.5"], ["1234567890123456", "123456789012345", -1]],
    });
    assert_eq!(
        format(&Problem::from_json(&problem.to_string()).unwrap(), Format::Csv).unwrap(),
        "Row \\ Column,'12:30,'true,May\r\n'May 5,'1/3,'-7/2,0.5\r\nMarket 1,'1234567890123456,123456789012345,-1\r\n"
    );
}

#[test]
fn marked_fractions_read_back_however_the_spreadsheet_saves_them() {
    for text in ["Row \\ Column;L;R\nUp;'1/3;'2/3\nDown;'-1/2;'5/2", "L\tR\n'1/3\t'2/3\n'-1/2\t'5/2"] {
        let payoffs: Vec<_> = parse(text.as_bytes()).unwrap().payoffs().collect();
        assert_eq!(format!("{payoffs:?}"), "[1/3, 2/3, -0.5, 2.5]");
    }
}

#[test]
fn gambit_is_given_no_stray_space_of_any_kind() {
    let names = ["Up\u{a0}", "\u{3000}Down", "a \u{2009}b", "c\u{2028}d", "5\u{a0}kg"];
    let problem = json!({"kind": "zero-sum", "actions": [["R"], names], "payoffs": [[1, 2, 3, 4, 5]]});
    let text = format(&Problem::from_json(&problem.to_string()).unwrap(), Format::Nfg).unwrap();
    assert!(text.contains("{ \"Up\" \"Down\" \"a b\" \"c d\" \"5\u{a0}kg\" }"), "{text}");
}

#[test]
fn latex_fits_each_table_to_the_page_and_splits_a_large_one() {
    for (rows, columns, tables) in [(5, 5, 1), (30, 8, 1), (31, 17, 6)] {
        let problem = json!({"kind": "zero-sum", "payoffs": vec![vec![7; columns]; rows]});
        let latex = format(&Problem::from_json(&problem.to_string()).unwrap(), Format::Latex).unwrap();
        assert_eq!(latex.matches("\\fitted{%\n\\begin{tabular}").count(), tables);
        assert_eq!(latex.matches("${7}$").count(), rows * columns);
    }
}

#[test]
fn both_variants_of_a_gambit_file_list_the_first_player_fastest() {
    let header = "NFG 1 D \"a \\\"b\\\"\nc\" { \"\" \"\" }";
    for rest in [
        "{ 2 2 } 007 1. .5 2/4 0 0 1e3 1E-2",
        "{ { \"\" \"\" } { \"x\" \"x\" } } \"\" { { \"\" 1000, .01 } { \"\" 7 1 } { \"\" 1/2,1/2, } } 2 3 0 1",
    ] {
        let problem = parse(format!("{header} {rest}").as_bytes()).unwrap();
        assert_eq!(
            format!("{:?}", problem.payoffs().collect::<Vec<_>>()),
            "[7, 0, 0.5, 1000, 1, 0, 0.5, 0.01]"
        );
        assert_eq!(document(&problem)["title"], "a \"b\"\nc");
    }
}

#[test]
fn a_changed_game_reads_back_as_changed_from_every_table() {
    let named = r#"{"kind": "general-sum", "payoffs": [[["C", "F"], ["A", "F"]], [["C", "A"], ["F", "F"]]],
        "omega": "F=0, C=2, A=4.5", "target": [0, 0]}"#;
    for text in
        [named, r#"{"kind": "zero-sum", "payoffs": [[0, 2], [0, -1]], "omega": "-1..2", "target": [0, 0]}"#]
    {
        let solution = solve(&Problem::from_json(text).unwrap()).unwrap();
        let payoffs = |kind| {
            let text = format_changed(&solution, kind).unwrap();
            parse(text.as_bytes())
                .unwrap_or_else(|error| panic!("{error}\n{text}"))
                .payoffs()
                .collect::<Vec<_>>()
        };
        for kind in [Format::Csv, Format::Markdown, Format::Latex] {
            assert_eq!(payoffs(kind), payoffs(Format::Json), "{kind:?}");
        }
    }
}

#[test]
fn latex_in_blocks_reads_back_as_one_game() {
    for (rows, columns) in [(31, 17), (70, 2), (2, 40)] {
        let row = |row: usize| (0..columns).map(|column| row * 100 + column).collect::<Vec<_>>();
        let problem = json!({"kind": "zero-sum", "payoffs": (0..rows).map(row).collect::<Vec<_>>()});
        let problem = Problem::from_json(&problem.to_string()).unwrap();
        let back = parse(format(&problem, Format::Latex).unwrap().as_bytes()).unwrap();
        assert_eq!(document(&back)["payoffs"], document(&problem)["payoffs"]);
    }
}

#[test]
fn a_markov_games_states_are_not_taken_for_two_players() {
    let problem = parse(include_bytes!("../fixtures/markov-v1.json")).unwrap();
    let message = parse(format(&problem, Format::Latex).unwrap().as_bytes()).unwrap_err().to_string();
    assert!(message.contains("more than one table"), "{message}");
}

fn latex_with(actions: [&str; 2]) -> String {
    let problem = json!({"kind": "zero-sum", "payoffs": [[1, 2], [3, 4]], "actions": [actions, ["L", "R"]]});
    let latex = format(&Problem::from_json(&problem.to_string()).unwrap(), Format::Latex).unwrap();
    assert_eq!(document(&parse(latex.as_bytes()).unwrap())["actions"], problem["actions"], "{latex}");
    latex
}

#[test]
fn latex_writes_greek_and_signs_as_commands_and_lets_other_scripts_through() {
    let symbols = latex_with(["αβγδεζηθικλμνξοπρςστυφχψω", "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ ≥ ∞ → x"]);
    assert!(
        symbols.is_ascii() && symbols.contains(r"\ensuremath{\alpha}") && !symbols.contains("xelatex"),
        "{symbols}"
    );
    let scripts = latex_with(["Συνεργασία", "合作"]);
    assert!(scripts.starts_with("% !TeX program = xelatex") && scripts.contains("{Συνεργασία}"), "{scripts}");
}

#[test]
fn latex_speaks_of_a_box_only_where_there_is_one() {
    let problem = parse(include_bytes!("../fixtures/mix-v2.json")).unwrap();
    let latex = format_changed(&solve(&problem).unwrap(), Format::Latex).unwrap();
    assert!(
        !latex.contains("box{$") && !latex.contains("boxed") && latex.contains("with probability"),
        "{latex}"
    );
    assert!(parse(latex.as_bytes()).unwrap().payoffs().eq(solve(&problem).unwrap().payoffs()));
}
