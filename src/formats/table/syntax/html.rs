//! HTML tables, which is how a table is copied from a web page, Word or slides.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::latex;
use super::source::Source;
use super::spans::{Allowance, Covered, Spanning, lay_out, literally};
use crate::formats::table::cell::{SUBSCRIPTS, SUPERSCRIPTS, looks_like_payoffs};
use crate::formats::table::conventions::is_our_table;
use crate::formats::table::grid::{Context, Grid, Numbering};
use crate::model::Result;

const UNSEEN: [&str; 9] = ["script", "style", "title", "template", "annotation", "xml", "del", "s", "strike"];
const VOID: [&str; 10] = ["br", "hr", "img", "col", "meta", "link", "input", "wbr", "base", "source"];
const BLOCKS: [&str; 13] =
    ["br", "hr", "p", "div", "li", "h1", "h2", "h3", "h4", "h5", "h6", "figcaption", "pre"];
/// An end tag closes nothing deeper than this, so that stray ones can't make time quadratic.
const DEEPEST_SEARCH: usize = 64;

pub fn is_html(text: &str) -> bool {
    let has_tag = |name: &str| {
        text.split('<').skip(1).any(|tag| {
            tag.split_at_checked(name.len()).is_some_and(|(start, rest)| {
                start.eq_ignore_ascii_case(name) && rest.starts_with(['>', ' ', '\n', '\t'])
            })
        })
    };
    has_tag("tr") && (has_tag("td") || has_tag("th")) && !is_our_table(text)
}

#[expect(clippy::wildcard_enum_match_arm, reason = "the tokenizer's later versions have more kinds of token")]
pub fn read(text: &str) -> Result<Source> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut page = Page {
        allowance: Allowance::new(),
        open: Vec::new(),
        table: None,
        prose: String::new(),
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
    let mut source = Source::typed("an HTML table", page.grids);
    if !page.prose.trim().is_empty() || source.grids.iter().any(|grid| !grid.context.label.is_empty()) {
        source.notes.leave_out("the text around the table");
    }
    Ok(source)
}

struct Element {
    name: String,
    is_unseen: bool,
    children: usize,
}

#[derive(Default)]
struct Table {
    /// Each row's cells, with their text so far and the rows and columns that they span.
    rows: Vec<Vec<(String, usize, usize)>>,
    caption: String,
    is_in_caption: bool,
    is_in_cell: bool,
}

struct Page {
    allowance: Allowance,
    open: Vec<Element>,
    /// The innermost table. One that holds another only arranges the page, and is dropped.
    table: Option<Table>,
    /// The text since the last table.
    prose: String,
    grids: Vec<Grid>,
}

impl Page {
    fn is_unseen(&self) -> bool {
        self.open.last().is_some_and(|element| element.is_unseen)
    }

    fn start(&mut self, tag: &StartTag<()>) -> Result<()> {
        let name = String::from_utf8_lossy(&tag.name).into_owned();
        let attribute =
            |name: &str| tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(value));
        if matches!(name.as_str(), "td" | "th" | "tr") {
            // These end the cell before, whether or not its tags were closed.
            self.close(|open| open == "td" || open == "th", "table");
        }
        let is_unseen = self.is_unseen()
            || UNSEEN.contains(&name.as_str())
            || attribute("hidden").is_some()
            // A formula is drawn for the eye beside a copy for screen readers.
            || attribute("aria-hidden").is_some_and(|value| value == "true")
            || attribute("class").is_some_and(|value| value == "reference")
            || attribute("style").is_some_and(|value| value.replace(' ', "").contains("display:none") && name != "math");
        self.before_child();
        if !is_unseen {
            let span = |name: &str| {
                attribute(name).and_then(|value| value.trim().parse().ok()).unwrap_or(1usize).max(1)
            };
            self.start_seen(&name, span("rowspan"), span("colspan"));
        }
        if !tag.self_closing && !VOID.contains(&name.as_str()) {
            self.open.push(Element { name, is_unseen, children: 0 });
        }
        Ok(())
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

