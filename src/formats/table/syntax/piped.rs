//! Tables drawn with bars: Markdown's, Pandoc's grid tables, and boxes in plain text.

use super::source::Source;
use super::{markdown, spaced};
use crate::formats::table::cell::looks_like_payoffs;
use crate::formats::table::grid::{Context, Grid, GridCell};
use crate::model::Text;

const BOX_DRAWING: std::ops::RangeInclusive<char> = '─'..='╿';

/// `None` if the text has no such table.
pub fn read(text: &str) -> Option<Source> {
    if !text.contains(['|', '│', '┃', '║']) {
        return None;
    }
    let text: String = text.chars().map(in_ascii).collect();
    let lines: Vec<&str> = text.lines().collect();
    let mut in_a_table = vec![false; lines.len()];
    let mut starts = vec![0];
    let mut has_a_table = false;
    // Where the last table ended. Rows that are only spaced out go on with it.
    let mut last = None;
    for (start, paragraph) in paragraphs(&lines) {
        let is_table = is_table(paragraph);
        has_a_table |= is_table;
        if is_table || paragraph[0].starts_with('|') {
            let has_a_header = paragraph.iter().skip(1).any(|line| is_rule(line));
            starts.extend(last.filter(|&end: &usize| {
                has_a_header || lines[end..start].iter().any(|it| !it.trim().is_empty())
            }));
            in_a_table[start..][..paragraph.len()].fill(true);
            last = Some(start + paragraph.len());
        }
    }
    let ends = starts.iter().skip(1).copied().chain([lines.len()]);
    let table = |(&start, end): (&usize, usize)| grid(start, &lines[start..end], &in_a_table[start..end]);
    has_a_table.then(|| Source::typed("a Markdown table", starts.iter().zip(ends).map(table).collect()))
}

