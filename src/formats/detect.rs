//! Telling a text's format by its content.

use super::reading::{Reading, Readings};
use super::{json, nfg, table};
use crate::model::{Document, Result};

pub fn is_json(text: &str) -> bool {
    let text = text.trim();
    // JSON under a comment is refused as JSON, rather than as a table with a strange cell.
    text.starts_with('{') || (text.starts_with("//") && text.ends_with('}'))
}

/// Reads `text` in whichever format it is in.
pub fn read(text: &str, options: &table::TableOptions) -> Result<Readings> {
    let only = |document: Document| Readings {
        options: vec![Reading { document, description: String::new() }],
        doubt: None,
    };
    if is_json(text) {
        json::read(text).map(only)
    } else if nfg::is_nfg(text) {
        nfg::read(text).map(only)
    } else {
        table::read(text, options)
    }
}
