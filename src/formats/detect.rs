//! Telling a file's format by its content.

use super::code_page::{Guess, Guesses};
use super::reading::{Contents, Reading};
use super::table::{self, TableOptions};
use super::{code_page, decode, foreign, nfg};
use crate::model::{Error, Result, limits};

/// What a file is, as far as that shows without the libraries that read the rarer kinds.
enum Kind {
    Workbook,
    CodePage,
    Html(String),
    Text(String),
}

fn kind(bytes: &[u8]) -> Result<Kind> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Error::too_large(format!("The file is larger than {} MB.", limits::FILE_MEGABYTES)));
    }
    foreign::refuse_by_signature(bytes)?;
    if table::is_workbook(bytes) {
        return Ok(Kind::Workbook);
    }
    Ok(match decode::unicode(bytes)? {
        None => Kind::CodePage,
        Some(text) if !is_json(decode::unwrapped(&text)) && !nfg::is_nfg(&text) && table::is_html(&text) => {
            Kind::Html(text)
        }
        Some(text) => Kind::Text(text),
    })
}

/// Reads a file in whichever format it is in.
pub fn read(bytes: &[u8], options: &TableOptions) -> Result<Contents> {
    match kind(bytes)? {
        Kind::Workbook => table::read_workbook(bytes, options).map(Contents::Games),
        Kind::CodePage => read_guessing(bytes, options),
        Kind::Html(text) => table::read_html(&text, options).map(Contents::Games),
        Kind::Text(text) => read_text(&text, options),
    }
}

/// [`read`], or `None` for the kinds whose libraries the page doesn't download until it needs them.
#[cfg(feature = "ui")]
pub fn read_common(bytes: &[u8]) -> Option<Result<Contents>> {
    match kind(bytes) {
        Ok(Kind::Workbook | Kind::CodePage | Kind::Html(_)) => None,
        Ok(Kind::Text(text)) => Some(read_text(&text, &TableOptions::default())),
        Err(error) => Some(Err(error)),
    }
}

#[cfg(feature = "ui")]
pub fn is_common(bytes: &[u8]) -> bool {
    matches!(kind(bytes), Ok(Kind::Text(_)) | Err(_))
}

fn read_text(text: &str, options: &TableOptions) -> Result<Contents> {
    let text = decode::unwrapped(text);
    let named = |error: Error| foreign::refuse_by_content(text).err().unwrap_or(error);
    if is_json(text) {
        foreign::refuse_by_content(text)
            .or_else(|error| if text.contains("\"payoffs\"") { Ok(()) } else { Err(error) })?;
        Ok(Contents::Json(text.into()))
    } else if nfg::is_nfg(text) {
        Ok(Contents::Games(nfg::read(text)?.into()))
    } else if text.trim_start().starts_with("<?xml") || text.trim_start().starts_with("<gte") {
        Err(named(Error::invalid("This is XML, which is not read.")))
    } else {
        table::read_text(text, options).map(Contents::Games).map_err(named)
    }
}

/// Mathematica's lists, LaTeX's groups and Python's dictionaries of profiles start with a brace too.
fn is_json(text: &str) -> bool {
    let is_comment = |line: &&str| line.starts_with(['/', '*', '#']) || line.is_empty();
    // JSON under a comment is refused as JSON, rather than as a table with a strange cell.
    let is_under_a_comment =
        text.lines().map(str::trim).find(|line| !is_comment(line)).is_some_and(|line| line.starts_with('{'))
            && text.contains("\"payoffs\"");
    let inside = text.trim_start().strip_prefix('{').map(str::trim_start);
    let is_other = |letter: char| "{(\\-".contains(letter) || letter.is_ascii_digit();
    is_under_a_comment || inside.is_some_and(|inside| !inside.starts_with(is_other))
}

/// The likeliest encoding's readings, and then the first of each other encoding's.
fn read_guessing(bytes: &[u8], options: &TableOptions) -> Result<Contents> {
    let Guesses { all, is_sure } = code_page::guesses(bytes);
    let read_as = |guess: &Guess| read(guess.text.as_bytes(), options);
    let mut readings = match read_as(&all[0])? {
        Contents::Games(readings) => readings,
        json @ Contents::Json(_) if is_sure => return Ok(json),
        Contents::Json(_) => return Err(unnamed_encoding(&all)),
    };
    let in_encoding = |reading: &mut Reading, guess: &Guess| {
        let separator = if reading.description.is_empty() { "" } else { ", " };
        reading.description += &format!("{separator}its text is in {}", guess.encoding.name());
    };
    let own = readings.options.len();
    for guess in &all[1..] {
        if let Ok(Contents::Games(mut others)) = read_as(guess)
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

fn unnamed_encoding(guesses: &[Guess]) -> Error {
    let names: Vec<&str> = guesses.iter().map(|guess| guess.encoding.name()).collect();
    Error::invalid(format!(
        "The file doesn't name its encoding, which may be {}. Save it as UTF-8, or paste its text.",
        names.join(" or ")
    ))
}
