//! What was copied, which often comes both as plain text and as HTML.

use crate::formats::table::is_html;

/// What a spreadsheet signs its HTML with.
const SPREADSHEETS: [&str; 3] = ["office:excel", "google-sheets", "LibreOffice"];

pub struct Clipboard {
    pub plain: String,
    pub html: String,
}

impl Clipboard {
    /// The HTML, if it has a table.
    pub fn html_table(&self) -> Option<&str> {
        is_html(&self.html).then_some(&self.html)
    }

    /// Plain text loses which cells span others, except a spreadsheet's, which keeps an empty cell for each.
    pub fn is_from_a_spreadsheet(&self) -> bool {
        self.plain.contains('\t') && SPREADSHEETS.iter().any(|mark| self.html.contains(mark))
    }
}
