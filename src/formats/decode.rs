//! A file's bytes as text, where they are Unicode, and the lines of that text.

use crate::model::{Error, Result};

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. `None` for text in some code page.
pub fn unicode(bytes: &[u8]) -> Result<Option<String>> {
    let text = match bytes {
        [0xFF, 0xFE, ..] => Some(utf16(bytes, u16::from_le_bytes)?),
        [0xFE, 0xFF, ..] => Some(utf16(bytes, u16::from_be_bytes)?),
        _ if has_zeros_of_utf16(bytes, 1) => Some(utf16(bytes, u16::from_le_bytes)?),
        _ if has_zeros_of_utf16(bytes, 0) => Some(utf16(bytes, u16::from_be_bytes)?),
        _ => std::str::from_utf8(bytes).ok().map(String::from),
    };
    if text.as_ref().map_or(bytes, |text| text.as_bytes()).contains(&0) {
        return Err(Error::invalid(
            "This is not a text file. Open JSON, a Gambit .nfg file, a workbook or a table.",
        ));
    }
    Ok(text)
}

/// `text` without what editors and notes wrap it in.
pub fn unwrapped(text: &str) -> &str {
    // Old Windows tools end a file with Ctrl-Z.
    unfenced(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}'))
}

/// Whether every other byte from `first` is often zero, as the high bytes of Latin text in UTF-16 are.
fn has_zeros_of_utf16(bytes: &[u8], first: usize) -> bool {
    const SAMPLE_BYTES: usize = 400;
    const MAX_BYTES_PER_ZERO: usize = 8;
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let zeros_from = |start| sample.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    zeros_from(first) * MAX_BYTES_PER_ZERO > sample.len() && zeros_from(first) > zeros_from(1 - first)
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

/// The number of the line on which `before` ends, whatever its line endings.
pub fn line_after(before: &str) -> usize {
    before.replace("\r\n", "\n").matches(['\n', '\r']).count() + 1
}
