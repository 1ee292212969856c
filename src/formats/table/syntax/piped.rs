//! Tables drawn with bars: Markdown's, Pandoc's grid tables, and boxes in plain text.

use super::source::Source;
use super::{markdown, spaced};
use crate::formats::table::cell::looks_like_payoffs;
use crate::formats::table::grid::{Context, Grid};
use crate::model::Text;

const BOX_DRAWING: std::ops::RangeInclusive<char> = '─'..='╿';

/// `None` if the text has no such table.
pub fn read(text: &str) -> Option<Source> {
    if !text.contains(['|', '│', '┃', '║']) {
        return None;
    }
    let text: String = text.chars().map(in_ascii).collect();
    let has_fields = |line: &str| line.split('|').skip(1).any(|cell| looks_like_payoffs(cell.trim()));
    let last = text.lines().rfind(|line| !line.trim().is_empty())?;
    let is_table = text.lines().any(|line| is_rule(line) && line.contains(['|', '+']))
        || (has_fields(last)
            && !last.contains(['"', '&'])
            && (last.starts_with('|') || !last.contains('\t')));
    is_table.then(|| Source::typed("a Markdown table", vec![grid(&text)]))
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
    fn new(text: &str) -> Self {
        // A rule that stops at a spanning cell has that cell's text beside it.
        let is_partly_rule = text.contains("+--") || text.contains("+==");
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

fn grid(text: &str) -> Grid {
    let lines: Vec<Line> = text.lines().map(Line::new).collect();
    let is_drawn = text.lines().any(|line| is_rule(line) && line.trim_start().starts_with('+'));
    let widest = lines.iter().max_by_key(|line| line.cells.len()).filter(|_| is_drawn);
    let bars: Vec<usize> =
        widest.map(|line| line.cells.iter().map(|&(at, _)| at).collect()).unwrap_or_default();
    let with_bars = || text.lines().zip(&lines).filter(|(text, _)| text.contains('|') && !is_rule(text));
    let side = with_bars().map(|(_, line)| line.outside.len()).max().unwrap_or(0).min(2);

    let mut rows: Vec<(usize, Vec<Text>)> = Vec::new();
    let mut follows_a_rule = true;
    let mut context = Context::default();
    for (number, (text, line)) in (1..).zip(text.lines().zip(&lines)) {
        if is_rule(text) {
            follows_a_rule = true;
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
        grid.push(number, cells);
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
