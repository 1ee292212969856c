//! A file's bytes as text, in the encodings that people's tools save.

use super::text::line_after;
use crate::model::{Error, Result, limits};

/// How a zip file (`.xlsx`, `.ods`) and an old Office file (`.xls`) start.
const WORKBOOK_SIGNATURES: [&[u8]; 2] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0"];
/// Windows-1252 from 0x80 to 0x9F; the rest is Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Error::too_large(format!("The file is larger than {} MB.", limits::FILE_MEGABYTES)));
    }
    let text = match bytes {
        _ if WORKBOOK_SIGNATURES.iter().any(|signature| bytes.starts_with(signature)) => {
            return Err(Error::invalid(
                "This is a workbook. Save the sheet as CSV, or copy its cells and paste them.",
            ));
        }
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ if has_zeros_of_utf16(bytes, 1) => utf16(bytes, u16::from_le_bytes)?,
        _ if has_zeros_of_utf16(bytes, 0) => utf16(bytes, u16::from_be_bytes)?,
        _ => eight_bit(bytes)?,
    };
    if text.contains('\0') {
        return Err(Error::invalid("This is not a text file. Open JSON, a Gambit .nfg file or a table."));
    }
    // Old Windows tools end a file with Ctrl-Z.
    Ok(unfenced(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}')).into())
}

/// Whether every other byte from `first` is often zero, as the high bytes of Latin text in UTF-16 are.
fn has_zeros_of_utf16(bytes: &[u8], first: usize) -> bool {
    const SAMPLE_BYTES: usize = 400;
    const MOST_BYTES_PER_ZERO: usize = 8;
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let zeros_from = |start| sample.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    zeros_from(first) * MOST_BYTES_PER_ZERO > sample.len() && zeros_from(first) > zeros_from(1 - first)
}

/// The inside of a Markdown code block, as copied from notes. Its lines keep their numbers.
fn unfenced(text: &str) -> &str {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| Some(&inside[inside.find(['\r', '\n'])?..])).unwrap_or(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Option<String> =
        char::decode_utf16(pairs.iter().copied().map(unit)).map(|letter| letter.ok()).collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| Error::invalid("The file starts as UTF-16 text, but is damaged or cut short."))
}

/// UTF-8, perhaps with stray bytes from an older editor, or else Windows-1252.
fn eight_bit(bytes: &[u8]) -> Result<String> {
    /// Western words don't have this many accents in a row, while words in other scripts do.
    const FOREIGN_RUN: usize = 4;
    const NO_BREAK_SPACE: u8 = 0xA0;
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Ok(text.into());
    }
    let mut continuation_bytes = 0;
    let mut strays = 0;
    for chunk in bytes.utf8_chunks() {
        continuation_bytes += chunk.valid().len() - chunk.valid().chars().count();
        strays += chunk.invalid().len();
    }
    if continuation_bytes > strays {
        let mut text = String::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text += &windows_1252(chunk.invalid());
        }
        return Ok(text);
    }
    if let Some(start) =
        bytes.windows(FOREIGN_RUN).position(|run| run.iter().all(|&byte| byte > NO_BREAK_SPACE))
    {
        let line = line_after(&windows_1252(&bytes[..start]));
        return Err(Error::invalid(format!(
            "Line {line} is in an encoding that the file doesn't name. Save it as UTF-8, or paste its text."
        )));
    }
    Ok(windows_1252(bytes))
}

fn windows_1252(bytes: &[u8]) -> String {
    let letter = |&byte: &u8| {
        byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into())).unwrap_or(byte.into())
    };
    bytes.iter().map(letter).collect()
}
