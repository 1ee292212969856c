//! The editor as a user drives it, without a browser.

mod edits;
mod lessons;

use super::{Edit, History, Scene, Session, library};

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
