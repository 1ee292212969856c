//! One line's words, and which of them make one name.

use crate::formats::table::cell::looks_like_payoffs;
use crate::model::Text;

const PLAYER_WORDS: [&str; 2] = ["player", "firm"];
const CAPTION_WORDS: [&str; 7] = ["game", "table", "fig.", "figure", "example", "exercise", "matrix"];
/// A gap that is clearly wider than the spaces within a name.
pub const CLEAR_GAP: usize = 3;

pub struct Word {
    pub text: String,
    /// The spaces before it.
    pub gap: usize,
    /// The letters of the line up to its end.
    pub end: usize,
    pub is_payoffs: bool,
}

impl Word {
    pub fn start(&self) -> usize {
        self.end.saturating_sub(self.text.chars().count())
    }
}

/// Splits at spaces, but not inside brackets or quotation marks, nor in `3, 5` or `3 , 5`.
fn words(line: &str) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    let mut text = String::new();
    let mut gap = 0;
    let mut closer = None;
    for (at, letter) in line.chars().chain([' ']).enumerate() {
        match (letter, closer) {
            ('"', Some('"')) => closer = None,
            ('"', None) if text.is_empty() => closer = Some('"'),
            (',' | ';', None)
                if text.is_empty()
                    && gap == 1
                    && let Some(before) = words.pop_if(|word| word.is_payoffs) =>
            {
                text = format!("{}{letter}", before.text);
                gap = before.gap;
            }
            (_, None) if letter.is_whitespace() && text.ends_with([',', ';']) => text.push(' '),
            (_, None) if letter.is_whitespace() && (text.ends_with(", ") || text.ends_with("; ")) => {}
            (_, None) if letter.is_whitespace() && text.is_empty() => {
                gap += if letter == '\t' { CLEAR_GAP } else { 1 }
            }
            (_, None) if letter.is_whitespace() => {
                let text = std::mem::take(&mut text);
                words.push(Word { is_payoffs: looks_like_payoffs(&text), text, gap, end: at });
                gap = if letter == '\t' { CLEAR_GAP } else { 1 };
            }
            _ => {
                closer = match letter {
                    '(' => closer.or(Some(')')),
                    '[' => closer.or(Some(']')),
                    _ => closer.filter(|&closer| closer != letter),
                };
                text.push(letter);
            }
        }
    }
    let rest = text.trim();
    if !rest.is_empty() {
        words.push(Word {
            text: rest.into(),
            gap,
            end: line.chars().count(),
            is_payoffs: looks_like_payoffs(rest),
        });
    }
    words
}

/// The cells of a line that has only names: between wide gaps, if it has any.
pub fn names_in(line: &str) -> Vec<Text> {
    Line::new((0, line)).names(None)
}

pub struct Line {
    pub number: usize,
    pub words: Vec<Word>,
}

impl Line {
    pub fn new((number, text): (usize, &str)) -> Self {
        Self { number, words: words(text) }
    }

    pub fn is_indented(&self) -> bool {
        self.words.first().is_some_and(|word| word.gap > 0)
    }

    pub fn has_wide_gaps(&self) -> bool {
        self.words.iter().skip(1).any(|word| word.gap > 1)
    }

    /// The `1` of `Route 1`: a whole number, one space after a word.
    pub fn is_attached(&self, index: usize) -> bool {
        index > 0
            && !self.words[index - 1].is_payoffs
            && self.words.get(index).is_some_and(|word| word.gap == 1 && word.text.parse::<u32>().is_ok())
    }

    /// `Player 1` or `Firm A`, and perhaps more.
    pub fn starts_with_a_player(&self) -> bool {
        self.words.len() > 1 && PLAYER_WORDS.iter().any(|word| self.words[0].text.eq_ignore_ascii_case(word))
    }

    /// `A =`, `Row player:` or `Table 2`.
    pub fn is_caption(&self) -> bool {
        let [first, .., last] = &self.words[..] else { return false };
        let closing_payoffs = self.words.iter().rev().take_while(|word| word.is_payoffs).count();
        let is_numbered =
            CAPTION_WORDS.iter().chain(&PLAYER_WORDS).any(|word| first.text.eq_ignore_ascii_case(word))
                && self.words[1].text.starts_with(|letter: char| letter.is_ascii_digit())
                && (closing_payoffs == 0 || self.words.len() == 2)
                && !self.has_wide_gaps();
        is_numbered || (!last.is_payoffs && last.text.ends_with([':', '=']))
    }

    /// Whether it ends in payoffs, and not in a name such as `Route 2` after `Route 1`.
    pub fn is_of_payoffs(&self) -> bool {
        let Some(last) = self.words.len().checked_sub(1) else { return false };
        let is_numbered_name =
            self.is_attached(last) && (self.has_wide_gaps() || (0..last).any(|at| self.is_attached(at)));
        self.words[last].is_payoffs && !is_numbered_name && !self.is_caption()
    }

    /// The line's cells, where `joins` says which words belong to the one before.
    pub fn cells(&self, joins: &dyn Fn(usize) -> bool) -> Vec<Text> {
        let mut cells: Vec<String> = Vec::new();
        for (index, word) in self.words.iter().enumerate() {
            match cells.last_mut().filter(|_| joins(index)) {
                Some(cell) => *cell += &format!(" {}", word.text),
                None => cells.push(word.text.clone()),
            }
        }
        cells.into_iter().map(Text::from).collect()
    }

    /// As a header over `columns` of payoffs, if that is known.
    pub fn names(&self, columns: Option<usize>) -> Vec<Text> {
        let fits =
            |cells: &[Text]| columns.is_some_and(|columns| (columns..=columns + 1).contains(&cells.len()));
        let by_gaps = self.cells(&|index| self.words[index].gap == 1);
        let is_slash = |index: usize| matches!(self.words[index].text.as_str(), "\\" | "/");
        let by_words = self.cells(&|index| self.is_attached(index) || is_slash(index) || is_slash(index - 1));
        let is_one_name = self.is_indented()
            && !fits(&by_words)
            && columns.is_some()
            && by_words.len() <= 2
            && self.words.len() > by_words.len();
        let is_a_player = self.words.len() == 2 && self.starts_with_a_player();
        if is_one_name || is_a_player || (self.has_wide_gaps() && (fits(&by_gaps) || !fits(&by_words))) {
            by_gaps
        } else {
            by_words
        }
    }

    /// Where the words before the payoffs end.
    pub fn first_number(&self) -> usize {
        self.words.iter().take_while(|word| !word.is_payoffs).count()
    }
}
