//! Whether the games that came of a table leave a question, and what sets each apart.

use super::cell::Notation;
use super::layout::Game;
use super::notes::{Assumption, Question};
use super::options::Delimiter;
use crate::formats::reading::{Part, Reading, Readings};
use crate::model::{Error, limits};

pub struct PossibleReading {
    pub game: Game,
    pub delimiter: Option<Delimiter>,
    pub notation: Notation,
    /// It takes some space for part of a number.
    pub has_spaced_numbers: bool,
}

impl PossibleReading {
    fn assumptions(&self) -> &[Assumption] {
        &self.game.notes.assumptions
    }

    fn answer(&self, question: Question) -> Option<&Assumption> {
        self.assumptions().iter().find(|assumption| assumption.question == question)
    }

    fn is_unnamed(&self) -> bool {
        self.game.document.labels.iter().all(Vec::is_empty)
    }

    /// The same payoffs twice, as a table and as code, are one game, even if only one has names.
    fn repeats(&self, earlier: &Self) -> bool {
        let [one, other] = [self, earlier].map(|it| &it.game.document);
        (one.shape == other.shape && one.payoffs == other.payoffs)
            && (one.labels == other.labels || self.is_unnamed() || earlier.is_unnamed())
    }
}

/// There is at least one candidate, and the first is the likeliest.
pub fn choose(all: Vec<PossibleReading>) -> Readings {
    let mut candidates: Vec<PossibleReading> = Vec::new();
    let mut has_more = false;
    for candidate in all {
        if let Some(earlier) = candidates.iter_mut().find(|earlier| candidate.repeats(earlier)) {
            if earlier.is_unnamed() && !candidate.is_unnamed() {
                *earlier = candidate;
            }
            continue;
        }
        if candidates.len() == limits::READINGS {
            has_more = true;
            break;
        }
        candidates.push(candidate);
    }
    let likely: Vec<&PossibleReading> = candidates.iter().filter(|it| !it.game.notes.is_unlikely).collect();
    let doubt = doubt(&likely, has_more);
    let everyone: Vec<&PossibleReading> = candidates.iter().collect();
    let labels: Vec<_> = everyone.iter().map(|it| (describe(it, &everyone), part(it, &everyone))).collect();
    let reading = |(candidate, (description, part)): (PossibleReading, _)| Reading {
        document: candidate.game.document,
        description,
        left_out: candidate.game.notes.left_out,
        part,
    };
    Readings { options: candidates.into_iter().zip(labels).map(reading).collect(), doubt }
}

fn part(candidate: &PossibleReading, candidates: &[&PossibleReading]) -> Option<Part> {
    let picks = candidate.assumptions().iter().filter(|it| it.part.is_some() && is_open(it, candidates));
    let place = picks.clone().map(|pick| pick.meaning.as_str()).collect();
    Some(Part { place, name: picks.clone().next()?.part.clone()? })
}

/// Whether `assumption` is a guess, or another candidate answers its question otherwise.
fn is_open(assumption: &Assumption, candidates: &[&PossibleReading]) -> bool {
    let differs = |other: &&PossibleReading| {
        other.answer(assumption.question).is_some() && !other.assumptions().contains(assumption)
    };
    assumption.is_doubtful || candidates.iter().any(differs)
}

fn describe(candidate: &PossibleReading, candidates: &[&PossibleReading]) -> String {
    let open = candidate.assumptions().iter().filter(|assumption| is_open(assumption, candidates));
    let meanings: Vec<&str> = open.map(|assumption| assumption.meaning.as_str()).collect();
    match meanings[..] {
        [] if candidates.len() > 1 => "it is one table of payoffs".into(),
        _ => meanings.join(", "),
    }
}

fn doubt(candidates: &[&PossibleReading], has_more: bool) -> Option<Error> {
    const MAX_DESCRIBED: usize = 4;
    if candidates.len() < 2 {
        return None;
    }
    let mut assumptions = candidates.iter().flat_map(|candidate| candidate.assumptions());
    let question = assumptions.find(|assumption| is_open(assumption, candidates)).map(|it| it.question);
    let mut doubt = Error::invalid("This table can be read in more than one way.");
    if let Some(question) = question {
        doubt = doubt.adding(question.cause);
    }
    let described: Vec<String> =
        candidates.iter().take(MAX_DESCRIBED).map(|it| describe(it, candidates)).collect();
    let rest = if candidates.len() > MAX_DESCRIBED { "; and so on" } else { "" };
    doubt = doubt.adding(&format!("It may be that {}{rest}.", described.join("; or that ")));
    if has_more {
        doubt = doubt.adding(&format!("Only the first {} readings are given.", limits::READINGS));
    }
    let Some((question, option)) = question.and_then(|question| Some((question, question.option?))) else {
        return Some(doubt.adding("Choose among its readings."));
    };
    let mut values: Vec<String> = Vec::new();
    for answer in candidates.iter().filter_map(|candidate| candidate.answer(question)) {
        let value = format!("\"{}\"", answer.value);
        if !values.contains(&value) {
            values.push(value);
        }
    }
    Some(doubt.adding(&format!("Set the option {option} to {}.", values.join(" or "))))
}
