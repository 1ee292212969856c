//! The editor as a user drives it, without a browser.

mod claims;
mod edits;
mod exploring;
mod findings;
mod fuzz;
mod hands_on;
mod lessons;
mod library_games;
mod links;
mod mixes;
mod numerals;
mod opening;
mod saving;
mod second_opinion;
mod storage;
mod switching;
mod templates;

use super::library;
use super::scene::{Scene, VARIANT_WORK, Variant, VariantCost, VariantPricing, Work};
use super::share::Opened;
use super::state::{Edit, Field, History, Pasted, Session};
use crate::formats::Contents;
use crate::formats::relay::{self, FirstLook};
use crate::model::{Cell, Entry, Result, Target};

fn example(name: &str) -> Session {
    library::example(name, 0).unwrap()
}

/// With every search run to its end.
fn scene(session: &Session) -> Scene {
    let (mut scene, mut work) = Work::start(session, None);
    while !work.is_finished() {
        work.advance(&scene, 100_000);
        scene = work.update(&scene);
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

fn variant_cost(scene: &Scene, variant: Variant) -> VariantCost {
    VariantPricing::new(scene.problem.as_ref().unwrap(), scene.target(), variant, VARIANT_WORK)
        .advance_while(1000, || true)
}

/// Reads a file as the page does, by way of its readers.
fn contents(data: &[u8]) -> Result<Contents> {
    match relay::first_look(data) {
        FirstLook::Read(contents) => contents,
        FirstLook::Needs("text_reader") => relay::hear(&relay::answer_for_text(data)),
        FirstLook::Needs(_) => relay::hear(&relay::answer_for_any(data)),
    }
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

fn target_cell(scene: &Scene) -> Cell {
    scene.target().and_then(Target::profile).unwrap()
}
