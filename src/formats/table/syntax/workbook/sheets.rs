//! A grid for each sheet that is on show.

use std::io::Cursor;

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xlsx};

use super::archive::{Dialect, Room, damaged, inspect};
use super::value;
use crate::formats::table::grid::{Context, Grid, Numbering};
use crate::formats::table::syntax::source::Source;
use crate::model::{Result, Text, quoted};

type Bytes<'a> = Cursor<&'a [u8]>;

pub fn read(bytes: &[u8]) -> Result<Source> {
    match inspect(bytes)? {
        Dialect::Xlsx => sheets(Xlsx::new(Cursor::new(bytes)).map_err(|_| damaged())?, fill_from_xlsx),
        Dialect::Ods => sheets(Ods::new(Cursor::new(bytes)).map_err(|_| damaged())?, fill_from_ods),
    }
}

fn sheets<'a, W: Reader<Bytes<'a>>>(
    mut workbook: W,
    fill: fn(&mut W, &str, &mut Sheet) -> Result<()>,
) -> Result<Source> {
    let mut source = Source::typed("a workbook", Vec::new());
    let mut room = Room::new();
    for about in workbook.sheets_metadata().to_vec() {
        if about.typ != SheetType::WorkSheet || about.visible != SheetVisible::Visible {
            source.notes.leave_out(format!("the sheet {}", quoted(&about.name)));
            continue;
        }
        let context =
            Context { numbering: Numbering::Sheet, label: about.name.clone(), ..Context::default() };
        let mut sheet = Sheet { grid: Grid::new(context), row: 0, cells: Vec::new(), room: &mut room };
        fill(&mut workbook, &about.name, &mut sheet)?;
        sheet.finish_row();
        if !sheet.grid.rows.is_empty() {
            source.grids.push(sheet.grid);
        }
    }
    Ok(source)
}

/// Cell by cell, since one stray value far from the table would make the sheet's range huge.
fn fill_from_xlsx(workbook: &mut Xlsx<Bytes>, name: &str, sheet: &mut Sheet) -> Result<()> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(|_| damaged())?;
    while let Some(cell) = cells.next_cell().map_err(|_| damaged())? {
        let (row, column) = cell.get_position();
        sheet.put(row as usize, column as usize, cell.get_value().clone().into())?;
    }
    Ok(())
}

fn fill_from_ods(workbook: &mut Ods<Bytes>, name: &str, sheet: &mut Sheet) -> Result<()> {
    let range = workbook.worksheet_range(name).map_err(|_| damaged())?;
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        sheet.put(top as usize + row, left as usize + column, value.clone())?;
    }
    Ok(())
}

/// A grid that is being filled in reading order.
struct Sheet<'a> {
    grid: Grid,
    row: usize,
    cells: Vec<Text>,
    room: &'a mut Room,
}

impl Sheet<'_> {
    fn put(&mut self, row: usize, column: usize, value: Data) -> Result<()> {
        // An empty cell counts too, since sheets can share one long list of them.
        self.room.take_cells(1)?;
        let text = value::text(value);
        if text.is_empty() {
            return Ok(());
        }
        if row != self.row {
            self.finish_row();
            if row.abs_diff(self.row) > 1 {
                self.grid.push_gap();
            }
            self.row = row;
        }
        self.room.take_cells(column.checked_sub(self.cells.len()).ok_or_else(damaged)?)?;
        self.room.take_bytes(text.len())?;
        self.cells.resize(column, Text::default());
        self.cells.push(text);
        Ok(())
    }

    fn finish_row(&mut self) {
        self.grid.push(self.row.saturating_add(1), std::mem::take(&mut self.cells));
    }
}
