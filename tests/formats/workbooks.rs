//! Workbooks, put together here from their parts.

use std::io::{Cursor, Write};

use game_changer::{ErrorCode, TableOptions, parse, readings};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::samples::summary;

pub type Parts = Vec<(String, String)>;
/// Each sheet's name, and its rows with bars between the cells.
type Sheets<'a> = &'a [(&'a str, &'a str)];

pub const GAME: &str = "||Bob\n||Left|Right\nAnn|Up|3, 1|0, 4\n|Down|5, 2|-1, 6";
const ROW_PLAYERS: &str = "|Left|Right\nUp|3|0\nDown|5|-1";
const COLUMN_PLAYERS: &str = "|Left|Right\nUp|1|4\nDown|2|6";

pub fn zipped(parts: &Parts) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn xlsx(sheets: Sheets) -> Parts {
    let cell = |row: usize, column: usize, text: &str| {
        let at = format!("{}{row}", char::from(b'A' + column as u8));
        match text.parse::<f64>() {
            Ok(_) => format!(r#"<c r="{at}"><v>{text}</v></c>"#),
            Err(_) => format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#),
        }
    };
    let row = |(number, line): (usize, &str)| {
        let cells: String = line.split('|').enumerate().map(|(at, text)| cell(number, at, text)).collect();
        format!(r#"<row r="{number}">{cells}</row>"#)
    };
    let mut parts = Vec::new();
    let mut listed = String::new();
    let mut linked = String::new();
    for (id, (name, table)) in (1..).zip(sheets) {
        let rows: String = (1..).zip(table.lines()).map(row).collect();
        parts.push((
            format!("xl/worksheets/{id}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
        listed += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        linked += &link(&format!("r{id}"), "worksheet", &format!("worksheets/{id}.xml"));
    }
    let book = format!(r#"<workbook xmlns:r="{RELATIONSHIPS}"><sheets>{listed}</sheets></workbook>"#);
    let root = link("r1", "officeDocument", "xl/workbook.xml");
    parts.extend([
        ("xl/workbook.xml".into(), book),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{linked}</Relationships>")),
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        ("[Content_Types].xml".into(), "<Types/>".into()),
    ]);
    parts
}

const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn link(id: &str, kind: &str, target: &str) -> String {
    format!(r#"<Relationship Id="{id}" Type="{RELATIONSHIPS}/{kind}" Target="{target}"/>"#)
}

pub fn ods(sheets: Sheets) -> Parts {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!(r#"<table:table-cell office:value-type="float" office:value="{text}"/>"#),
        Err(_) if text.is_empty() => "<table:table-cell/>".into(),
        Err(_) => format!(
            r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#
        ),
    };
    let row = |line: &str| {
        format!("<table:table-row>{}</table:table-row>", line.split('|').map(cell).collect::<String>())
    };
    let sheet = |(name, table): &(&str, &str)| {
        format!(
            r#"<table:table table:name="{name}">{}</table:table>"#,
            table.lines().map(row).collect::<String>()
        )
    };
    let tables: String = sheets.iter().map(sheet).collect();
    vec![
        ("content.xml".into(), format!("<office:spreadsheet>{tables}</office:spreadsheet>")),
        ("mimetype".into(), "application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml".into(), "<manifest:manifest/>".into()),
    ]
}

fn in_both(sheets: Sheets) -> [Vec<u8>; 2] {
    [zipped(&xlsx(sheets)), zipped(&ods(sheets))]
}

fn edited(parts: Parts, old: &str, new: &str) -> Vec<u8> {
    zipped(&parts.into_iter().map(|(name, text)| (name, text.replace(old, new))).collect())
}

#[test]
fn the_one_sheet_with_a_game_is_read() {
    for bytes in in_both(&[("Notes", "Find the equilibria."), ("Empty", ""), ("Game", GAME)]) {
        assert_eq!(summary(&parse(&bytes).unwrap()), "3,1 0,4; 5,2 -1,6 | Up,Down Left,Right | Ann,Bob");
    }
}

#[test]
fn sheets_are_offered_by_name_and_two_may_be_one_game() {
    for bytes in in_both(&[("Ann", ROW_PLAYERS), ("Bob", COLUMN_PLAYERS)]) {
        assert!(parse(&bytes).unwrap_err().to_string().contains("the game is on the sheet “Bob”"));
        let offered = readings(&bytes, &TableOptions::default()).unwrap();
        assert_eq!(
            offered.iter().map(|reading| summary(&reading.problem)).collect::<Vec<_>>(),
            [
                "3 0; 5 -1 | Up,Down Left,Right",
                "1 4; 2 6 | Up,Down Left,Right",
                "3,1 0,4; 5,2 -1,6 | Up,Down Left,Right | Ann,Bob"
            ]
        );
    }
}

#[test]
fn a_hidden_sheet_is_passed_over() {
    let parts = xlsx(&[("Old", COLUMN_PLAYERS), ("New", ROW_PLAYERS)]);
    let bytes = edited(parts, r#"name="Old""#, r#"name="Old" state="hidden""#);
    assert_eq!(summary(&parse(&bytes).unwrap()), "3 0; 5 -1 | Up,Down Left,Right");
}

#[test]
fn a_number_is_what_was_typed_and_not_its_binary_neighbour() {
    for bytes in
        in_both(&[("Game", "0.30000000000000004|0.3333333333333333\n-2.6666666666666665|3.14159265358979")])
    {
        assert_eq!(summary(&parse(&bytes).unwrap()), "0.3 1/3; -8/3 3.14159265358979");
    }
}

#[test]
fn a_fault_is_placed_by_sheet_and_cell() {
    for bytes in in_both(&[("Week 2", "\n|Left|Right\nUp|3|0\nDown|5|lots")]) {
        let message = parse(&bytes).unwrap_err().to_string();
        assert!(message.contains("“Week 2”") && message.contains("C4: “lots” is not a number"), "{message}");
    }
}

#[test]
fn a_small_file_that_would_unpack_to_a_huge_one_is_refused() {
    let game = [("Game", ROW_PLAYERS)];
    let mut boastful = zipped(&xlsx(&game));
    let directory = boastful.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    boastful[directory + 24..][..4].copy_from_slice(&200_000_001u32.to_le_bytes());
    let repeated = |old: &str, attribute: &str| edited(ods(&game), old, &format!("{old} {attribute}"));
    for bytes in [
        boastful,
        repeated("<table:table-row", r#"table:number-rows-repeated="1000000""#),
        repeated(r#"office:value="3""#, r#"table:number-columns-repeated="99999999999""#),
        edited(ods(&game), "Up", r#"<text:s text:c="4000000000"/>"#),
    ] {
        assert_eq!(parse(&bytes).unwrap_err().code(), ErrorCode::TooLarge);
    }
}

#[test]
fn a_size_that_is_understated_is_damage() {
    let mut bytes = zipped(&xlsx(&[("Game", ROW_PLAYERS)]));
    let directory = bytes.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bytes[directory + 24..][..4].copy_from_slice(&10u32.to_le_bytes());
    assert!(parse(&bytes).unwrap_err().to_string().contains("damaged"));
}
