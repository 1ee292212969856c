//! The zip file around a workbook, and how far it would unpack. A few kilobytes can claim gigabytes.

use std::io::{BufRead, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::model::{Error, Result, limits};

const ODS_TYPE: &str = "application/vnd.oasis.opendocument.spreadsheet";
/// Each is known by a part that it holds.
const OTHER_DOCUMENTS: [(&str, &str); 3] = [
    ("xl/workbook.bin", "a binary Excel workbook"),
    ("word/document.xml", "a Word document"),
    ("ppt/presentation.xml", "a PowerPoint presentation"),
];

#[derive(Clone, Copy)]
pub enum Dialect {
    Xlsx,
    Ods,
}

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Whether `bytes` starts as a zip file does.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub fn damaged() -> Error {
    Error::invalid("This workbook is damaged or cut short. Save it again, or copy its cells and paste them.")
}

pub fn too_many_cells() -> Error {
    Error::too_large(format!("This workbook's sheets reach over more than {} cells.", limits::WORKBOOK_CELLS))
}

fn too_many_bytes() -> Error {
    Error::too_large(format!("This workbook unpacks to more than {} MB.", limits::WORKBOOK_MEGABYTES))
}

/// What is left of the limits.
pub struct Room {
    cells: usize,
    bytes: usize,
}

impl Room {
    pub fn new() -> Self {
        Self { cells: limits::WORKBOOK_CELLS, bytes: limits::WORKBOOK_BYTES }
    }

    pub fn take_cells(&mut self, count: usize) -> Result<()> {
        self.cells = self.cells.checked_sub(count).ok_or_else(too_many_cells)?;
        Ok(())
    }

    pub fn take_bytes(&mut self, count: usize) -> Result<()> {
        self.bytes = self.bytes.checked_sub(count).ok_or_else(too_many_bytes)?;
        Ok(())
    }
}

/// Which kind of workbook `bytes` is, if it is one, and within the limits.
pub fn inspect(bytes: &[u8]) -> Result<Dialect> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    check_sizes(&mut archive)?;
    let has = |name: &str| archive.index_for_name(name).is_some();
    let other = |what: &str| Err(Error::invalid(format!("This is {what}. Copy its table, and paste it.")));
    if let Some((_, what)) = OTHER_DOCUMENTS.iter().find(|(part, _)| has(part)) {
        return other(what);
    }
    if has("[Content_Types].xml") {
        return Ok(Dialect::Xlsx);
    }
    let mut kind = String::new();
    match archive.by_name("mimetype") {
        Ok(mut file) => file.read_to_string(&mut kind).map_err(|_| damaged())?,
        Err(_) => return other("a zip file with no workbook in it"),
    };
    if !kind.starts_with(ODS_TYPE) {
        return other("a document, and not a spreadsheet");
    }
    check_repeats(BufReader::new(archive.by_name("content.xml").map_err(|_| damaged())?))?;
    Ok(Dialect::Ods)
}

/// The sizes that the files declare are added up first, so that an honest giant is refused at once.
fn check_sizes(archive: &mut Archive) -> Result<()> {
    let mut room = Room::new();
    for index in 0..archive.len() {
        let declared = archive.by_index_raw(index).map_err(|_| damaged())?.size();
        room.take_bytes(usize::try_from(declared).unwrap_or(usize::MAX))?;
    }
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(|_| damaged())?;
        let declared = file.size();
        if std::io::copy(&mut file.take(declared + 1), &mut std::io::sink()).ok() != Some(declared) {
            return Err(damaged());
        }
    }
    Ok(())
}

/// OpenDocument can repeat a cell a million times in a few letters, and calamine would write each out.
#[expect(clippy::wildcard_enum_match_arm, reason = "no other kind of XML can repeat a cell")]
fn check_repeats(content: impl BufRead) -> Result<()> {
    let mut xml = quick_xml::Reader::from_reader(content);
    xml.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut room = Room::new();
    let mut sheet = Extent::default();
    let mut cell_start = 0;
    loop {
        buffer.clear();
        let position = xml.buffer_position();
        match xml.read_event_into(&mut buffer).map_err(|_| damaged())? {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table" => room.take_cells(std::mem::take(&mut sheet).area())?,
                "table:table-row" => sheet.start_row(number(&tag, "table:number-rows-repeated")),
                "table:table-cell" | "table:covered-table-cell" => {
                    cell_start = position;
                    let has_value = |key: &str| key.contains("value") || key.contains("formula");
                    let is_filled =
                        tag.attributes().with_checks(false).flatten().any(|it| has_value(it.key.as_ref()));
                    sheet.add_cell(number(&tag, "table:number-columns-repeated"), is_filled);
                }
                "text:s" => room.take_bytes(sheet.copies.saturating_mul(number(&tag, "text:c")))?,
                _ => {}
            },
            Event::End(tag) if tag.name().as_ref().ends_with("table-cell") => {
                /// About the markup of a cell that holds a number.
                const OVERHEAD: u64 = 200;
                let length = (position - cell_start).saturating_sub(OVERHEAD);
                room.take_bytes(sheet.copies.saturating_mul(usize::try_from(length).unwrap_or(usize::MAX)))?;
            }
            Event::Eof => return room.take_cells(sheet.area()),
            _ => {}
        }
    }
}

fn number(tag: &BytesStart, attribute: &str) -> usize {
    let mut attributes = tag.attributes();
    let found = attributes.with_checks(false).flatten().find(|it| it.key.as_ref() == attribute);
    found.map_or(1, |it| it.value.parse().unwrap_or(usize::MAX))
}

/// How far a sheet's filled cells reach.
#[derive(Default)]
struct Extent {
    /// Where the row and the cell that are being read end.
    row: usize,
    column: usize,
    row_repeats: usize,
    /// Of the cell that is being read, if it is filled.
    copies: usize,
    height: usize,
    width: usize,
}

impl Extent {
    fn start_row(&mut self, repeats: usize) {
        self.row = self.row.saturating_add(repeats.max(1));
        self.row_repeats = repeats.max(1);
        self.column = 0;
    }

    fn add_cell(&mut self, repeats: usize, is_filled: bool) {
        self.column = self.column.saturating_add(repeats);
        self.copies = if is_filled { repeats.saturating_mul(self.row_repeats) } else { 0 };
        if is_filled {
            self.height = self.row;
            self.width = self.width.max(self.column);
        }
    }

    fn area(&self) -> usize {
        self.height.saturating_mul(self.width)
    }
}
