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
const ZERO_SUM: &str = "3 0; 5 -1 | Up,Down Left,Right";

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
            // Any other cell is written out, from within its tag.
            Err(_) if text.ends_with('>') => format!(r#"<c r="{at}"{text}</c>"#),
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
    linked += &link("styles", "styles", "/xl/styles.xml");
    let book = format!(r#"<workbook xmlns:r="{RELATIONSHIPS}"><sheets>{listed}</sheets></workbook>"#);
    let root = link("r1", "officeDocument", "xl/workbook.xml");
    parts.extend([
        ("xl/workbook.xml".into(), book),
        ("xl/styles.xml".into(), STYLES.into()),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{linked}</Relationships>")),
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        ("[Content_Types].xml".into(), "<Types/>".into()),
    ]);
    parts
}

/// From 1: a time, per cent, dollars, a month, a day, accounts, a diagonal, and a font that is struck out.
const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="&quot;$&quot;#,##0.00"/>
    <numFmt numFmtId="165" formatCode="[$-409]mmm;@"/>
    <numFmt numFmtId="166" formatCode="_($* #,##0_);_($* \(#,##0\);_($* &quot;-&quot;??_)"/></numFmts>
    <fonts><font/><font><strike/></font></fonts><borders><border/><border diagonalDown="1"/></borders>
    <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
    <cellXfs><xf/><xf numFmtId="20"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="16"/>
    <xf numFmtId="166"/><xf borderId="1"/><xf fontId="1"/></cellXfs></styleSheet>"#;
/// Times and prices as names, over a number that is shown rounded, a loss and a dash.
pub const FORMATTED: &str = r#"| s="1"><v>0.3333333333333333</v>| s="4"><v>46143</v>
 s="3"><v>9.9</v>| s="6"><v>1234.5</v>| s="6"><v>-3</v>
 s="2"><v>0.1</v>| s="6"><v>0</v>| s="2"><v>0.125</v>"#;
const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn link(id: &str, kind: &str, target: &str) -> String {
    format!(r#"<Relationship Id="{id}" Type="{RELATIONSHIPS}/{kind}" Target="{target}"/>"#)
}

const ODS_STYLES: &str = r#"<style:style style:name="struck"><style:text-properties style:text-line-through-type="single"/></style:style>
    <style:style style:name="split"><style:table-cell-properties style:diagonal-tl-br="0.74pt solid"/></style:style>
    <style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>"#;

pub fn ods(sheets: Sheets) -> Parts {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!(r#"<table:table-cell office:value-type="float" office:value="{text}"/>"#),
        Err(_) if text.is_empty() => "<table:table-cell/>".into(),
        Err(_) if text.ends_with('>') => format!("<table:table-cell{text}</table:table-cell>"),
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
        ("content.xml".into(), format!("<office:document>{ODS_STYLES}{tables}</office:document>")),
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

/// The game, or why there is none.
fn outcome(bytes: &[u8]) -> String {
    parse(bytes).map_or_else(|error| error.to_string(), |problem| summary(&problem))
}

#[test]
fn sheets_that_are_named_for_the_players_are_one_game() {
    for bytes in
        in_both(&[("Player 2", COLUMN_PLAYERS), ("Player 1", ROW_PLAYERS), ("Notes", "Due in week|3")])
    {
        assert_eq!(outcome(&bytes), "3,1 0,4; 5,2 -1,6 | Up,Down Left,Right | Player 1,Player 2");
    }
}

#[test]
fn sheets_that_are_only_lettered_are_asked_about() {
    for bytes in in_both(&[("A", ROW_PLAYERS), ("B", COLUMN_PLAYERS)]) {
        assert!(outcome(&bytes).contains("It may be that the game is on the sheet “A”"));
    }
}

#[test]
fn a_hidden_sheet_is_passed_over() {
    let sheets = [("Old", COLUMN_PLAYERS), ("New", ROW_PLAYERS)];
    for (parts, hidden) in
        [(xlsx(&sheets), r#"state="hidden""#), (ods(&sheets), r#"table:style-name="hidden""#)]
    {
        assert_eq!(outcome(&edited(parts, r#"name="Old""#, &format!(r#"name="Old" {hidden}"#))), ZERO_SUM);
    }
}

#[test]
fn hidden_rows_and_columns_are_passed_over() {
    let (tall, wide) = (
        [("Game", "|Left|Right\nUp|3|0\nOld|8|8\nDown|5|-1")],
        [("Game", "|Left|Old|Right\nUp|3|8|0\nDown|5|8|-1")],
    );
    let old_row = r#"><table:table-cell office:value-type="string"><text:p>Old"#;
    let columns = r#"<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>"#;
    for bytes in [
        edited(xlsx(&tall), r#"<row r="3""#, r#"<row r="3" hidden="1""#),
        edited(xlsx(&wide), "<sheetData>", r#"<cols><col min="3" max="3" width="0"/></cols><sheetData>"#),
        edited(ods(&tall), old_row, &format!(r#" table:visibility="filter"{old_row}"#)),
        edited(ods(&wide), r#""Game">"#, &format!(r#""Game">{columns}"#)),
    ] {
        assert_eq!(outcome(&bytes), ZERO_SUM);
    }
}

#[test]
fn merged_payoffs_fill_their_cells() {
    let merged = r#" table:number-rows-spanned="2" table:number-columns-spanned="2" office:value-type="float" office:value="3">"#;
    let table = |cell: &str| format!("|Left|Right\nUp|{cell}\nMiddle\nDown|5|-1");
    for bytes in [
        edited(xlsx(&[("Game", &table("3"))]), "</sheetData>", r#"</sheetData><mergeCell ref="B2:C3"/>"#),
        zipped(&ods(&[("Game", &table(merged))])),
    ] {
        assert_eq!(outcome(&bytes), "3 3; 3 3; 5 -1 | Up,Middle,Down Left,Right");
    }
}

#[test]
fn a_name_is_as_it_is_shown_and_a_payoff_is_the_whole_number() {
    assert_eq!(outcome(&zipped(&xlsx(&[("Game", FORMATTED)]))), "1234.5 -3; 0 0.125 | $9.90,10% 8:00,May");
    let shown = |value: &str, text: &str| format!(" office:{value}><text:p>{text}</text:p>");
    let time = shown(r#"value-type="time" office:time-value="PT08H""#, "8:00");
    let price = shown(r#"value-type="currency" office:value="9.904""#, "9,90 €");
    assert_eq!(
        outcome(&zipped(&ods(&[("Game", &format!("|{time}\n{price}|{price}"))]))),
        "9.904 | 9,90 € 8:00"
    );
}

#[test]
fn a_date_is_no_payoff() {
    let message = outcome(&zipped(&xlsx(&[("Game", "1| s=\"5\"><v>46024</v>\n3|4")])));
    assert!(message.contains("Cell B1: “2-Jan” is a date"), "{message}");
}

#[test]
fn part_of_a_cell_may_be_struck_out() {
    let table = |cell: &str| ROW_PLAYERS.replace('3', cell);
    for bytes in [
        xlsx(&[(
            "Game",
            &table(r#" t="inlineStr"><is><r><rPr><strike/></rPr><t>5</t></r><r><t>3</t></r></is>"#),
        )]),
        xlsx(&[("Game", &table(r#" s="8" t="inlineStr"><is><r><t>5</t></r><r><rPr/><t>3</t></r></is>"#))]),
        xlsx(&[("Game", &table(r#" s="8"><v>3</v>"#))]),
        ods(&[("Game", &table(r#"><text:p><text:span text:style-name="struck">5</text:span>3</text:p>"#))]),
    ] {
        assert_eq!(outcome(&zipped(&bytes)), ZERO_SUM);
    }
}

#[test]
fn under_a_diagonal_is_the_row_players_payoff() {
    for parts in [
        xlsx(&[("Game", r#" s="7" t="inlineStr"><is><t>1&#10;3</t></is>|0, 4"#)]),
        ods(&[("Game", r#" table:style-name="split"><text:p>1</text:p><text:p>3</text:p>|0, 4"#)]),
    ] {
        assert_eq!(outcome(&zipped(&parts)), "3,1 0,4");
    }
}

#[test]
fn a_formula_counts_only_once_it_has_been_calculated() {
    let in_xlsx = |first: &str, second: &str, calculation: &str| {
        let table = format!("|Left|Right\nUp|><f>1+2</f>{first}|><f>2-2</f>{second}\nDown|5|-1");
        edited(xlsx(&[("Game", &table)]), "</sheets>", &format!("</sheets>{calculation}"))
    };
    let on_load = r#"<calcPr fullCalcOnLoad="1"/>"#;
    assert_eq!(outcome(&in_xlsx("<v>3</v>", "<v>0</v>", on_load)), ZERO_SUM);
    assert_eq!(outcome(&in_xlsx("<v>0</v>", "<v>0</v>", "")), "0 0; 5 -1 | Up,Down Left,Right");
    let unsaved = COLUMN_PLAYERS.replace('1', r#" table:formula="of:=1">"#);
    for bytes in [
        in_xlsx("<v/>", "", ""),
        in_xlsx("<v>0</v>", "<v>0</v>", on_load),
        zipped(&ods(&[("Ann", ROW_PLAYERS), ("Bob", &unsaved)])),
    ] {
        let message = outcome(&bytes);
        assert!(message.contains("Cell B2: its formula has not been calculated. Open the file"), "{message}");
    }
}

#[test]
fn a_sheet_that_is_cut_short_is_damage() {
    assert!(
        outcome(&edited(xlsx(&[("Game", ROW_PLAYERS)]), "</sheetData></worksheet>", "")).contains("damaged")
    );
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
