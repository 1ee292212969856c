//! What was copied, which often comes both as plain text and as HTML.

use crate::formats::table::is_html;

/// What a spreadsheet signs its HTML with.
const SPREADSHEETS: [&str; 3] = ["office:excel", "google-sheets", "LibreOffice"];
/// Signs in HTML of what plain text loses without a trace: a struck 5 before a 2, or a 5 with a raised 2, is 52 there.
const LOST_IN_PLAIN_TEXT: [&str; 14] = [
    "<s>",
    "<s ",
    "<del",
    "<strike",
    "line-through",
    "<sup",
    ":super",
    ": super",
    "position:relative",
    "position: relative",
    "<img",
    "<svg",
    "diagonal-down",
    "gradient(",
];

pub struct Clipboard {
    pub plain: String,
    pub html: String,
}

impl Clipboard {
    /// Whether the plain text says what the HTML's table does, so that it may stand in for it.
    pub fn is_plain_faithful(&self) -> bool {
        !is_html(&self.html) || !LOST_IN_PLAIN_TEXT.iter().any(|sign| self.html.contains(sign))
    }

    /// What to read as a block of cells within the grid.
    pub fn into_block(self) -> String {
        if self.is_plain_faithful() { self.plain } else { self.html }
    }

    /// The HTML, if it has a table. Plain text loses which cells span others, except a spreadsheet's.
    pub fn html_table(&self) -> Option<&str> {
        let is_plain_enough = self.is_plain_faithful()
            && self.plain.contains('\t')
            && SPREADSHEETS.iter().any(|mark| self.html.contains(mark));
        (!is_plain_enough && is_html(&self.html)).then_some(&self.html)
    }
}
