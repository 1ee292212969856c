//! The tables of a page, tag by tag.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::cell::{HtmlCell, one_line};
use super::style::{Classes, Look};
use crate::formats::table::grid::{Context, Grid, Numbering};
use crate::formats::table::labels::{BULLET, is_among, starts_a_part};
use crate::formats::table::syntax::source::Source;
use crate::formats::table::syntax::spans::{Allowance, Covered, lay_out};
use crate::model::Result;

const VOID: [&str; 11] =
    ["br", "hr", "img", "col", "meta", "link", "input", "wbr", "base", "source", "embed"];
const PICTURES: [&str; 6] = ["img", "svg", "canvas", "object", "embed", "v:imagedata"];
/// An end tag closes nothing deeper than this, so that stray ones can't make time quadratic.
const DEEPEST_SEARCH: usize = 64;

pub fn read(text: &str) -> Result<Source> {
    let page = Page::read(text)?;
    let mut source = Source::typed("an HTML table", page.grids);
    if !page.prose.trim().is_empty() || source.grids.iter().any(|grid| !grid.context.label.is_empty()) {
        source.notes.leave_out("the text around the table");
    }
    if page.has_struck_text {
        source.notes.leave_out("what is struck out");
    }
    Ok(source)
}

/// Whether the plain text of the tables in `html` says all that they do. There, a struck 5 before a 2 is 52, and so
/// is a 5 with a raised 2.
#[cfg(feature = "ui")]
pub fn is_plain_text_enough(html: &str) -> bool {
    Page::read(html).is_ok_and(|page| !page.has_more_than_text)
}

struct Element {
    name: String,
    look: Look,
    children: usize,
}

#[derive(Default)]
struct HtmlTable {
    rows: Vec<Vec<HtmlCell>>,
    caption: String,
    is_in_caption: bool,
    is_in_cell: bool,
}

struct Page {
    allowance: Allowance,
    classes: Classes,
    open: Vec<Element>,
    /// The innermost table. One that holds another only arranges the page, and is dropped.
    table: Option<HtmlTable>,
    /// The text since the last table.
    prose: String,
    has_struck_text: bool,
    /// Some cell has a picture, a formula or a diagonal, or text that is unseen, raised or lowered.
    has_more_than_text: bool,
    grids: Vec<Grid>,
}

