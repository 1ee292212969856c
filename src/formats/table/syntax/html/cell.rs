//! One cell of an HTML table, as its text comes in.

use crate::formats::table::cell::looks_like_payoffs;
use crate::formats::table::grid::GridCell;
use crate::formats::table::syntax::latex;
use crate::formats::table::syntax::spans::{Spanning, literally};

#[derive(Default)]
pub struct HtmlCell {
    pub text: String,
    pub rows: usize,
    pub columns: usize,
    pub has_a_diagonal: bool,
    pub has_mathml: bool,
    /// Whether its first words, and its last, are set to the right.
    pub are_right: Option<[bool; 2]>,
    /// The `alt` of a picture in it.
    pub picture: Option<String>,
}

impl HtmlCell {
    pub fn write(&mut self, text: &str, is_right: bool) {
        if !text.trim().is_empty() {
            self.are_right.get_or_insert([is_right; 2])[1] = is_right;
        }
        self.text += text;
    }

    /// `is_first` in its row, it may be a corner with two players' names.
    pub fn finish(self, is_first: bool) -> Spanning {
        let lines: Vec<String> = self.text.lines().map(one_line).filter(|line| !line.is_empty()).collect();
        let are_payoffs = lines.iter().all(|line| looks_like_payoffs(line));
        let cell = match (&lines[..], self.are_right) {
            ([left, right], Some([false, true])) if are_payoffs || is_first => GridCell::split(left, right),
            ([right, left], Some(sides))
                if (are_payoffs || is_first) && (sides == [true, false] || self.has_a_diagonal) =>
            {
                GridCell::split(left, right)
            }
            ([], _) => GridCell::new(literally(self.picture.as_deref().unwrap_or_default())),
            // Lines matter only between payoffs.
            _ => typeset(&lines.join(if are_payoffs { "\n" } else { " " })),
        };
        let cell = match self.picture {
            // One that only spaces the corner out is no name.
            Some(_) if is_first && cell.is_empty() => cell,
            Some(_) => cell.refused_as_payoffs(
                "it holds a picture, which is not read. Type its payoffs in as text.".into(),
            ),
            None => cell,
        };
        Spanning { cell, rows: self.rows, columns: self.columns }
    }
}

pub fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A page that is set by MathJax has LaTeX in its cells.
fn typeset(text: &str) -> GridCell {
    let is_latex = text.contains("\\(") || (text.len() > 2 && text.starts_with('$') && text.ends_with('$'));
    is_latex.then(|| latex::cell(text).ok()).flatten().unwrap_or_else(|| GridCell::new(literally(text)))
}
