//! Files that aren't read, known by how they start, so that the message can say what they are.

use crate::model::{Error, Result};

const COPY: &str = "Copy its table, and paste it.";
const TYPE: &str = "Type the payoffs in, or paste them as text.";
const SIGNATURES: [(&[u8], &str, &str); 8] = [
    (
        b"\xD0\xCF\x11\xE0",
        "an old Office file, or one with a password",
        "Save it as .xlsx or CSV, or copy its table and paste it.",
    ),
    (b"%PDF-", "a PDF file", COPY),
    (b"{\\rtf", "a rich-text document", COPY),
    (b"{|", "a wiki's markup", "Copy the table from the page that shows it, and paste it."),
    (b"\x89PNG", "a picture", TYPE),
    (b"\xFF\xD8\xFF", "a picture", TYPE),
    (b"GIF8", "a picture", TYPE),
    (b"\x1F\x8B", "a compressed file", "Unpack it first."),
];

fn refusal(what: &str, advice: &str) -> Result<()> {
    Err(Error::invalid(format!("This is {what}, which is not read. {advice}")))
}

pub fn refuse_by_signature(bytes: &[u8]) -> Result<()> {
    let known = SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature));
    known.map_or(Ok(()), |(_, what, advice)| refusal(what, advice))
}

/// What a text that holds no table seems to be.
pub fn refuse_by_content(text: &str) -> Result<()> {
    let text = text.trim();
    let is_markup = text.starts_with('<') && text.ends_with('>');
    if is_markup && text.contains("<gte") {
        refusal(
            "XML from Game Theory Explorer",
            "Export the game from there as a Gambit .nfg file, or paste its two matrices.",
        )
    } else if is_markup && text.contains("<svg") {
        refusal("a picture", TYPE)
    } else if is_markup {
        refusal("XML, or HTML without a table", COPY)
    } else if text.contains("\u{1b}[") {
        refusal("text with a terminal's colour codes", "Copy it from the terminal's window, and paste it.")
    } else if (text.starts_with("http://") || text.starts_with("https://"))
        && !text.contains(char::is_whitespace)
    {
        refusal("a web address", "Open it in the browser, copy its table, and paste it.")
    } else {
        Ok(())
    }
}
