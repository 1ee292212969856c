//! Reading a link or a file into a session, with whatever the user should know about how it was read.

use std::rc::Rc;

use crate::editor::explain::dialogs::{notices, saving};
use crate::editor::library;
use crate::editor::state::{Arrival, Exercise, Link, Session, Settings, digest};
use crate::formats::json::{self, Fields};
use crate::formats::{Contents, Reading, link};
use crate::model::{Kind, Result};

const MAX_NAMED_FIELDS: usize = 5;

/// A message above the grids.
#[derive(Clone)]
pub struct Notice {
    pub text: String,
    /// For a table that could be several games, all of them, and which one is open.
    pub readings: Rc<[Reading]>,
    pub open: usize,
}

impl From<String> for Notice {
    fn from(text: String) -> Self {
        Self { text, readings: Rc::default(), open: 0 }
    }
}

impl Notice {
    pub fn on_arrival(arrival: Arrival) -> Option<Self> {
        (arrival == Arrival::EarlierAttempt).then(|| saving::EARLIER_ATTEMPT.to_string().into())
    }
}

pub struct Opened {
    pub session: Session,
    pub notice: Option<Notice>,
}

impl Opened {
    /// The game in a link's `parameters`, if they hold one. `seed` matters only to the random example.
    pub fn from_link(parameters: &str, seed: u64) -> Option<Result<Self>> {
        let opened = match link::unpack(parameters) {
            Some(json) => json.and_then(|json| Self::from_json(&json)),
            None => library::example(link::parameter(parameters, "example")?, seed)
                .map(|session| Self { session, notice: None }),
        };
        Some(opened.map_err(notices::broken_link))
    }

    /// `given`, or else the first example, under the settings in `parameters`.
    pub fn into_link(given: Option<Self>, parameters: &str) -> (Link, Option<Notice>) {
        let has_game = given.is_some();
        let Self { session, notice } =
            given.unwrap_or_else(|| Self { session: library::first(), notice: None });
        (
            Link {
                session: Session { settings: Settings::parse(parameters), ..session.with_omega() },
                has_game,
            },
            notice,
        )
    }

    /// The likeliest reading of a file or pasted text.
    pub fn from_contents(contents: Result<Contents>) -> Result<Self> {
        let opened = contents.and_then(|contents| match contents {
            Contents::Json(text) => Self::from_json(&text),
            Contents::Games(readings) => Ok(Self::from_readings(readings.options.into(), 0)),
        });
        opened.map_err(notices::broken_file)
    }

    pub fn from_readings(readings: Rc<[Reading]>, open: usize) -> Self {
        let session = Session::new(readings[open].document.clone());
        let notice = notices::how_it_was_read(&readings, open).map(|text| Notice { text, readings, open });
        Self { session, notice }
    }

    fn from_json(text: &str) -> Result<Self> {
        let fields = Fields::parse(text)?;
        let mut session = Session::from_fields(&fields)?;
        session.example = library::origin(&session).map(|example| example.name.into());
        session.handout = session.exercise.as_ref().map(|_| digest(text).into());
        let known = [json::FIELDS, json::MARKOV_FIELDS, Session::FIELDS].concat();
        let mut remarks = remarks_on(&fields, &known);
        if session.document.shape.kind() != Kind::Markov {
            let misplaced = json::MARKOV_FIELDS.iter().filter(|name| fields.get(name).is_some());
            remarks.extend(misplaced.map(|name| notices::markov_field(name)));
        }
        if let Some(exercise) = fields.get("exercise") {
            remarks.extend(remarks_on(&exercise.fields()?, Exercise::FIELDS));
        }
        if remarks.len() > MAX_NAMED_FIELDS {
            remarks.truncate(MAX_NAMED_FIELDS);
            remarks.push(notices::MORE_FIELDS_IGNORED.into());
        }
        Ok(Self { session, notice: (!remarks.is_empty()).then(|| remarks.join(" ").into()) })
    }
}

/// A sentence for each field that isn't `known`, and for each known one that is given twice.
fn remarks_on(fields: &Fields, known: &[&str]) -> Vec<String> {
    let unknown = fields.names().filter(|name| !known.contains(name)).take(MAX_NAMED_FIELDS + 1);
    let unknown = unknown.map(|name| notices::unknown_field(name, nearest(name, known)));
    let repeated = known.iter().filter(|&&name| fields.names().filter(|&given| given == name).count() > 1);
    unknown.chain(repeated.map(|name| notices::repeated_field(name))).collect()
}

fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    const MAX_SLIPS: usize = 2;
    let name = name.to_ascii_lowercase();
    let of_like_length = known.iter().filter(|known| known.len().abs_diff(name.len()) <= MAX_SLIPS);
    let (slips, nearest) = of_like_length.map(|&known| (strsim::osa_distance(&name, known), known)).min()?;
    (slips <= MAX_SLIPS && slips < name.len() / 2).then_some(nearest)
}
