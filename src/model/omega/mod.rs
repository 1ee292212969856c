//! Ω, the allowed payoffs, as it is typed: `0, 1, 5`, `0..1 step 1/4`, `F=0, A=4` or `integers`.

use std::sync::Arc;

use dashu_int::{IBig, UBig};

use super::{Error, Number, Place, Result, Scaled, Text, limits, quoted, ranking};

#[derive(Clone, Debug)]
pub enum Levels {
    /// Ascending and distinct.
    Listed(Arc<Scaled>),
    /// `start + k·step` for `k` in `0..count`, or for every integer `k` if there is no count.
    Grid { start: Number, step: Number, count: Option<IBig> },
}

#[derive(Clone, Debug)]
pub struct Omega {
    pub levels: Levels,
    /// How each listed level was typed.
    spellings: Vec<Text>,
    names: Vec<(Text, Number)>,
    prefers_fractions: bool,
}

impl Omega {
    pub fn parse(text: &str) -> Result<Self> {
        Self::read(text).map_err(|error| error.at(Place::Omega))
    }

    /// The comma-separated parts of `text`, as typed.
    pub fn items(text: &str) -> impl Iterator<Item = &str> {
        let text = text.trim_start();
        let inner = text.trim_end().strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        inner.unwrap_or(text).split(',').map(str::trim_start)
    }

    fn read(text: &str) -> Result<Self> {
        let items = || Self::items(text).map(str::trim_end).filter(|item| !item.is_empty());
        let count = items().count();
        if count > limits::LEVELS {
            return Err(too_many_levels());
        }
        let mut omega = Self {
            levels: Levels::Grid { start: Number::ZERO, step: Number::ONE, count: None },
            spellings: Vec::new(),
            names: Vec::new(),
            prefers_fractions: text.contains('/'),
        };
        let mut typed = Vec::with_capacity(count);
        for (index, item) in items().enumerate() {
            let locate = |error: Error| match count {
                1 => error.within("Ω"),
                _ => error.within(&format!("Ω, level {}", index + 1)),
            };
            match grid(item).map_err(locate)? {
                Some(levels) if count == 1 => return Ok(Self { levels, ..omega }),
                Some(levels) => {
                    let listed = levels.list(limits::LEVELS.saturating_sub(typed.len()));
                    typed.extend(listed.ok_or_else(too_many_levels)?.iter().map(|level| omega.spell(&level)));
                }
                None => typed.push(omega.take_name(item).map_err(locate)?.into()),
            }
        }
        let read = |index: usize| typed[index].parse().map_err(|error: Error| error.within("Ω"));
        let all = Scaled::parse(&typed, read)?;
        let mut order = ranking(all.len(), &|left, right| all.compare(left, right));
        order.dedup_by(|later, first| all.compare(*later, *first).is_eq());
        omega.spellings = order.iter().map(|&index| typed[index].clone()).collect();
        omega.levels = Levels::Listed(Arc::new(all.select(order.into_iter())));
        Ok(omega)
    }

    /// Records the name in `A=4`, and returns the number's text.
    fn take_name<'a>(&mut self, item: &'a str) -> Result<&'a str> {
        const MOST_NAMES: usize = 1000;
        let Some((name, number)) = item.split_once('=') else {
            return Ok(item);
        };
        let (name, value) = (name.trim(), number.parse()?);
        if name.is_empty() || name.parse::<Number>().is_ok() {
            return Err(Error::invalid(format!("{} needs a word before “=”, as in A=4.", quoted(item))));
        }
        if self.named(name).is_some_and(|earlier| *earlier != value) {
            return Err(Error::invalid(format!("{} names two different levels.", quoted(name))));
        }
        if self.names.len() == MOST_NAMES {
            return Err(Error::too_large(format!("at most {MOST_NAMES} levels can have names.")));
        }
        self.names.push((name.into(), value));
        Ok(number.trim())
    }

    fn named(&self, name: &str) -> Option<&Number> {
        self.names.iter().find(|(own, _)| own == name).map(|(_, value)| value)
    }

    /// The level called `name`; `b` finds `B` unless another level is called `b`.
    pub fn level_named(&self, name: &str) -> Option<&Number> {
        let name = name.trim();
        let loosely = || self.names.iter().find(|(own, _)| own.eq_ignore_ascii_case(name));
        self.named(name).or_else(|| loosely().map(|(_, value)| value))
    }

    pub fn name_of(&self, value: &Number) -> Option<&Text> {
        self.names.iter().find(|(_, own)| own == value).map(|(name, _)| name)
    }

    pub fn has_names(&self) -> bool {
        !self.names.is_empty()
    }

    /// `value` in digits, the way the user wrote it in Ω if they did.
    pub fn spell(&self, value: &Number) -> Text {
        match &self.levels {
            Levels::Listed(levels) if let Some(index) = levels.position(value) => {
                self.spellings[index].clone()
            }
            _ if self.prefers_fractions => value.to_fraction().into(),
            _ => value.to_string().into(),
        }
    }

    /// `value` as the grid shows it: by name if it has one.
    pub fn label(&self, value: &Number) -> Text {
        self.name_of(value).cloned().unwrap_or_else(|| self.spell(value))
    }
}

