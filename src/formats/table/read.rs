//! The two stages, one after the other, for each way in which a table's marks might be meant.

use super::choice::{PossibleReading, choose};
use super::failure::explained;
use super::layout;
use super::marks::Marks;
use super::notes::{Attempts, Fault};
use super::options::{Delimiter, TableOptions};
use super::syntax::{self, Source};
use crate::formats::reading::Readings;
use crate::model::Result;

/// Any syntax but HTML.
pub fn read_text(text: &str, options: &TableOptions) -> Result<Readings> {
    read(syntax::sources(&syntax::without_margins(text), options.delimiter), options)
}

#[cfg(feature = "all-formats")]
pub fn read_html(text: &str, options: &TableOptions) -> Result<Readings> {
    let html = syntax::read_html(text)?;
    // Markdown may have a table in HTML among its others. A web page has only scripts besides.
    let is_a_page = ["<html", "<HTML", "<meta", "<body", "<script"].iter().any(|tag| text.contains(tag));
    let sources = if is_a_page {
        vec![Ok(html)]
    } else {
        syntax::marked_up(&syntax::without_margins(text), Some(html))
    };
    read(sources, options)
}

#[cfg(feature = "all-formats")]
pub fn read_workbook(bytes: &[u8], options: &TableOptions) -> Result<Readings> {
    read(vec![syntax::read_workbook(bytes)], options)
}

fn read(sources: Vec<Result<Source>>, options: &TableOptions) -> Result<Readings> {
    // Splits at a delimiter are rivals, but each markup holds tables of its own.
    let are_rivals = sources.iter().flatten().any(|source| source.delimiter().is_some());
    let mut candidates = Vec::new();
    let mut first_error = None;
    for source in sources {
        match source.and_then(|it| candidates_in(&it, options).map_err(|fault| explained(fault.error, &it))) {
            Ok(found) => candidates.extend(found),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    for candidate in candidates.iter_mut().filter(|_| first_error.is_some() && !are_rivals) {
        candidate.game.notes.leave_out("a table that doesn't read as a game");
    }
    // Only a split in the right places finds the players' names.
    prefer(&mut candidates, |it| !it.game.document.players.is_empty());
    // A split that leaves the other delimiter inside the row names has cut in the wrong places.
    prefer(&mut candidates, |it| !it.game.document.labels[0].iter().any(|name| name.contains([',', ';'])));
    // In `3;3 1/2;3` and `0, 100 250, 0`, a space is between two pairs.
    prefer(&mut candidates, |it| !it.has_spaced_numbers);
    // Spaces are everywhere, so they separate cells only if nothing else does.
    prefer(&mut candidates, |it| it.delimiter != Some(Delimiter::Space));
    match first_error {
        Some(error) if candidates.iter().all(|it| it.game.notes.is_unlikely) => Err(error),
        _ => Ok(choose(candidates)),
    }
}

fn prefer(candidates: &mut Vec<PossibleReading>, is_better: fn(&PossibleReading) -> bool) {
    let is_one_split = candidates.iter().all(|it| it.delimiter == candidates[0].delimiter);
    if !is_one_split && candidates.iter().any(is_better) {
        candidates.retain(is_better);
    }
}

fn candidates_in(source: &Source, options: &TableOptions) -> Result<Vec<PossibleReading>, Fault> {
    let mut attempts = Attempts::new();
    let marks = Marks::in_(source);
    for notation in marks.notations(options.comma) {
        let games = layout::games(&source.grids, notation, options.names);
        attempts
            .add(games.map(|games| games.into_iter().map(|game| marks.candidate(game, notation)).collect()));
    }
    let mut found = attempts.finish()?;
    marks.weigh(&mut found);
    Ok(found)
}
