//! Pasting a block of cells into the grid, which grows to hold it.

use std::sync::Arc;

use super::reshape;
use crate::formats::table::{self, TableOptions};
use crate::model::{Document, Error, Kind, Omega, Result, Shape, Sheet, Text, read_payoff};

/// A block of pairs fills both players' payoffs; a block of single numbers fills those of `entry`'s player.
pub fn paste(document: &mut Document, entry: usize, text: &str) -> Result<()> {
    let block = read_block(document, text)?;
    let (layer, origin) =
        (entry / document.shape.cells(), document.shape.coordinates(entry % document.shape.cells()));
    if block.shape.players() != 2
        || document.shape.players() < 2
        || (block.shape.layers() == 2 && document.shape.kind() == Kind::Markov)
    {
        return Err(Error::invalid(
            "These cells don't fit this kind of game. Use Open to load them as a new one.",
        ));
    }
    if block.shape.layers() == 2 && document.shape.kind() == Kind::ZeroSum {
        reshape::convert(document, Kind::GeneralSum, 2)?;
    }
    for player in 0..2 {
        let axis = document.shape.axis_of(player);
        reshape::grow(document, axis, origin[axis] + block.shape.actions(player))?;
        for (offset, name) in block.labels[player].iter().enumerate() {
            reshape::spell_out_names(document);
            document.labels[axis][origin[axis] + offset].clone_from(name);
        }
    }
    let (sheet, columns) = (Sheet::whole(&document.shape), block.shape.actions(1));
    let first = document.shape.cell(&origin).unwrap_or(0);
    for (index, payoff) in block.payoffs.iter().enumerate() {
        let (player, at) = (
            if block.shape.layers() == 2 { index / block.shape.cells() } else { layer },
            index % block.shape.cells(),
        );
        let entry = document.shape.entry(player, sheet.cell(first, at / columns, at % columns));
        Arc::make_mut(&mut document.payoffs)[entry] = payoff.clone();
    }
    Ok(())
}

fn read_block(document: &Document, text: &str) -> Result<Document> {
    let omega = document.omega.as_deref().and_then(|text| Omega::parse(text).ok()).filter(Omega::has_names);
    let rows = table::tab_separated(text);
    let is_level = |cell: &Text| read_payoff(cell, omega.as_ref()).is_ok();
    if omega.is_some()
        && !rows.is_empty()
        && rows.iter().all(|row| row.len() == rows[0].len() && row.iter().all(is_level))
    {
        return Ok(Document::new(Shape::new(Kind::ZeroSum, vec![rows.len(), rows[0].len()])?, rows.concat()));
    }
    let mut readings = table::read(text, &TableOptions::default())?;
    // The grid itself settles whether “3,5” is one payoff or two.
    let fits = |reading: &table::Reading| reading.document.shape.layers() == document.shape.layers();
    if readings.options.iter().any(fits) {
        readings.options.retain(fits);
    }
    match readings.options.len() {
        1 => Ok(readings.options.swap_remove(0).document),
        _ => Err(Error::invalid("These cells can be read in more than one way. Use Open to choose.")),
    }
}
