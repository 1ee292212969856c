//! Reading a link or a file into a session or a lesson, with whatever the user should know about how it was read.

use std::rc::Rc;

use crate::editor::explain::dialogs::{notices, saving};
use crate::editor::library;
use crate::editor::state::{Arrival, Exercise, Lesson, LessonPlace, Link, Session, Settings, digest};
use crate::formats::json::{self, Fields, lesson};
use crate::formats::{Contents, Reading, link};
use crate::model::{Error, ErrorCode, Kind, Problem, Result};

const MAX_NAMED_FIELDS: usize = 5;

/// A message above the grids.
#[derive(Clone)]
pub struct Notice {
    pub text: String,
    /// For a table that could be several games, all of them, and which one is open.
    pub readings: Rc<[Reading]>,
    pub open: usize,
    /// What a link held, if it is past a limit.
    pub file: Option<Rc<str>>,
}

impl From<String> for Notice {
    fn from(text: String) -> Self {
        Self { text, readings: Rc::default(), open: 0, file: None }
    }
}

impl Notice {
    /// Why the link with these `parameters` didn't open.
    pub fn of_failure(error: &Error, parameters: &str) -> Self {
        let json =
            link::unpack(parameters).and_then(Result::ok).filter(|_| error.code() == ErrorCode::TooLarge);
        Self { file: json.map(Rc::from), ..error.to_string().into() }
    }

    pub fn on_arrival(arrival: Arrival) -> Option<Self> {
        (arrival == Arrival::EarlierAttempt).then(|| saving::EARLIER_ATTEMPT.to_string().into())
    }
}

pub struct Opened {
    pub session: Session,
    /// If `session` is one of a lesson's games.
    pub place: Option<LessonPlace>,
    pub notice: Option<Notice>,
}

impl From<Session> for Opened {
    fn from(session: Session) -> Self {
        Self { session, place: None, notice: None }
    }
}

impl Opened {
    /// The game in a link's `parameters`, if they hold one. `seed` matters only to the random example.
    pub fn from_link(parameters: &str, seed: u64) -> Option<Result<Self>> {
        let opened = match link::unpack(parameters) {
            Some(json) => json.and_then(|json| Self::from_json(&json)),
            None => library::example(link::parameter(parameters, "example")?, seed).map(Self::from),
        };
        Some(opened.map_err(notices::broken_link))
    }

    /// `given`, or else the first example, under the settings in `parameters`.
    pub fn into_link(given: Option<Self>, parameters: &str) -> (Link, Option<Notice>) {
        let has_game = given.is_some();
        let Self { session, place, notice } = given.unwrap_or_else(|| library::first().into());
        let number = link::parameter(parameters, "game").and_then(|number| number.parse::<usize>().ok());
        let asked_for =
            place.as_ref().zip(number).and_then(|(it, number)| it.lesson.at(number.checked_sub(1)?));
        let session = Session { settings: Settings::parse(parameters), ..session.with_omega() };
        let link = Link { session, place, has_game };
        (asked_for.map_or(link.clone(), |place| link.moved_to(place)), notice)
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
        let notice =
            notices::how_it_was_read(&readings, open).map(|text| Notice { readings, open, ..text.into() });
        Self { notice, ..session.into() }
    }

    fn from_json(text: &str) -> Result<Self> {
        let fields = Fields::parse(text)?;
        if lesson::is_in(&fields) {
            return Self::from_lesson(&fields);
        }
        let mut session = Session::from_fields(&fields)?;
        session.example = library::origin(&session).map(|example| example.name.into());
        session.handout = session.exercise.as_ref().map(|_| digest(text).into());
        Ok(Self { notice: notice_of(Vec::new(), remarks_on_a_game(&fields)?), ..session.into() })
    }

    /// A game whose numbers can't be read is named and kept, to be put right. Any other bad one is left out.
    fn from_lesson(fields: &Fields) -> Result<Self> {
        let (lesson, failures) = Lesson::read(fields)?;
        let Some(place) = lesson.at(0) else { return Err(lesson::without_games(failures)) };
        let mut faults: Vec<String> = failures.iter().map(notices::left_out_of_a_lesson).collect();
        let mut remarks = remarks_on(fields, Lesson::FIELDS);
        let check = |game: &Fields| {
            Ok((Problem::new(Session::from_fields(game)?.document).err(), remarks_on_a_game(game)?))
        };
        for (index, game) in lesson::games(fields, check)?.into_iter().enumerate() {
            let Ok((fault, own)) = game else { continue };
            faults.extend(fault.map(|fault| lesson::in_game(index, fault).to_string()));
            remarks.extend(
                own.into_iter().map(|remark| lesson::in_game(index, Error::invalid(remark)).to_string()),
            );
        }
        Ok(Self { session: place.game().clone(), place: Some(place), notice: notice_of(faults, remarks) })
    }
}

/// Each of the separate games that a file holds, read in the way that the `open` reading reads its own.
pub fn separate_games(readings: &[Reading], open: usize) -> Vec<Session> {
    let of_its_part = |reading: &Reading| -> Vec<usize> {
        (0..readings.len()).filter(|&index| readings[index].part == reading.part).collect()
    };
    let way =
        of_its_part(&readings[open]).iter().position(|&index| index == open && readings[open].part.is_some());
    let game = |(index, reading): (usize, &Reading)| {
        let (part, ways) = (reading.part.as_ref()?, of_its_part(reading));
        (*ways.get(way.unwrap_or(0)).unwrap_or(&ways[0]) == index).then(|| {
            let mut document = reading.document.clone();
            if document.title.is_empty() {
                document.title = notices::reading_name(&part.name);
            }
            Session::new(document)
        })
    };
    readings.iter().enumerate().filter_map(game).collect()
}

/// All the `faults`, and the first few `remarks` on fields.
fn notice_of(faults: Vec<String>, mut remarks: Vec<String>) -> Option<Notice> {
    if remarks.len() > MAX_NAMED_FIELDS {
        remarks.truncate(MAX_NAMED_FIELDS);
        remarks.push(notices::MORE_FIELDS_IGNORED.into());
    }
    Some([faults, remarks].concat().join(" ")).filter(|text| !text.is_empty()).map(Notice::from)
}

fn remarks_on_a_game(fields: &Fields) -> Result<Vec<String>> {
    let mut remarks = remarks_on(fields, &[json::FIELDS, json::MARKOV_FIELDS, Session::FIELDS].concat());
    if json::read_kind(fields)? != Kind::Markov {
        let misplaced = json::MARKOV_FIELDS.iter().filter(|name| fields.get(name).is_some());
        remarks.extend(misplaced.map(|name| notices::markov_field(name)));
    }
    if let Some(exercise) = fields.get("exercise") {
        remarks.extend(remarks_on(&exercise.fields()?, Exercise::FIELDS));
    }
    Ok(remarks)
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
