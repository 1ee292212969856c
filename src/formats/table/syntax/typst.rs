//! Typst's `#table(columns: 3, [], [Wait], …)`, and the game-theoryst package's `#nfg(s1: (…), s2: (…), [7, 6], …)`.

use super::markdown;
use super::source::Source;
use crate::formats::table::grid::{Context, Grid, Numbering};
use crate::formats::table::syntax::matrices::named;
use crate::model::{Error, Result, Text, quoted};

/// `None` if the text has no such call.
pub fn read(text: &str) -> Option<Source> {
    let mut grids = Vec::new();
    let mut rest = text;
    while let Some(at) = rest.find('(') {
        let is_table = ["#table", "#nfg", " table", "(table"].iter().any(|call| rest[..at].ends_with(call));
        rest = &rest[at + 1..];
        if is_table || rest.starts_with("table(") {
            let (arguments, after) = arguments(rest.strip_prefix("table(").unwrap_or(rest));
            rest = after;
            if ["columns", "s2"].iter().any(|key| argument(&arguments, key).is_some()) {
                grids.push(grid(&arguments));
            }
        }
    }
    (!grids.is_empty()).then(|| Source::typed("Typst", grids))
}

/// The arguments of the call whose bracket has just opened, and the text after it.
fn arguments(text: &str) -> (Vec<&str>, &str) {
    let mut arguments = Vec::new();
    let mut start = 0;
    let mut depth = 0usize;
    let mut quote = None;
    for (at, letter) in text.char_indices() {
        match letter {
            '"' | '$' if depth == 0 && quote.is_none_or(|quote| quote == letter) => {
                quote = quote.xor(Some(letter))
            }
            _ if quote.is_some() => {}
            ',' | ')' if depth == 0 => {
                arguments.extend(Some(text[start..at].trim()).filter(|argument| !argument.is_empty()));
                start = at + 1;
                if letter == ')' {
                    return (arguments, &text[start..]);
                }
            }
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    arguments.push(text[start..].trim());
    (arguments, "")
}

fn key_and_value(argument: &str) -> Option<(&str, &str)> {
    argument
        .split_once(':')
        .filter(|(key, _)| key.chars().all(|letter| letter.is_alphanumeric() || letter == '-'))
}

fn argument<'a>(arguments: &[&'a str], key: &str) -> Option<&'a str> {
    arguments
        .iter()
        .filter_map(|it| key_and_value(it))
        .find(|&(own, _)| own == key)
        .map(|(_, value)| value.trim())
}

/// The items of `(a, b)`.
fn array(value: Option<&str>) -> Vec<&str> {
    value.and_then(|value| value.strip_prefix('(')).map_or_else(Vec::new, |inside| arguments(inside).0)
}

/// What `[…]`, `$…$` or `"…"` shows.
fn content(argument: &str) -> Result<Text> {
    let inside = |(open, close): (char, char)| argument.strip_prefix(open)?.strip_suffix(close);
    match [('[', ']'), ('$', '$'), ('"', '"')].into_iter().find_map(inside) {
        Some(text) if !text.contains('#') => Ok(markdown::plain_text(text).into()),
        _ => Err(Error::invalid(format!(
            "{} is not read. Write each cell as plain content, such as [7, 6].",
            quoted(argument)
        ))),
    }
}

fn grid(arguments: &[&str]) -> Grid {
    let context = Context { numbering: Numbering::Rows, ..Context::default() };
    filled(arguments, Grid::new(context.clone()))
        .unwrap_or_else(|error| Grid::new(Context { fault: Some(error), ..context }))
}

fn filled(arguments: &[&str], mut grid: Grid) -> Result<Grid> {
    let names =
        |key: &str| array(argument(arguments, key)).into_iter().map(content).collect::<Result<Vec<_>>>();
    let (side, top) = (names("s1")?, names("s2")?);
    let columns = argument(arguments, "columns");
    let width = columns.map_or(top.len(), |columns| columns.parse().unwrap_or(array(Some(columns)).len()));
    if width == 0 {
        return Err(Error::invalid("Its columns can't be counted. Give their number, as in columns: 3."));
    }
    let mut cells = Vec::new();
    for &cell in arguments.iter().filter(|it| key_and_value(it).is_none() && !it.starts_with("table.hline")) {
        match cell.strip_prefix("table.header") {
            Some(header) => cells.extend(array(Some(header))),
            None => cells.push(cell),
        }
    }
    for (number, row) in (1..).zip(cells.chunks(width)) {
        grid.push(number, row.iter().copied().map(content).collect::<Result<_>>()?);
    }
    if let [row, column] = &names("players")?[..] {
        grid.context.players = [row.to_string(), column.to_string()];
    }
    Ok(if top.is_empty() { grid } else { named(&grid, &side, &top) })
}
