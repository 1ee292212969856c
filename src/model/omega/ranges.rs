//! Evenly spaced levels: `0..10`, `0 to 1 step 1/4`, `0, 2, ..., 10` and `integers`.

use dashu_int::IBig;

use super::levels::Levels;
use crate::model::{Error, Number, Remedy, Result, common_denominator, quoted};

/// Reads `integers` or `first..last step size`; `None` if `item` is neither.
pub fn read(item: &str) -> Result<Option<Levels>> {
    if item.eq_ignore_ascii_case("integers") || item == "ℤ" {
        return Ok(Some(Levels::INTEGERS));
    }
    // Ω may list millions of levels, and nearly all are plain numbers.
    if item.bytes().all(|byte| byte.is_ascii_digit() || b"-./".contains(&byte)) && !item.contains("..") {
        return Ok(None);
    }
    // A level's name may hold “to” or “…”, as in “up to par=3”.
    let marks: &[&str] = if item.contains('=') { &["...", ".."] } else { &["...", "..", "…", " to "] };
    let Some((first, rest)) = marks.iter().find_map(|mark| item.split_once(mark)) else {
        return Ok(None);
    };
    let (last, step) = rest.split_once("step").unwrap_or((rest, "1"));
    if [first, last, step].iter().any(|part| part.trim().is_empty()) {
        return Err(Error::invalid(format!("{} is unfinished. Try 0..10 or 0..1 step 1/4.", quoted(item))));
    }
    let start: Number = first.parse()?;
    let last: Number = last.parse()?;
    let step: Number = step.parse()?;
    if step <= Number::ZERO {
        return Err(Error::invalid(format!("the step of {} must be above 0.", quoted(item))));
    }
    if last < start {
        return Err(Error::invalid(format!("{} runs backwards. Put the lower end first.", quoted(item))));
    }
    Ok(Some(up_to(start, &last, step)))
}

fn up_to(start: Number, last: &Number, step: Number) -> Levels {
    let steps = &(last - &start) / &step;
    let count = steps.numerator() / steps.denominator() + IBig::ONE;
    Levels::Grid { start, step, count: Some(count) }
}

pub fn is_ellipsis(item: &str) -> bool {
    matches!(item, "..." | ".." | "…")
}

/// The levels of `0, 2, ..., 10`, from those `before` the ellipsis and the `last` one after it.
/// A lone level before it counts in ones.
pub fn continued(before: &[Number], last: &Number) -> Result<Levels> {
    let (first, step) = match before {
        [] => return Err(unfinished_ellipsis()),
        [first] => (first, if last < first { -Number::ONE } else { Number::ONE }),
        [first, second, ..] => (first, second - first),
    };
    if step.is_zero() || before.windows(2).any(|pair| &pair[1] - &pair[0] != step) {
        return Err(Error::invalid("the levels before “...” aren't evenly spaced. List them all instead."));
    }
    let steps = &(last - first) / &step;
    if !steps.denominator().is_one() || steps < Number::from(before.len() as i64) {
        return Err(Error::invalid(format!("steps of {step} from {first} don't lead on to {last}.")));
    }
    Ok(up_to(first.min(last).clone(), first.max(last), step.abs()))
}

pub fn unfinished_ellipsis() -> Error {
    Error::invalid("“...” needs two levels before it and one after, as in 0, 1, ..., 5.")
}

/// For `[0, 10]`, `0-5` and `0:5`, which aren't read: the range that they probably mean.
pub fn suggestion(text: &str) -> Option<Error> {
    const MAX_BYTES: usize = 100;
    let text = Some(text.trim()).filter(|text| text.len() <= MAX_BYTES)?;
    let bracketed = text.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
    let marks: &[char] = if bracketed.is_some() { &[',', ';'] } else { &['-', '–', '—', ':'] };
    let inner = bracketed.unwrap_or(text);
    let ends = |(at, mark): (usize, &str)| -> Option<(Number, Number)> {
        Some((inner[..at].parse().ok()?, inner[at + mark.len()..].parse().ok()?))
    };
    let (low, high) = inner.match_indices(marks).find_map(ends).filter(|(low, high)| low < high)?;
    let denominators = [low.denominator(), high.denominator()];
    let step = Number::ratio(IBig::ONE, common_denominator(denominators, denominators.len()).ok()?);
    let range =
        if step == Number::ONE { format!("{low}..{high}") } else { format!("{low}..{high} step {step}") };
    let message = format!("{} is not a set of levels. For a range, write {range}.", quoted(text));
    Some(Error::invalid(message).offering(Remedy::RetypeOmega(range)))
}
