//! Tables as people paste and save them.

use game_changer::{TableOptions, parse, parse_with};
use serde_json::{Value, json};

use crate::document;

fn read(text: &str) -> Value {
    document(&parse(text.as_bytes()).unwrap_or_else(|error| panic!("{text:?}: {error}")))
}

#[test]
fn a_zero_sum_table_reads_the_same_in_every_form() {
    for text in [
        "1.5,-2\n3,4",
        "1.5, -2\r\n3, 4\r\n",
        "1,5;-2\r3;4\r",
        "1.5;−2\n3;4",
        "1.5\t-2\n3\t4",
        "1,5\t-2\t\t\n\n3\t4\t\t\n",
        "  1.5   -2\n  3      4",
        "1.5\u{a0}-2\n3\u{a0}4",
        "\"1.5\", \"-2\"\n\"3\", \"4\"",
        "sep=;\n1,5;-2\n3;4",
        "[[1.5, -2], [3, 4]]",
        "[\n  [1.5, -2],\n  [3, 4],\n]",
        "A = [1.5 -2; 3 4];",
        "[1.5, -2\n 3, 4]",
        "| 1.5 | -2 |\n| 3 | 4 |",
        "Week 3, game 2\n\n1.5,-2\n3,4",
        "```csv\n1.5,-2\n3,4\n```\n",
        "2024\n\n1.5,-2\n3,4",
        "Left,Right\n1.5,-2\n3,4",
        "Left Right\n1.5 -2\n3 4",
        "Up,1.5,-2\nDown,3,4",
        "My game\nUp,1.5,-2\nDown,3,4",
        ",,,\n,,L,R\n,U,1.5,-2\n,D,3,4\n\n,Source: lecture 2",
        "Pennies;;\n;L;R\nU;1,5;-2\nD;3;4",
        ",1,2\n1,1.5,-2\n2,3,4",
        "| | L | R |\n|---|:-:|--:|\n| **U** | $1.5$ | -2 |\n| **D** | 3 | 4 |",
        "x | L | R\n--- | --- | ---\nU | 1.5 | -2\nD | 3 | 4",
    ] {
        assert_eq!(read(text)["payoffs"], json!([[1.5, -2], [3, 4]]), "{text:?}");
    }
}

#[test]
fn a_two_player_table_reads_the_same_in_every_form() {
    for text in [
        ",Stay,Café\nUp,\"3, 3\",\"0, 5\"\nDown,\"5, 0\",\"1, -1\"",
        ",Stay,Café\nUp,\"3,3\",\"0,5\"\nDown,\"5,0\",\"1,-1\"",
        ",Stay,Café\nUp,(3, 3),(0, 5)\nDown,(5,0),(1,-1)",
        ",Stay,Café\nUp,3;3,0;5\nDown,5;0,1;-1",
        ";Stay;Café\nUp;3, 3;0, 5\nDown;5, 0;1, −1",
        ";Stay;Café\nUp;\"3;3\";\"0;5\"\nDown;\"5;0\";\"1;-1\"",
        "Dilemma\t\t\n\tStay\tCafé\nUp\t3,\u{a0}3\t0, 5\nDown\t5, 0\t1, -1",
        "\tColumn player\t\n\tStay\tCafé\nUp\t3, 3\t0, 5\nDown\t5, 0\t1, -1",
        "     Stay    Café\nUp   (3, 3)  (0, 5)\nDown (5, 0)  (1, -1)",
        "Stay Café\nUp 3, 3  0, 5\nDown 5, 0  1, -1",
        "Stay Café\nUp 3,3 0,5\nDown 5,0 1,-1",
        "# Dilemma\n\n| Me \\ You | Stay | Café |\n|-|-|-|\n| Up | 3, 3 | 0, 5 |\n| Down | 5, 0 | 1, -1 |",
    ] {
        let game = read(text);
        assert_eq!(game["payoffs"], json!([[[3, 0], [5, 1]], [[3, 5], [0, -1]]]), "{text:?}");
        assert_eq!(game["actions"], json!([["Up", "Down"], ["Stay", "Café"]]), "{text:?}");
    }
    for text in [
        "(3, 3) (0, 5)\n(5, 0) (1, 1)",
        "3, 3  0, 5\n5, 0  1, 1",
        "3, 3;0, 5\n5, 0;1, 1",
        "[[(3, 3), (0, 5)], [(5, 0), (1, 1)]]",
    ] {
        assert_eq!(read(text)["payoffs"], json!([[[3, 0], [5, 1]], [[3, 5], [0, 1]]]), "{text:?}");
    }
}

#[test]
fn an_ambiguous_table_names_the_option_that_settles_it() {
    for (text, option, value, payoffs) in [
        ("3,5\t1,2", "comma", "pair", json!([[[3, 1]], [[5, 2]]])),
        ("3,5\t1,2", "comma", "decimal", json!([[3.5, 1.2]])),
        ("1,250\t7", "comma", "thousands", json!([[1250, 7]])),
        ("1;2,5;3", "delimiter", "comma", json!([[[1, 5]], [[2, 3]]])),
        ("0,1,2\n1,5,6\n2,7,8", "names", "both", json!([[5, 6], [7, 8]])),
        ("Bid,1,2\nUp,5,6\nDown,7,8", "names", "both", json!([[5, 6], [7, 8]])),
        ("Bid,Low,High\n1,5,6\n2,7,8", "names", "top", json!([[1, 5, 6], [2, 7, 8]])),
    ] {
        let message = parse(text.as_bytes()).unwrap_err().to_string();
        assert!(
            message.contains(&format!("option {option}")) && message.contains(value),
            "{text:?}: {message}"
        );
        let options = TableOptions::default().with(option, value).unwrap();
        assert_eq!(document(&parse_with(text.as_bytes(), &options).unwrap())["payoffs"], payoffs);
    }
}

#[test]
fn players_that_no_call_joins_are_not_said_to_be_built_on_some_line() {
    let text =
        "Player([[3, 0], [5, 1]])\nPlayer([[1, 2], [4, 6]])\nA = [[7, 2], [9, 4]]\nB = [[6, 8], [1, 3]]";
    let message = parse(text.as_bytes()).unwrap_err().to_string();
    assert!(message.contains("It may be that the game is that of its two players; or"), "{message}");
}
