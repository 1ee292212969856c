//! The two stages, one after the other, for each way in which a table's marks might be meant.

use super::choice::{PossibleReading, choose};
use super::failure::explained;
use super::layout;
use super::letters::take_letters_as_payoffs;
use super::marks::Marks;
use super::notes::{Attempts, Fault};
use super::options::{Delimiter, TableOptions};
use super::syntax::{self, Source};
use crate::formats::reading::{Reading, Readings};
use crate::model::{Error, Result, guess_values};

const LETTERS_ARE_GUESSED: &str = "If its letters stand for numbers, choose among its readings, in which their values are starting guesses.";

/// Any syntax but HTML.
pub fn read_text(text: &str, options: &TableOptions) -> Result<Readings> {
    let text = syntax::without_margins(text);
    let sources = syntax::sources(&text, options.delimiter);
    let is_split_by_guess = options.delimiter.is_none() && are_splits(&sources);
    read(sources, options).or_else(|error| {
        // The split was chosen by the numbers that it sets apart, and a table of letters may have none.
        let others = [Delimiter::Semicolon, Delimiter::Space].into_iter().filter(|_| is_split_by_guess);
        let mut readings = others.filter_map(|other| read(syntax::sources(&text, Some(other)), options).ok());
        readings
            .find(|readings| has_letters(&readings.options[0]) && readings.options[0].has_choices())
            .ok_or(error)
    })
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

/// In numbers and, if that leaves anything out, with letters too.
fn read(mut sources: Vec<Result<Source>>, options: &TableOptions) -> Result<Readings> {
    let in_numbers = readings(&sources, options);
    if in_numbers.as_ref().is_ok_and(|readings| readings.options.iter().all(|it| it.left_out.is_empty())) {
        return in_numbers;
    }
    let mut has_any = false;
    for grid in sources.iter_mut().flatten().flat_map(|source| &mut source.grids) {
        let are_names_placed = options.names.or(grid.context.headers).is_some();
        has_any |= take_letters_as_payoffs(grid, are_names_placed);
    }
    let mut found = match has_any.then(|| readings(&sources, options)) {
        Some(Ok(readings)) => readings.options,
        // This names a cell that even letters don't explain.
        Some(Err(error)) => return in_numbers.or(Err(error)),
        None => return in_numbers,
    };
    found.iter_mut().for_each(|reading| guess_values(&mut reading.document));
    let (lettered, numeric): (Vec<_>, Vec<_>) = found.into_iter().partition(has_letters);
    let is_as_before = |before: &Readings| {
        numeric.iter().map(|it| &it.document).eq(before.options.iter().map(|it| &it.document))
    };
    match in_numbers {
        _ if lettered.iter().all(|reading| reading.document.shape.entry_count() < 2) => in_numbers,
        // A program must not get an answer for values that nobody gave, so it is asked.
        Err(error) => Ok(Readings { options: lettered, doubt: Some(error.adding(LETTERS_ARE_GUESSED)) }),
        Ok(before) if is_as_before(&before) => {
            Ok(Readings { options: [numeric, lettered].concat(), ..before })
        }
        Ok(_) => in_numbers,
    }
}

fn has_letters(reading: &Reading) -> bool {
    !reading.document.letters.is_empty()
}

fn are_splits(sources: &[Result<Source>]) -> bool {
    sources.iter().flatten().any(|source| source.delimiter().is_some())
}

fn readings(sources: &[Result<Source>], options: &TableOptions) -> Result<Readings> {
    // Splits at a delimiter are rivals, but each markup holds tables of its own.
    let are_rivals = are_splits(sources);
    let mut candidates = Vec::new();
    let mut first_error = None;
    for source in sources {
        let source = source.as_ref().map_err(Error::clone);
        match source.and_then(|it| candidates_in(it, options).map_err(|fault| explained(fault.error, it))) {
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
