//! One cell's payoffs: where one ends and the next begins.

use super::date::{date_among_payoffs, is_date};
use super::kind::{has_unit, is_labelled, labelled_parts};
use super::number::{MARKS, as_in_accounts, read_number};
use crate::formats::table::options::Comma;
use crate::model::{Error, Result, Text, limits, plainly_typed, quoted};

pub const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('⟨', '⟩')];
/// Unlike a comma, these can only part two payoffs. A backslash is the diagonal of a split cell.
const SEPARATORS: [char; 2] = [';', '\\'];

/// What the marks between digits mean, throughout a table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Notation {
    pub comma: Comma,
    pub space: Space,
}

impl Notation {
    pub const PLAIN: Self = Self { comma: Comma::Pair, space: Space::InsideNumber };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Space {
    /// `1 1/2`, `7 500`
    InsideNumber,
    /// `7 6`
    BetweenPayoffs,
}

#[derive(Default)]
pub struct Payoffs {
    pub numbers: Vec<Text>,
    /// Whose each is, if the cell says.
    pub owners: Vec<Text>,
    /// One is above another, and no convention says which is whose.
    pub is_stacked: bool,
}

pub fn read_payoffs(cell: &str, notation: Notation) -> Result<Payoffs> {
    let refuse = |cause: &str| Err(Error::invalid(format!("{} {cause}", quoted(cell))));
    if cell.len() > limits::DIGITS * limits::PLAYERS {
        return refuse("is too long to be payoffs.");
    }
    if is_date(cell) {
        return Err(Error::invalid(date_among_payoffs(cell)));
    }
    let typed = plainly_typed(cell);
    let text = typed.strip_prefix('\'').unwrap_or(&typed).trim_matches(MARKS);
    if as_in_accounts(text, notation.comma).is_some() {
        return numbers(&[text], notation.comma);
    }
    let inside = |&(open, close): &(char, char)| {
        text.strip_prefix(open)?.strip_suffix(close).filter(|inner| !inner.contains(close))
    };
    let bracketed = BRACKETS.iter().find_map(inside);
    let inner = bracketed.unwrap_or(text).trim();
    if is_labelled(inner) {
        return read_labelled(inner, notation.comma);
    }
    if inner.contains('\n') && !inner.contains([',', ';']) {
        let lines: Vec<&str> = inner.lines().filter(|line| !line.trim().is_empty()).collect();
        return Ok(Payoffs { is_stacked: true, ..numbers(&lines, notation.comma)? });
    }
    let parts = parts(inner, bracketed.is_some(), notation);
    if bracketed.is_some() && text.starts_with('(') && parts.len() == 1 {
        return refuse("could be a negative number or half a pair. Write it without brackets.");
    }
    let is_set_off = inner.contains(SEPARATORS) || inner.contains(", ");
    // Nobody writes the pair (1, 5) as 1,05, nor gives a unit to one half of a pair.
    let is_padded = |part: &&str| matches!(part.as_bytes(), [b'0', b'0'..=b'9', ..]) && bracketed.is_none();
    let is_odd_one = |part: &&str| has_unit(part) != has_unit(parts[0]) && !parts.contains(&"0");
    if !is_set_off && parts.iter().skip(1).any(|part| is_padded(part) || is_odd_one(part)) {
        return refuse("is not a pair of payoffs.");
    }
    // Where these signs lead a number, a comma is never the decimal point.
    if notation.comma == Comma::Decimal
        && parts.iter().any(|it| it.starts_with(['$', '£']) && it.contains(','))
    {
        return refuse("has no decimal comma.");
    }
    numbers(&parts, notation.comma)
}

/// At least one.
fn parts(inner: &str, is_bracketed: bool, notation: Notation) -> Vec<&str> {
    if inner.contains(SEPARATORS) {
        return inner.split(SEPARATORS).collect();
    }
    let is_spaced = inner.split(',').skip(1).any(|rest| rest.starts_with(char::is_whitespace));
    let parts: Vec<&str> = match notation.comma {
        Comma::Decimal | Comma::Thousands if is_spaced => {
            inner.split(", ").flat_map(|part| part.split(",\u{a0}")).collect()
        }
        Comma::Decimal | Comma::Thousands if !is_bracketed => vec![inner],
        Comma::Pair | Comma::Decimal | Comma::Thousands => inner.split(',').collect(),
    };
    if parts.len() == 1 && notation.space == Space::BetweenPayoffs && !inner.is_empty() {
        // Some write a pair as `7 / 6`.
        return inner
            .split_once(" / ")
            .map_or_else(|| inner.split_whitespace().collect(), |(one, two)| vec![one, two]);
    }
    parts
}

fn numbers(parts: &[&str], comma: Comma) -> Result<Payoffs> {
    let numbers = parts.iter().map(|part| read_number(part.trim(), comma)).collect::<Result<_>>()?;
    Ok(Payoffs { numbers, ..Payoffs::default() })
}

fn read_labelled(inner: &str, comma: Comma) -> Result<Payoffs> {
    let mut payoffs = Payoffs::default();
    for (owner, number) in labelled_parts(inner).filter_map(|part| part.split_once([':', '='])) {
        payoffs.owners.push(owner.trim().into());
        payoffs.numbers.push(read_number(number.trim(), comma)?);
    }
    Ok(payoffs)
}
