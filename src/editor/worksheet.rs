//! A seeded set of exercises, and the printable sheet with its answer key.

use fastrand::Rng;

use super::exercise::task;
use super::library::random_game;
use super::pictures::{escape, games};
use super::{Scene, Session};
use crate::formats::link;
use crate::model::{Kind, Result};

pub const MOST_EXERCISES: usize = 30;

/// General-sum and zero-sum games in turn, the later ones larger. None is solved as it stands.
pub fn exercises(seed: u64, count: usize) -> Result<Vec<Session>> {
    let (mut random, mut sessions) = (Rng::with_seed(seed), Vec::new());
    while sessions.len() < count.min(MOST_EXERCISES) {
        let number = sessions.len();
        let (kind, axes) =
            ([Kind::GeneralSum, Kind::ZeroSum][number % 2], [[2, 2], [2, 3], [3, 3]][(number / 2).min(2)]);
        let mut document = random_game(&mut random, kind, axes, 5)?;
        document.title = format!("Set {seed}, exercise {}", number + 1);
        let session = Session::new(document);
        let solution = &Scene::new(&session, None).0.answer?.solution;
        if !solution.cost.is_zero() {
            sessions.push(session.as_exercise(Some(solution.target.clone())));
        }
    }
    Ok(sessions)
}

/// An HTML page: the exercises, each linked to the playground at `page`, and then the key on a page of its own.
pub fn sheet(sessions: &[Session], page: &str) -> Result<String> {
    let (mut questions, mut key) = (String::new(), String::new());
    for session in sessions {
        let (scene, document) = (Scene::new(session, None).0, &session.document);
        let (answer, title) = (scene.answer.clone()?, escape(session.title()));
        let Some(original) = &scene.original else { continue };
        let sides =
            if document.shape.kind() == Kind::ZeroSum { " Row maximises and Column minimises." } else { "" };
        questions += &format!(
            "<section><h2><a href=\"{}\">{title}</a></h2><p>{} Ω = {{{}}}.{sides}</p>{}</section>\n",
            escape(&format!("{page}#{}", link::spell(&session.to_json()))),
            escape(&task(document, scene.target()).to_string()),
            escape(document.omega.as_deref().unwrap_or_default()),
            games::picture(document, &[("Original game", original)], scene.target(), "")?,
        );
        let caption = format!(
            "Least cost: {}. Any other answer that works at this cost is as good.",
            answer.solution.cost
        );
        key += &format!(
            "<section><h2>{title}</h2>{}</section>\n",
            games::picture(document, &[("One cheapest answer", &answer.changed)], scene.target(), &caption)?
        );
    }
    Ok(format!(
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>Game Changer exercises</title>\n\
         <style>body{{font:11pt system-ui,sans-serif;max-width:44em;margin:2em auto}}h2{{font-size:1.1em}}a{{color:inherit}}\
         svg{{zoom:.65}}section{{break-inside:avoid}}.key{{break-before:page}}</style>\n\
         <h1>Exercises</h1>\n<p>Change the payoffs, using only values in Ω. The cost is the total distance that they move.</p>\n\
         {questions}<h1 class=\"key\">Answer key</h1>\n{key}</html>\n"
    ))
}
