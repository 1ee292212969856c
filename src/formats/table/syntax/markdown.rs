//! The text of a Markdown cell, without its emphasis, tags and maths.

use super::latex;
use crate::formats::latex_symbols::letter_of;
use crate::formats::table::cell::{Script, looks_like_payoffs};

/// A tag, an entity or a formula is looked for no further than this, so that time stays linear.
const FARTHEST_END: usize = 200;
const TAGS: [&str; 16] = [
    "u", "b", "i", "em", "strong", "ins", "mark", "span", "font", "code", "small", "center", "div", "p",
    "br", "a",
];
const ENTITIES: [(&str, char); 12] = [
    ("nbsp", ' '),
    ("emsp", ' '),
    ("ensp", ' '),
    ("minus", '−'),
    ("ndash", '–'),
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("euro", '€'),
    ("frac12", '½'),
    ("frac14", '¼'),
    ("frac34", '¾'),
];

pub fn plain_text(cell: &str) -> String {
    let mut plain = String::new();
    let mut rest = cell.trim();
    let has_one_star = cell.matches('*').count() == 1;
    // A name whose first letter is an entity is meant as text, like one after an apostrophe.
    if rest.starts_with("&#")
        && entity(rest).is_some_and(|(letter, _)| letter.starts_with(char::is_alphanumeric))
    {
        plain.push('\'');
    }
    while let Some(letter) = rest.chars().next() {
        let near = &rest[..rest.floor_char_boundary(FARTHEST_END)];
        let after = &rest[letter.len_utf8()..];
        let found = match letter {
            '\\' => maths(near, "\\(", "\\)").or_else(|| escape(after)),
            '$' => maths(near, "$$", "$$").or_else(|| maths(near, "$", "$")),
            '<' => script(near).or_else(|| tag(near)),
            '[' => link(near),
            '~' => struck(near),
            '&' => entity(near),
            '`' => Some((String::new(), 1)),
            // A star with no other to close it is part of a name, as in `q*`.
            '*' if has_one_star => None,
            '*' | '_' => emphasis(letter, &plain, near),
            _ => None,
        };
        let (text, length) = found.unwrap_or_else(|| (letter.into(), letter.len_utf8()));
        plain += &text;
        rest = &rest[length..];
    }
    if plain.contains('\n') && !looks_like_payoffs(plain.trim()) {
        plain = plain.replace('\n', " ");
    }
    plain.trim().into()
}

/// What some markup at the start of a text shows, and its length.
type Markup = Option<(String, usize)>;

fn escape(after: &str) -> Markup {
    after.chars().next().filter(char::is_ascii_punctuation).map(|letter| (letter.into(), 2))
}

/// `$7, $6` is money: as in Pandoc, a formula's closing sign has no digit after it.
fn maths(text: &str, open: &str, close: &str) -> Markup {
    let (formula, after) = text.strip_prefix(open)?.split_once(close)?;
    let is_money =
        close == "$" && (formula.ends_with('-') || after.starts_with(|letter: char| letter.is_ascii_digit()));
    let is_money = is_money && formula.starts_with(|letter: char| letter.is_ascii_digit());
    (!is_money).then(|| Some((latex::plain_text(formula).ok()?, text.len() - after.len())))?
}

fn tag(text: &str) -> Markup {
    let end = text.find('>')?;
    let name = text[1..end].trim_start_matches('/').split([' ', '/']).next()?.to_ascii_lowercase();
    TAGS.contains(&name.as_str()).then(|| (if name == "br" { "\n" } else { "" }.into(), end + 1))
}

/// `<sub>1</sub>` or `<sup>2</sup>`
fn script(text: &str) -> Markup {
    let (name, script) = [("sub", Script::Lowered), ("sup", Script::Raised)]
        .into_iter()
        .find(|(name, _)| text[1..].starts_with(name))?;
    let (inside, after) = text.split_once('>')?.1.split_once(&format!("</{name}>"))?;
    Some((script.applied_to(inside), text.len() - after.len()))
}

/// `[Hold](…)` shows its text, and a footnote's `[^1]` nothing.
fn link(text: &str) -> Markup {
    let (inside, after) = text[1..].split_once(']')?;
    if inside.starts_with('^') {
        return Some((String::new(), text.len() - after.len()));
    }
    let (_, after) = after.strip_prefix('(')?.split_once(')')?;
    Some((plain_text(inside), text.len() - after.len()))
}

/// `~~5~~` shows nothing that counts.
fn struck(text: &str) -> Markup {
    let (_, after) = text.strip_prefix("~~")?.split_once("~~")?;
    Some((String::new(), text.len() - after.len()))
}

fn entity(text: &str) -> Markup {
    let (name, _) = text[1..].split_once(';')?;
    let letter = match name.strip_prefix('#') {
        Some(code) => char::from_u32(match code.strip_prefix('x') {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => code.parse().ok()?,
        })?,
        // HTML names the Greek letters as LaTeX does.
        None => ENTITIES
            .iter()
            .find(|(known, _)| *known == name)
            .map(|&(_, letter)| letter)
            .or_else(|| letter_of(name))?,
    };
    Some((letter.into(), name.len() + 2))
}

/// A run of stars or underscores, unless it is within a word or a number, as in `u_1` and `2*3`.
fn emphasis(mark: char, before: &str, text: &str) -> Markup {
    let after = text.trim_start_matches(mark);
    let run = text.len() - after.len();
    let is_inside = match mark {
        '_' => before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric),
        _ => {
            before.ends_with(|it: char| it.is_ascii_digit())
                && after.starts_with(|it: char| it.is_ascii_digit())
        }
    };
    Some((if is_inside { text[..run].into() } else { String::new() }, run))
}