    fn start_seen(&mut self, name: &str, rows: usize, columns: usize) {
        match name {
            "table" => {
                let outer = self.table.replace(Table::default()).unwrap_or_default();
                self.prose.extend(outer.rows.into_iter().flatten().map(|(text, ..)| text + "\n"));
            }
            "tr" => self.table.get_or_insert_default().rows.push(Vec::new()),
            _ if BLOCKS.contains(&name) => self.push("\n"),
            _ => {}
        }
        let Some(table) = &mut self.table else { return };
        table.is_in_caption |= name == "caption";
        if matches!(name, "td" | "th") {
            if table.rows.is_empty() {
                table.rows.push(Vec::new());
            }
            let last = table.rows.len() - 1;
            table.rows[last].push((String::new(), rows, columns));
            table.is_in_caption = false;
            table.is_in_cell = true;
        }
    }

    fn end(&mut self, name: &str) -> Result<()> {
        let was_unseen = self.is_unseen();
        self.close(|open| open == name, if name == "table" { "" } else { "table" });
        let stays_unseen = was_unseen && self.is_unseen();
        match (name, &mut self.table) {
            _ if stays_unseen => {}
            ("table", _) => self.finish_table()?,
            ("td" | "th" | "tr", Some(table)) => table.is_in_cell = false,
            ("caption", Some(table)) => table.is_in_caption = false,
            _ if BLOCKS.contains(&name) => self.push("\n"),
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

    /// A raised or lowered digit must not run into the number before it.
    fn write(&mut self, text: &str) {
        if self.is_unseen() {
            return;
        }
        let mut near = self.open.iter().rev().take(3);
        let digits = near.find_map(|element| match element.name.as_str() {
            "sup" => Some(SUPERSCRIPTS),
            "sub" => Some(SUBSCRIPTS),
            _ => None,
        });
        let shown = |letter: char| match (letter.to_digit(10), digits) {
            (Some(digit), Some(digits)) => digits[digit as usize],
            _ if letter.is_ascii_whitespace() => ' ',
            _ => letter,
        };
        self.push(&text.chars().map(shown).collect::<String>());
    }

    fn push(&mut self, text: &str) {
        let place = match &mut self.table {
            Some(table) if table.is_in_caption => Some(&mut table.caption),
            Some(table) if table.is_in_cell => {
                table.rows.last_mut().and_then(|row| row.last_mut()).map(|cell| &mut cell.0)
            }
            _ => None,
        };
        *place.unwrap_or(&mut self.prose) += text;
    }

    fn finish_table(&mut self) -> Result<()> {
        let Some(table) = self.table.take().filter(|table| !table.rows.is_empty()) else { return Ok(()) };
        let prose = std::mem::take(&mut self.prose);
        let label = prose.lines().map(one_line).rfind(|line| !line.is_empty()).unwrap_or_default();
        let title = one_line(&table.caption);
        let label = if title.is_empty() { label } else { String::new() };
        let context = Context { numbering: Numbering::Rows, label, title, ..Context::default() };
        let cell = |(text, rows, columns): (String, usize, usize)| Spanning {
            text: literally(&cell_text(&text)),
            rows,
            columns,
        };
        let rows =
            (1..).zip(table.rows).map(|(number, cells)| (number, cells.into_iter().map(cell).collect()));
        self.grids.push(lay_out(rows.collect(), Covered::Skipped, &mut self.allowance, context)?);
        Ok(())
    }
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Lines matter only between payoffs. A page that is set by MathJax has LaTeX in its cells.
fn cell_text(text: &str) -> String {
    let lines: Vec<String> = text.lines().map(one_line).filter(|line| !line.is_empty()).collect();
    let text = lines.join(if lines.iter().all(|line| looks_like_payoffs(line)) { "\n" } else { " " });
    let is_latex = text.contains("\\(") || (text.len() > 2 && text.starts_with('$') && text.ends_with('$'));
    if is_latex { latex::plain_text(&text).unwrap_or(text) } else { text }
}
