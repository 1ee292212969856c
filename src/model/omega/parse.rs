//! Ω's text, read into its levels. Their names and spellings are kept, to show payoffs with.

use std::sync::Arc;

use typed_index_collections::TiVec;

use super::{Levels, commas, items, ranges};
use crate::model::{Error, Number, PerLevel, Place, Result, Scaled, Text, limits, quoted};

#[derive(Clone, Debug)]
pub struct Omega {
    pub levels: Levels,
    /// How each listed level was typed.
    texts: PerLevel<Text>,
    names: Vec<(Text, Number)>,
    prefers_fractions: bool,
}

impl Omega {
    pub fn parse(text: &str) -> Result<Self> {
        let suggest = |error: Error| match ranges::suggestion(text) {
            Some(suggestion) if error.remedies.is_empty() => suggestion.within("Ω"),
            _ => error,
        };
        Self::read(text).map_err(|error| suggest(error).at(Place::Omega))
    }

    /// For a grid, which has no names and no spellings of its own.
    pub fn of(levels: Levels) -> Self {
        Self { levels, texts: PerLevel::new(), names: Vec::new(), prefers_fractions: false }
    }

    /// The parts of `text` between its commas or semicolons, as typed.
    pub fn items(text: &str) -> impl Iterator<Item = &str> {
        items::items(text)
    }

    /// Where each of those lies in `text`.
    #[cfg(feature = "ui")]
    pub fn item_spans(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
        items::spans(text)
    }

    /// Whether a comma in `text` could as well be part of a number.
    pub fn is_in_doubt(text: &str) -> bool {
        commas::doubt(text).is_some()
    }

    fn read(text: &str) -> Result<Self> {
        let filled = Self::items(text).map(str::trim_end).filter(|item| !item.is_empty());
        // Only a decimal comma is left inside an item.
        let with_point =
            |item: &str| if item.contains(',') { item.replace(',', ".").into() } else { Text::new(item) };
        let items: Vec<Text> = filled.take(limits::LEVELS + 1).map(with_point).collect();
        if items.len() > limits::LEVELS {
            return Err(too_many_levels());
        }
        if let Some(doubt) = commas::doubt(text) {
            return Err(doubt.within("Ω"));
        }
        let mut omega = Self { prefers_fractions: text.contains('/'), ..Self::of(Levels::INTEGERS) };
        let parts = parts(&items)?;
        if let [ItemRun::Range(levels)] = &parts[..] {
            return Ok(Self { levels: levels.clone(), ..omega });
        }
        let mut typed: TiVec<usize, Text> = TiVec::with_capacity(parts.len());
        for part in parts {
            match part {
                ItemRun::Range(levels) => {
                    let listed = levels.list(limits::LEVELS.saturating_sub(typed.len()));
                    typed.extend(
                        listed.ok_or_else(too_many_levels)?.iter().map(|level| omega.text_of(&level)),
                    );
                }
                ItemRun::Level(index, item) => {
                    let number =
                        omega.take_name(item).map_err(|error| error.within(&place(index, items.len())))?;
                    typed.push(number.into());
                }
            }
        }
        let read = |index: usize| typed[index].parse().map_err(|error: Error| error.within("Ω"));
        let all = Scaled::parse(&typed, read)?;
        let mut order: Vec<usize> = all.indices().collect();
        order.sort_by(|&left, &right| all.compare(left, right));
        order.dedup_by(|later, first| all.compare(*later, *first).is_eq());
        omega.texts = order.iter().map(|&index| typed[index].clone()).collect();
        omega.levels = Levels::Listed(Arc::new(all.select(order.into_iter())));
        Ok(omega)
    }

    /// Records the name in `A=4`, and returns the number's text.
    fn take_name<'a>(&mut self, item: &'a str) -> Result<&'a str> {
        const MAX_NAMES: usize = 1000;
        let Some((name, number)) = item.split_once('=') else {
            return Ok(item);
        };
        let name = name.trim();
        let value = number.parse()?;
        if name.is_empty() || name.parse::<Number>().is_ok() {
            return Err(Error::invalid(format!("{} needs a word before “=”, as in A=4.", quoted(item))));
        }
        if self.named(name).is_some_and(|earlier| *earlier != value) {
            return Err(Error::invalid(format!("{} names two different levels.", quoted(name))));
        }
        if self.names.len() == MAX_NAMES {
            return Err(Error::too_large(format!("at most {MAX_NAMES} levels can have names.")));
        }
        self.names.push((name.into(), value));
        Ok(number.trim())
    }

    /// The level called exactly `name`.
    pub fn named(&self, name: &str) -> Option<&Number> {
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
    pub fn text_of(&self, value: &Number) -> Text {
        match &self.levels {
            Levels::Listed(levels) if let Some(level) = levels.position(value) => self.texts[level].clone(),
            _ if self.prefers_fractions => value.to_fraction().into(),
            Levels::Listed(_) | Levels::Grid { .. } => value.to_string().into(),
        }
    }

    /// `value` as the grid shows it: by name if it has one.
    #[cfg(feature = "ui")]
    pub fn label(&self, value: &Number) -> Text {
        self.name_of(value).cloned().unwrap_or_else(|| self.text_of(value))
    }
}

fn too_many_levels() -> Error {
    Error::too_large(format!(
        "Ω lists more than {} levels. A range on its own can be any size.",
        limits::LEVELS
    ))
}

/// An item of Ω, or the run of items around an ellipsis.
enum ItemRun<'a> {
    /// With its place among the items.
    Level(usize, &'a str),
    Range(Levels),
}

