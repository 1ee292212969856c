//! The editor as a user drives it, without a browser.

mod claims;
mod edits;
mod fuzz;
mod lessons;
mod opening;
mod saving;
mod second_opinion;
mod storage;

use super::designer::{QUOTE_WORK, Quote, Quoting, Variant};
use super::{Edit, Field, History, Scene, Session, library};

fn example(name: &str) -> Session {
    library::example(name, 0).unwrap()
}

/// With every search run to its end.
fn scene(session: &Session) -> Scene {
    let (mut scene, mut work) = Scene::new(session, None);
    while !work.is_finished() {
        work.advance(&scene, 100_000);
        scene.take_in(&mut work);
    }
    scene
}

fn after(name: &str, edits: impl IntoIterator<Item = Edit>) -> History {
    let mut history = History::new(example(name));
    edits.into_iter().for_each(|edit| history.apply(edit).unwrap());
    history
}

fn cost(session: &Session) -> String {
    scene(session).answer.map_or_else(|error| error.to_string(), |answer| answer.solution.cost.to_string())
}

fn typing(field: Field, text: &str) -> Edit {
    Edit::Type(field, text.into())
}

fn quote(scene: &Scene, variant: Variant) -> Quote {
    Quoting::new(scene.problem.as_ref().unwrap(), scene.target(), variant, QUOTE_WORK)
        .advance_while(1000, &|| true)
}