impl Levels {
    /// How many there are, unless that is infinite or too many to count in a `usize`.
    pub fn count(&self) -> Option<usize> {
        match self {
            Self::Listed(levels) => Some(levels.len()),
            Self::Grid { count, .. } => usize::try_from(count.as_ref()?).ok(),
        }
    }

    pub fn contains(&self, value: &Number) -> bool {
        match self {
            Self::Listed(levels) => levels.position(value).is_some(),
            Self::Grid { start, step, count } => {
                let steps = &(value - start) / step;
                let in_range = |count| (&IBig::ZERO..count).contains(&steps.numerator());
                steps.denominator().is_one() && count.as_ref().is_none_or(in_range)
            }
        }
    }

    /// Every level, ascending, if there are at most `most`.
    pub fn list(&self, most: usize) -> Option<Arc<Scaled>> {
        let count = self.count().filter(|&count| count <= most)?;
        Some(match self {
            Self::Listed(levels) => levels.clone(),
            Self::Grid { start, step, .. } => {
                Arc::new(Self::grid_points(start, step, (0..count).map(IBig::from)))
            }
        })
    }

    /// `start + k·step` for each `k` of `steps`.
    pub fn grid_points(start: &Number, step: &Number, steps: impl Iterator<Item = IBig>) -> Scaled {
        let denominator: UBig = start.denominator() * step.denominator();
        let (start, step) = (start.numerator() * step.denominator(), step.numerator() * start.denominator());
        Scaled::new(steps.map(|k| &start + k * &step).collect(), denominator)
    }
}

fn too_many_levels() -> Error {
    Error::too_large(format!(
        "Ω lists more than {} levels. A range on its own can be any size.",
        limits::LEVELS
    ))
}

/// Reads `integers` or `first..last step size`; `None` if `item` is neither.
fn grid(item: &str) -> Result<Option<Levels>> {
    if item.eq_ignore_ascii_case("integers") || item == "ℤ" {
        return Ok(Some(Levels::Grid { start: Number::ZERO, step: Number::ONE, count: None }));
    }
    let Some((first, rest)) = item.split_once("...").or_else(|| item.split_once("..")) else {
        return Ok(None);
    };
    let (last, step) = rest.split_once("step").unwrap_or((rest, "1"));
    if [first, last, step].iter().any(|part| part.trim().is_empty()) {
        return Err(Error::invalid(format!("{} is unfinished. Try 0..10 or 0..1 step 1/4.", quoted(item))));
    }
    let (start, last, step): (Number, Number, Number) = (first.parse()?, last.parse()?, step.parse()?);
    if step <= Number::ZERO {
        return Err(Error::invalid(format!("the step of {} must be above 0.", quoted(item))));
    }
    if last < start {
        return Err(Error::invalid(format!("{} runs backwards. Put the lower end first.", quoted(item))));
    }
    let steps = &(&last - &start) / &step;
    let count = steps.numerator() / steps.denominator() + IBig::ONE;
    Ok(Some(Levels::Grid { start, step, count: Some(count) }))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(text: &str) -> String {
        let omega = Omega::parse(text).unwrap();
        let levels = omega.levels.list(100).unwrap();
        levels.iter().map(|level| omega.label(&level)).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn every_form_lists_its_levels_as_typed() {
        assert_eq!(labels("{1, -1, 0.50, 1.0,}"), "-1 0.50 1");
        assert_eq!(labels("0..1 step 1/4"), "0 1/4 1/2 3/4 1");
        assert_eq!(labels("-1..0.2 step 0.5"), "-1 -0.5 0");
        assert_eq!(labels("10, 0..2"), "0 1 2 10");
        assert_eq!(labels("A=4, F = 0, 2"), "F 2 A");
    }

    #[test]
    fn a_huge_range_is_not_enumerated() {
        let levels = Omega::parse("0..1e15 step 2").unwrap().levels;
        let contains = |text: &str| levels.contains(&text.parse().unwrap());
        assert!(contains("1e15") && !contains("3") && !contains("-2") && !contains("1000000000000002"));
    }
}
