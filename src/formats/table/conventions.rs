//! What our own tables have, by which the reader knows them.

/// The last heading of a list of profiles.
pub const PAYOFFS: &str = "Payoffs";
/// Between the players' names, in the top left cell.
pub const CORNER: &str = " \\ ";
/// In LaTeX: around each table, around a level's name, and between a payoff's old value and its new one.
pub const FITTED: &str = "\\fitted{";
pub const LEVEL: &str = "\\mbox";
pub const CHANGE: &str = " \\to \\mathbf";

/// Whether `text` starts and ends as our CSV and our Markdown do.
pub fn is_our_table(text: &str) -> bool {
    /// A title, an empty line and the header.
    const LINES_TO_THE_HEADER: usize = 3;
    let is_header =
        |line: &str| line.contains(CORNER) || line.trim_end_matches([' ', '|']).ends_with(PAYOFFS);
    let ending = text.trim_end().trim_end_matches([' ', '|', '"', ')', '*']);
    let last_cell = ending.rsplit([',', '|']).next().unwrap_or_default();
    let is_number = last_cell.chars().all(|letter| letter.is_ascii_digit() || " '(*-./".contains(letter));
    is_number && !last_cell.is_empty() && text.lines().take(LINES_TO_THE_HEADER).any(is_header)
}

/// In a table, a name has a no-break space before a backslash of its own, which then parts no corner.
pub fn within_a_corner(name: &str) -> String {
    name.replace(" \\", "\u{a0}\\")
}

pub fn out_of_a_corner(name: &str) -> String {
    name.replace("\u{a0}\\", " \\")
}

/// In a heading such as `Carol: Stay, Dan: Go`, a name's own commas and colons have a no-break space after them.
pub fn within_a_heading(name: &str) -> String {
    name.replace(", ", ",\u{a0}").replace(": ", ":\u{a0}")
}

pub fn out_of_a_heading(name: &str) -> String {
    name.replace(",\u{a0}", ", ").replace(":\u{a0}", ": ")
}
