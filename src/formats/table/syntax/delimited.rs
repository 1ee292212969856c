//! CSV and its kin, as spreadsheets save and copy them.

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::formats::table::cell::looks_like_payoffs;
use crate::formats::table::grid::{Context, Grid};
use crate::formats::table::options::Delimiter;
use crate::model::Text;

struct Record {
    line: usize,
    follows_an_empty_line: bool,
    fields: Vec<Text>,
}

/// `byte` is how `delimiter` is written.
pub fn read(text: &str, delimiter: Delimiter, byte: u8) -> Grid {
    let mut grid = Grid::new(Context { delimiter: Some(delimiter), ..Context::default() });
    for record in records(text, byte) {
        if record.follows_an_empty_line {
            grid.push_gap();
        }
        grid.push(record.line, record.fields);
    }
    grid
}

/// The cells of a block copied from a spreadsheet, whatever they hold.
#[cfg(feature = "ui")]
pub fn tab_separated(text: &str) -> Vec<Vec<Text>> {
    records(text, b'\t').into_iter().map(|record| record.fields).collect()
}

fn records(text: &str, delimiter: u8) -> Vec<Record> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut input = text.as_bytes();
    let mut field = vec![0; text.len() + 1];
    let mut filled = 0;
    let mut records = Vec::new();
    let mut fields: Vec<Text> = Vec::new();
    let mut line = 1;
    let mut empty_lines = 0;
    loop {
        if fields.is_empty() && filled == 0 {
            empty_lines = input.iter().take_while(|&&byte| byte == b'\n').count();
            line = reader.line() as usize + empty_lines;
        }
        // A space after the delimiter would hide the quotation mark that follows it.
        let spaces = input.iter().take_while(|&&byte| byte == b' ').count();
        if input.get(spaces) == Some(&b'"') {
            input = &input[spaces..];
        }
        let (result, read, written) = reader.read_field(input, &mut field[filled..]);
        input = &input[read..];
        filled += written;
        #[expect(
            clippy::wildcard_enum_match_arm,
            reason = "the reader's later versions may have more results"
        )]
        match result {
            ReadFieldResult::Field { record_end } => {
                let cell = String::from_utf8_lossy(&field[..std::mem::take(&mut filled)]);
                match fields.last_mut().filter(|last| is_unclosed_tuple(last)) {
                    Some(last) => {
                        *last = format!("{last}{}{}", char::from(delimiter), cell.trim_end()).into()
                    }
                    // The indent of a cell's first line can show that it is split.
                    None if cell.contains('\n') => fields.push(cell.into()),
                    None => fields.push(cell.trim().into()),
                }
                if record_end {
                    let fields = std::mem::take(&mut fields);
                    records.push(Record { line, follows_an_empty_line: empty_lines > 0, fields });
                }
            }
            ReadFieldResult::InputEmpty => {}
            _ => return records,
        }
    }
}

/// The `(3` of an unquoted `(3, 5)`.
fn is_unclosed_tuple(cell: &str) -> bool {
    /// Each field that is added has the whole looked at again.
    const LONGEST: usize = 200;
    cell.len() < LONGEST
        && !cell.contains([')', ']'])
        && cell.strip_prefix(['(', '[']).is_some_and(looks_like_payoffs)
}