fn parts(items: &[Text]) -> Result<Vec<ItemRun<'_>>> {
    let mut parts = Vec::with_capacity(items.len());
    let mut rest = items.iter().enumerate();
    while let Some((index, item)) = rest.next() {
        let part = if ranges::is_ellipsis(item) {
            let last = rest.next().map(|(_, last)| last.as_str());
            continue_levels(&mut parts, last).map(ItemRun::Range)
        } else {
            ranges::read(item).map(|range| range.map_or(ItemRun::Level(index, item), ItemRun::Range))
        };
        parts.push(part.map_err(|error| error.within(&place(index, items.len())))?);
    }
    Ok(parts)
}

/// Takes the levels that lead up to an ellipsis off `parts`, and continues them to `last`.
fn continue_levels(parts: &mut Vec<ItemRun>, last: Option<&str>) -> Result<Levels> {
    let mut before: Vec<Number> = Vec::new();
    while let Some(ItemRun::Level(_, level)) = parts.pop_if(|part| matches!(part, ItemRun::Level(..))) {
        before.push(level.parse()?);
    }
    before.reverse();
    // After a range, one level doesn't say which step is meant.
    let has_step = parts.is_empty() || before.len() > 1;
    let last = last.filter(|_| has_step).ok_or_else(ranges::unfinished_ellipsis)?;
    ranges::continued(&before, &last.parse()?)
}

/// What a message calls the `index`th of `count` items.
fn place(index: usize, count: usize) -> String {
    if count == 1 { "Ω".into() } else { format!("Ω, level {}", index + 1) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{ErrorCode, Remedy};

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
    fn levels_are_read_as_people_write_them() {
        for (text, levels) in [
            ("0, 1, ..., 5", "0 1 2 3 4 5"),
            ("{0,…,3}", "0 1 2 3"),
            ("10, 8, 6, ..., 0", "0 2 4 6 8 10"),
            ("0, 1/4, ..., 1, 7", "0 1/4 1/2 3/4 1 7"),
            ("0 to 5", "0 1 2 3 4 5"),
            ("−1 to 1 step 0.5", "-1 -0.5 0 0.5 1"),
            ("0,5; 1,5", "0.5 1.5"),
            ("0,125; 1,125;2", "0.125 1.125 2"),
            ("F=0; D=1,5; 2..3", "F D 2 3"),
        ] {
            assert_eq!(labels(text), levels, "{text}");
        }
        assert_eq!(Omega::parse("0, 1, ..., 1e9").unwrap().levels.count(), Some(1_000_000_001));
    }

    #[test]
    fn a_plain_list_raises_no_doubt() {
        for (text, levels) in [
            ("1,2,3", "1 2 3"),
            ("0,100,200", "0 100 200"),
            ("3,1,2", "1 2 3"),
            ("0,1, 2", "0 1 2"),
            ("3,1, 2", "1 2 3"),
            ("100,200, 300", "100 200 300"),
            ("0,0.5,1", "0 0.5 1"),
            ("00,01,02", "00 01 02"),
            ("1, 000", "000 1"),
            ("up to par=3, win;lose=0", "win;lose up to par"),
        ] {
            assert_eq!(labels(text), levels, "{text}");
        }
    }

    #[test]
    fn what_could_be_misread_is_refused_with_the_text_to_type_instead() {
        for (text, offers) in [
            ("1,000, 2,000", &["1000, 2000", "1, 000, 2, 000"][..]),
            ("0, 1,500", &["0, 1500", "0, 1, 500"]),
            ("0,500,1,000", &["0, 500, 1000", "0, 500, 1, 000"]),
            ("-1,000,000..0", &["-1000000..0", "-1, 000, 000..0"]),
            ("0, 0,5, 1", &["0, 0.5, 1", "0, 0, 5, 1"]),
            ("F=0,5, A=1,5", &["F=0.5, A=1.5", "F=0, 5, A=1, 5"]),
            ("1,000; 2,500", &["1000, 2500", "1.000, 2.500"]),
            ("[0, 10]", &["0..10"]),
            ("0-5", &["0..5"]),
            ("-5 – -1", &["-5..-1"]),
            ("[0, 1.5]", &["0..1.5 step 0.5"]),
            ("1, 2, 4, ..., 16", &[]),
            ("0, 2, ..., 5", &[]),
            ("0, 1, ..., 5, 10, ..., 30", &[]),
            ("0, 1, ...", &[]),
        ] {
            let error = Omega::parse(text).unwrap_err();
            let remedies: Vec<Remedy> =
                offers.iter().map(|&offer| Remedy::RetypeOmega(offer.into())).collect();
            assert_eq!(error.remedies, remedies, "{text}");
            for offer in offers {
                assert!(error.to_string().contains(offer) && Omega::parse(offer).is_ok(), "{error}");
            }
        }
    }

    #[test]
    fn no_text_makes_the_reader_panic() {
        let tokens = [
            "0", "1", "25", "000", ",", ", ", ";", "...", " to ", "-", "–", "[", "]", "{", "}", "é=", ".",
            " ",
        ];
        let mut random = fastrand::Rng::with_seed(2);
        let mut text =
            || (0..random.usize(..9)).map(|_| tokens[random.usize(..tokens.len())]).collect::<String>();
        assert!((0..30_000).filter(|_| Omega::parse(&text()).is_ok()).count() > 1000);
    }

    #[test]
    fn too_many_levels_are_refused_before_their_commas_are_weighed() {
        let error = Omega::parse(&"1,000, ".repeat(limits::LEVELS)).unwrap_err();
        assert_eq!(error.code(), ErrorCode::TooLarge);
    }

    #[test]
    fn a_huge_range_is_not_enumerated() {
        let levels = Omega::parse("0..1e15 step 2").unwrap().levels;
        let contains = |text: &str| levels.contains(&text.parse().unwrap());
        assert!(contains("1e15") && !contains("3") && !contains("-2") && !contains("1000000000000002"));
    }
}
