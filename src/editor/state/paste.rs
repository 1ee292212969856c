//! Pasting a block of cells into the grid, which grows to hold it.

use std::sync::Arc;

use super::edit_error::EditError;
use super::reshape;
use crate::formats::{Contents, Reading, Readings, TableLayout, table};
use crate::model::{self, Cell, Document, Entry, Kind, Omega, Shape, Text, Vocabulary};

#[derive(Clone, Debug, PartialEq)]
pub struct Pasted {
    pub text: String,
    /// What it is as a file, in which levels' names are no payoffs.
    pub contents: model::Result<Contents>,
}

/// A block of pairs fills both players' payoffs; a block of single numbers fills those of `entry`'s player.
pub fn paste(document: &mut Document, entry: Entry, pasted: Pasted) -> Result<(), EditError> {
    let block = read_block(document, pasted)?;
    let has_pairs = block.shape.layers() == 2;
    let owner = document.shape.owner(entry);
    let origin = document.shape.coordinates(document.shape.cell_of(entry));
    if block.shape.players() != 2 || document.shape.players() < 2 {
        return Err(EditError::PastedCellsDoNotFit);
    }
    match document.shape.kind() {
        Kind::Markov if has_pairs => return Err(EditError::PastedCellsDoNotFit),
        Kind::ZeroSum if has_pairs => reshape::convert(document, Kind::GeneralSum, 2)?,
        Kind::ZeroSum | Kind::GeneralSum | Kind::Markov => {}
    }
    for player in 0..2 {
        let axis = document.shape.axis_of(player);
        reshape::grow(document, axis, origin[axis] + block.shape.actions(player))?;
        if let Some(name) = block.players.get(player).filter(|name| !name.is_empty()) {
            reshape::fill_in_default_names(document);
            document.players[player].clone_from(name);
        }
        for (offset, name) in block.labels[player].iter().enumerate() {
            reshape::fill_in_default_names(document);
            document.labels[axis][origin[axis] + offset].clone_from(name);
        }
    }
    let layout = TableLayout::whole(&document.shape);
    let corner = document.shape.cell(&origin).unwrap_or(Cell(0));
    for (source, payoff) in block.payoffs.iter_enumerated() {
        let player = if has_pairs { block.shape.owner(source) } else { owner };
        let place = block.shape.cell_of(source);
        let cell = layout.cell(corner, block.shape.action(place, 0), block.shape.action(place, 1));
        Arc::make_mut(&mut document.payoffs)[document.shape.entry(player, cell)] = payoff.clone();
    }
    Ok(())
}

fn read_block(document: &Document, Pasted { text, contents }: Pasted) -> Result<Document, EditError> {
    let omega = document.omega.as_deref().and_then(|text| Omega::parse(text).ok()).filter(Omega::has_names);
    let rows = table::tab_separated(&text);
    // Whether a comma parts a pair is for the reader to say.
    let words = Vocabulary { omega: omega.as_ref(), letters: &[] };
    let is_level = |cell: &Text| !cell.contains(',') && words.read_plain(cell).is_ok();
    if omega.is_some()
        && !rows.is_empty()
        && rows.iter().all(|row| row.len() == rows[0].len() && row.iter().all(is_level))
    {
        let shape = Shape::new(Kind::ZeroSum, vec![rows.len(), rows[0].len()])?;
        return Ok(Document::new(shape, rows.concat().into()));
    }
    let Contents::Games(Readings { options: mut readings, doubt }) = contents? else {
        return Err(EditError::PastedCellsDoNotFit);
    };
    if doubt.is_none() {
        return Ok(readings.swap_remove(0).document);
    }
    // The grid itself settles whether “3,5” is one payoff or two.
    let fits = |reading: &Reading| reading.document.shape.layers() == document.shape.layers();
    if readings.iter().any(fits) {
        readings.retain(fits);
    }
    match readings.len() {
        1 => Ok(readings.swap_remove(0).document),
        _ => Err(EditError::PastedCellsAreAmbiguous),
    }
}