/// Each run of lines that aren't empty, with the index of its first.
fn paragraphs<'a>(lines: &'a [&'a str]) -> impl Iterator<Item = (usize, &'a [&'a str])> {
    let runs = lines.split(|line| line.trim().is_empty());
    let placed = runs.scan(0, |next, run| Some((std::mem::replace(next, *next + run.len() + 1), run)));
    placed.filter(|(_, run)| !run.is_empty())
}

fn is_table(paragraph: &[&str]) -> bool {
    let has_fields = |line: &&str| {
        line.split('|').skip(1).any(|cell| looks_like_payoffs(cell.trim()))
            && !line.contains(['"', '&'])
            && !line.starts_with("##")
            && (line.starts_with('|') || !line.contains('\t'))
    };
    paragraph.iter().any(|line| is_rule(line) && line.contains(['|', '+']))
        || paragraph.iter().rfind(|line| !is_rule(line)).is_some_and(has_fields)
}

fn in_ascii(letter: char) -> char {
    match letter {
        '│' | '┃' | '║' | '┆' | '┊' => '|',
        '─' | '━' | '═' | '┄' | '┈' | '╌' => '-',
        _ if BOX_DRAWING.contains(&letter) => '+',
        _ => letter,
    }
}

fn is_rule(line: &str) -> bool {
    line.contains(['-', '=']) && line.chars().all(|letter| "|-=:+".contains(letter) || letter.is_whitespace())
}

/// A line's cells, and the place in the line of the bar before each.
struct Line {
    /// The names left of a box.
    outside: Vec<Text>,
    cells: Vec<(usize, Text)>,
}

impl Line {
    fn new(text: &str, has_crossings: bool) -> Self {
        // A rule that stops at a spanning cell has that cell's text beside it.
        let is_partly_rule = has_crossings && (text.contains("+--") || text.contains("+=="));
        let mut pieces = vec![(0, String::new())];
        let mut is_escaped = false;
        for (at, letter) in text.trim_end().chars().enumerate() {
            match pieces.last_mut() {
                Some((_, piece)) if is_escaped || !(letter == '|' || (is_partly_rule && letter == '+')) => {
                    piece.push(letter)
                }
                _ => pieces.push((at, String::new())),
            }
            is_escaped = letter == '\\' && !is_escaped;
        }
        let is_boxed = pieces.len() > 2 && pieces.last().is_some_and(|(_, piece)| piece.is_empty());
        let mut outside = Vec::new();
        if is_boxed || pieces[0].1.trim().is_empty() {
            let before = pieces.remove(0).1;
            let names = before.split("  ").map(markdown::plain_text).filter(|name| !name.is_empty());
            outside = names.map(Text::from).collect();
        }
        let plain = |piece: &str| {
            if is_partly_rule && is_rule(piece) { String::new() } else { markdown::plain_text(piece) }
        };
        Self { outside, cells: pieces.iter().map(|(at, piece)| (*at, plain(piece).into())).collect() }
    }

    /// The row player's name is often halfway down the box, where a rule falls.
    fn beside_a_rule(&self) -> Option<&str> {
        let [name] = &self.outside[..] else { return None };
        self.cells.iter().all(|(_, text)| text.is_empty()).then_some(name)
    }

    /// In a drawn grid, a cell is in the column of the bar before it, so that a span skips the others.
    fn in_columns(&self, bars: &[usize]) -> Option<Vec<Text>> {
        let mut cells = Vec::new();
        for (at, text) in &self.cells {
            cells.resize(
                bars.binary_search(at).ok().filter(|&column| column >= cells.len())?,
                Text::default(),
            );
            cells.push(text.clone());
        }
        Some(cells)
    }
}

/// A table with the prose around it. `start` is the index of the first of `texts` in the file.
fn grid(start: usize, texts: &[&str], in_a_table: &[bool]) -> Grid {
    let in_the_table = || texts.iter().zip(in_a_table).map(|(&text, &is_in)| if is_in { text } else { "" });
    let is_drawn = in_the_table().any(|line| is_rule(line) && line.trim_start().starts_with('+'));
    let has_crossings = in_the_table().any(|line| is_rule(line) && line.contains('+'));
    let lines: Vec<Line> = in_the_table().map(|text| Line::new(text, has_crossings)).collect();
    let widest = lines.iter().max_by_key(|line| line.cells.len()).filter(|_| is_drawn);
    let bars: Vec<usize> =
        widest.map(|line| line.cells.iter().map(|&(at, _)| at).collect()).unwrap_or_default();
    let with_bars = || in_the_table().zip(&lines).filter(|(text, _)| text.contains('|') && !is_rule(text));
    let side = with_bars().map(|(_, line)| line.outside.len()).max().unwrap_or(0).min(2);

    let mut rows: Vec<(usize, Vec<Text>)> = Vec::new();
    let mut follows_a_rule = true;
    let mut context = Context::default();
    for (index, (text, line)) in texts.iter().zip(&lines).enumerate() {
        let number = start + index + 1;
        if is_rule(text) {
            follows_a_rule = true;
            continue;
        }
        if !in_a_table[index] {
            let prose = markdown::plain_text(text.trim().trim_start_matches('#'));
            rows.push((number, vec![prose.into()]));
            continue;
        }
        if let Some(player) =
            line.beside_a_rule().filter(|_| context.players[0].is_empty() && !text.contains('|'))
        {
            context.players[0] = player.into();
            follows_a_rule = true;
            continue;
        }
        let mut cells = vec![Text::default(); side.saturating_sub(line.outside.len())];
        if line.cells.len() > 1 || (text.contains('|') && !text.starts_with('#')) {
            cells.extend_from_slice(&line.outside);
            cells.extend(
                line.in_columns(&bars)
                    .unwrap_or_else(|| line.cells.iter().map(|(_, it)| it.clone()).collect()),
            );
        } else if side > 0 && text.starts_with(' ') {
            // Names over a box have no bars between them.
            cells.extend(spaced::names_in(text));
        } else {
            cells = vec![markdown::plain_text(text.trim().trim_start_matches('#')).into()];
        }
        let is_full_of_names = text.contains('|') && !cells.iter().any(|cell| looks_like_payoffs(cell));
        let continues =
            |above: &[Text]| is_drawn && !follows_a_rule && above.iter().any(|cell| looks_like_payoffs(cell));
        match rows.last_mut() {
            Some((_, above)) if is_full_of_names && !text.contains('+') && continues(above) => {
                wrap_into(above, &cells)
            }
            _ => rows.push((number, cells)),
        }
        follows_a_rule = text.contains("+--");
    }
    let mut grid = Grid::new(context);
    for (number, cells) in rows {
        let mut cells: Vec<GridCell> = cells.into_iter().map(GridCell::new).collect();
        // Prose is no row of payoffs, whatever numbers it has.
        cells.iter_mut().for_each(|cell| cell.has_payoffs &= in_a_table[number - start - 1]);
        grid.push_cells(number, cells);
    }
    grid
}

/// A long name in a drawn grid goes on in the next line.
fn wrap_into(above: &mut Vec<Text>, rest: &[Text]) {
    /// Each line that is added copies the name.
    const LONGEST_NAME: usize = 200;
    above.resize(above.len().max(rest.len()), Text::default());
    for (start, more) in
        above.iter_mut().zip(rest).filter(|(start, more)| !more.is_empty() && start.len() < LONGEST_NAME)
    {
        *start = format!("{start} {more}").trim().into();
    }
}
