//! What a file holds in each encoding that it could be in.

use super::guess::{EncodingGuess, EncodingGuesses, guesses};
use crate::formats::reading::{Contents, Reading};
use crate::model::{Error, Result};

/// The likeliest encoding's readings, and then the first of each other encoding's.
pub fn read(bytes: &[u8], read_text: &dyn Fn(&str) -> Result<Contents>) -> Result<Contents> {
    let EncodingGuesses { all, is_sure } = guesses(bytes);
    let mut readings = match read_text(&all[0].text)? {
        Contents::Games(readings) => readings,
        json @ Contents::Json(_) if is_sure => return Ok(json),
        Contents::Json(_) => return Err(unnamed_encoding(&all)),
    };
    let in_encoding = |reading: &mut Reading, guess: &EncodingGuess| {
        let separator = if reading.description.is_empty() { "" } else { ", " };
        reading.description += &format!("{separator}its text is in {}", guess.encoding.name());
    };
    let own = readings.options.len();
    for guess in &all[1..] {
        if let Ok(Contents::Games(mut others)) = read_text(&guess.text)
            && readings.options.iter().all(|known| known.document != others.options[0].document)
        {
            in_encoding(&mut others.options[0], guess);
            readings.options.push(others.options.swap_remove(0));
        }
    }
    let has_rivals = readings.options.len() > own;
    if has_rivals || !all[0].is_usual() {
        for reading in &mut readings.options[..own] {
            in_encoding(reading, &all[0]);
        }
    }
    if !is_sure && (has_rivals || all.len() == 1) {
        readings.doubt.get_or_insert_with(|| unnamed_encoding(&all));
    }
    Ok(Contents::Games(readings))
}

fn unnamed_encoding(guesses: &[EncodingGuess]) -> Error {
    let names: Vec<&str> = guesses.iter().map(|guess| guess.encoding.name()).collect();
    Error::invalid(format!(
        "The file doesn't name its encoding, which may be {}. Save it as UTF-8, or paste its text.",
        names.join(" or ")
    ))
}
