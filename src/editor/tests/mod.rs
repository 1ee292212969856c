//! The editor as a user drives it, without a browser.

mod claims;
mod comparisons;
mod edits;
mod exports;
mod findings;
mod fuzz;
mod gradebook;
mod hands_on;
mod headlines;
mod lessons;
mod letters;
mod library_games;
mod links;
mod mixes;
mod notices;
mod numerals;
mod saving;
mod second_opinion;
mod storage;
mod switching;
mod teaching;
mod templates;
mod variants;
mod what_ifs;
mod wider_omega;
mod work;
mod worksheets;

use super::library;
use super::scene::{Scene, Variant, VariantCost, Work};
use super::share::Opened;
use super::state::{Edit, Field, Guess, History, Lesson, Pasted, Session};
use crate::formats::{Contents, relay};
use crate::model::{Cell, Entry, Result, Target};
use crate::pausing::finish;

fn example(name: &str) -> Session {
    library::example(name, 0).unwrap()
}

/// With every search run to its end.
fn scene(session: &Session) -> Scene {
    let mut work = Work::default();
    let scene = work.scene_for(session, None);
    finished(&mut work, scene)
}

fn finished(work: &mut Work, mut scene: Scene) -> Scene {
    while work.is_running() {
        while work.step() {}
        scene = work.caught_up(&scene);
    }
    scene
}

fn after(name: &str, edits: impl IntoIterator<Item = Edit>) -> History {
    let mut history = History::new(example(name));
    for edit in edits {
        history.apply(edit).unwrap();
    }
    history
}

fn cost(session: &Session) -> String {
    scene(session).answer.map_or_else(|error| error.to_string(), |answer| answer.solution.cost.to_string())
}

fn typing(field: Field, text: &str) -> Edit {
    Edit::Type(field, text.into())
}

/// As a click does, which may do nothing.
fn guess(history: &mut History, guess: Guess) {
    if let Some(edit) = scene(history.current()).findings.unwrap().making(guess) {
        history.apply(edit).unwrap();
    }
}

/// The edits that solve an exercise, in order.
fn solving(session: &Session) -> Vec<Edit> {
    let mut session = session.clone();
    let mut edits = Vec::new();
    while !scene(&session).is_solved_exercise() {
        let Scene { answer, findings, .. } = scene(&session);
        let next: Vec<Edit> = match findings {
            Some(findings) => {
                let right =
                    findings.equilibrium.clone().map(Guess::Mix).into_iter().chain(findings.answers());
                let new = right.chain([Guess::ThereIsNone]).find(|guess| findings.outcome(guess).is_none());
                vec![findings.making(new.unwrap()).unwrap()]
            }
            None => {
                assert!(edits.is_empty(), "the solver's answer doesn't pass");
                let texts = answer.unwrap().changed.texts.clone();
                texts.iter_enumerated().map(|(entry, text)| typing(Field::Attempt(entry), text)).collect()
            }
        };
        for edit in next {
            edit.clone().apply(&mut session).unwrap();
            edits.push(edit);
        }
    }
    edits
}

fn variant_cost(scene: &Scene, variant: Variant) -> VariantCost {
    finish(variant.cost(&scene.problem.as_ref().unwrap().with_target(scene.target().cloned())))
}

/// Reads a file as the page does, by way of its reader.
fn contents(data: &[u8]) -> Result<Contents> {
    relay::without_the_reader(data).unwrap_or_else(|| relay::from_json(&relay::read_to_json(data)))
}

fn open_file(data: &[u8]) -> Result<Opened> {
    Opened::from_contents(contents(data))
}

fn paste(entry: Entry, text: &str) -> Edit {
    Edit::Paste(entry, Box::new(Pasted { text: text.into(), contents: contents(text.as_bytes()) }))
}

fn opened(json: &str) -> Session {
    open_file(json.as_bytes()).unwrap().session
}

fn lesson(json: &str) -> Lesson {
    open_file(json.as_bytes()).unwrap().place.unwrap().lesson
}

/// A game to look at, and then an exercise in changing it, in mixing and in elimination.
const WEEK_3: &str = include_str!("../../../tests/fixtures/lesson-v3.json");

fn target_cell(scene: &Scene) -> Cell {
    scene.target().and_then(Target::profile).unwrap()
}