impl Page {
    #[expect(
        clippy::wildcard_enum_match_arm,
        reason = "the tokenizer's later versions have more kinds of token"
    )]
    fn read(text: &str) -> Result<Self> {
        let mut emitter = DefaultEmitter::default();
        emitter.naively_switch_states(true);
        let mut page = Self {
            allowance: Allowance::new(),
            classes: Classes::default(),
            open: Vec::new(),
            table: None,
            prose: String::new(),
            has_struck_text: false,
            has_more_than_text: false,
            grids: Vec::new(),
        };
        for token in Tokenizer::new_with_emitter(text, emitter).flatten() {
            match token {
                Token::StartTag(tag) => page.start(&tag)?,
                Token::EndTag(tag) => page.end(&String::from_utf8_lossy(&tag.name))?,
                Token::String(text) => page.write(&String::from_utf8_lossy(&text)),
                _ => {}
            }
        }
        page.finish_table()?;
        Ok(page)
    }

    fn look(&self) -> Look {
        self.open.last().map_or_else(Look::default, |element| element.look)
    }

    fn cell(&mut self) -> Option<&mut HtmlCell> {
        self.table
            .as_mut()
            .filter(|table| table.is_in_cell && !table.is_in_caption)?
            .rows
            .last_mut()?
            .last_mut()
    }

    fn start(&mut self, tag: &StartTag<()>) -> Result<()> {
        let name = String::from_utf8_lossy(&tag.name).into_owned();
        let is_of_the_table = matches!(name.as_str(), "table" | "tbody" | "tr" | "td" | "th");
        if matches!(name.as_str(), "td" | "th" | "tr") {
            // These end the cell before, whether or not its tags were closed.
            self.close(|open| open == "td" || open == "th", "table");
        }
        if name == "tr" {
            self.close(|open| open == "tr", "table");
        }
        let mut look = self.look().inherited().and(self.own_look(&name, tag));
        if is_of_the_table {
            // Where a table or a cell stands says nothing of the numbers in it.
            look = Look {
                script: None,
                is_block: false,
                is_right: look.is_right.filter(|_| name != "table"),
                ..look
            };
        }
        self.before_child();
        // A cell that is struck out keeps its place.
        if !look.is_hidden && (is_of_the_table || !look.is_struck) {
            self.start_seen(&name, tag, look);
        }
        if !tag.self_closing && !VOID.contains(&name.as_str()) {
            self.open.push(Element { name, look, children: 0 });
        }
        Ok(())
    }

    fn own_look(&self, name: &str, tag: &StartTag<()>) -> Look {
        let classes = attribute(tag, "class").unwrap_or_default();
        let aligned =
            Look { is_right: attribute(tag, "align").map(|side| side == "right"), ..Look::default() };
        let inline = attribute(tag, "style").map(|style| Look::of_style(&style)).unwrap_or_default();
        let styled = self.classes.look(&classes).and(inline);
        // Wikipedia hides its MathML, and shows a picture of it.
        let styled =
            Look { is_hidden: styled.is_hidden && name != "math" && !classes.contains("mathml"), ..styled };
        let is_footnote = classes == "reference"
            || is_among("mw-ref", &classes)
            || (name == "sup" && is_among("reference", &classes));
        // A formula is drawn for the eye beside a copy for screen readers.
        let is_a_copy = name != "img" && attribute(tag, "aria-hidden").is_some_and(|value| value == "true");
        let look = Look::of_tag(name).and(aligned).and(styled);
        Look {
            is_hidden: look.is_hidden || is_footnote || is_a_copy || attribute(tag, "hidden").is_some(),
            ..look
        }
    }

    /// MathML has no signs for a fraction or a power, only their parts.
    fn before_child(&mut self) {
        let Some(parent) = self.open.last_mut() else { return };
        parent.children += 1;
        match (parent.name.as_str(), parent.children) {
            ("mfrac", 1) => self.write(" "),
            ("mfrac", 2) => self.write("/"),
            ("msup", 2) => self.write("^"),
            ("msqrt" | "mroot", 1) => self.write("√"),
            _ => {}
        }
    }

    fn start_seen(&mut self, name: &str, tag: &StartTag<()>, look: Look) {
        if look.is_block {
            self.push("\n");
        }
        match name {
            "table" => {
                let outer = self.table.replace(HtmlTable::default()).unwrap_or_default();
                self.prose.extend(outer.rows.into_iter().flatten().map(|cell| cell.text + "\n"));
            }
            "tr" => self.table.get_or_insert_default().rows.push(Vec::new()),
            "li" if self.cell().is_none() => self.push(&format!("{BULLET} ")),
            _ => {}
        }
        let Some(table) = &mut self.table else { return };
        table.is_in_caption |= name == "caption";
        if matches!(name, "td" | "th") {
            if table.rows.is_empty() {
                table.rows.push(Vec::new());
            }
            let span = |key| {
                attribute(tag, key).and_then(|value| value.trim().parse().ok()).unwrap_or(1usize).max(1)
            };
            let last = table.rows.len() - 1;
            table.rows[last].push(HtmlCell {
                rows: span("rowspan"),
                columns: span("colspan"),
                ..HtmlCell::default()
            });
            table.is_in_caption = false;
            table.is_in_cell = true;
        }
        if let Some(cell) = self.cell() {
            cell.has_a_diagonal |= look.has_a_diagonal;
            // The picture after MathML is of that formula.
            cell.has_mathml |= name == "math";
            if PICTURES.contains(&name) && !cell.has_mathml {
                cell.picture = Some(attribute(tag, "alt").unwrap_or_default());
            }
            self.has_more_than_text |= cell.has_a_diagonal || cell.has_mathml || cell.picture.is_some();
        }
    }

    fn end(&mut self, name: &str) -> Result<()> {
        let closed = self.look();
        self.close(|open| open == name, if name == "table" { "" } else { "table" });
        let stays_hidden = closed.is_hidden && self.look().is_hidden;
        match (name, &mut self.table) {
            _ if stays_hidden => {}
            ("table", _) => self.finish_table()?,
            ("td" | "th" | "tr", Some(table)) => table.is_in_cell = false,
            ("caption", Some(table)) => table.is_in_caption = false,
            _ if closed.is_block || Look::of_tag(name).is_block => self.push("\n"),
            _ => {}
        }
        Ok(())
    }

    /// Closes the nearest element that is `wanted`, unless `fence` comes first.
    fn close(&mut self, wanted: impl Fn(&str) -> bool, fence: &str) {
        let near = self.open.iter().enumerate().rev().take(DEEPEST_SEARCH);
        if let Some((at, _)) = near.take_while(|(_, it)| it.name != fence).find(|(_, it)| wanted(&it.name)) {
            self.open.truncate(at);
        }
    }

    fn write(&mut self, text: &str) {
        let look = self.look();
        if self.open.last().is_some_and(|element| element.name == "style") {
            self.classes.add(text);
        }
        if !text.trim().is_empty() {
            self.has_struck_text |= look.is_struck;
            self.has_more_than_text |= self.table.is_some() && (look.is_unseen() || look.script.is_some());
        }
        if look.is_unseen() {
            return;
        }
        let text = text.replace(|letter: char| letter.is_ascii_whitespace(), " ");
        self.push(&look.script.map(|script| script.applied_to(&text)).unwrap_or(text));
    }

    fn push(&mut self, text: &str) {
        let is_right = self.look().is_right == Some(true);
        if let Some(cell) = self.cell() {
            return cell.write(text, is_right);
        }
        let caption = self.table.as_mut().filter(|table| table.is_in_caption).map(|table| &mut table.caption);
        *caption.unwrap_or(&mut self.prose) += text;
    }

    fn finish_table(&mut self) -> Result<()> {
        let Some(table) = self.table.take().filter(|table| !table.rows.is_empty()) else { return Ok(()) };
        let prose = std::mem::take(&mut self.prose);
        let label = prose.lines().map(one_line).rfind(|line| !line.is_empty()).unwrap_or_default();
        let title = one_line(&table.caption);
        let label = if title.is_empty() { label } else { String::new() };
        let starts_a_part = prose.lines().chain([title.as_str()]).any(starts_a_part);
        let context =
            Context { numbering: Numbering::Rows, label, title, starts_a_part, ..Context::default() };
        let row = |cells: Vec<HtmlCell>| {
            cells.into_iter().enumerate().map(|(at, cell)| cell.finish(at == 0)).collect()
        };
        let rows = (1..).zip(table.rows.into_iter().map(row)).collect();
        self.grids.push(lay_out(rows, Covered::Skipped, &mut self.allowance, context)?);
        Ok(())
    }
}

fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(value).into_owned())
}
