//! A seeded set of exercises, and the printable sheet with its answer key.

use fastrand::Rng;

use crate::api::solve;
use crate::editor::explain::sharing;
use crate::editor::library::random_game;
use crate::editor::pictures::{escape, games};
use crate::editor::scene::Work;
use crate::editor::state::Session;
use crate::formats::link;
use crate::model::{Kind, Problem, Result};

pub const MOST_EXERCISES: usize = 30;
pub const HIGHEST_SEED: u64 = 999_999;
const HIGHEST_PAYOFF: u32 = 5;

/// General-sum and zero-sum games in turn, the later ones larger. None is solved as it stands.
pub fn exercises(seed: u64, count: usize) -> Result<Vec<Session>> {
    let mut random = Rng::with_seed(seed);
    let mut sessions = Vec::new();
    while sessions.len() < count.min(MOST_EXERCISES) {
        let number = sessions.len() + 1;
        let kind = if number % 2 == 1 { Kind::GeneralSum } else { Kind::ZeroSum };
        let actions = match number {
            1 | 2 => [2, 2],
            3 | 4 => [2, 3],
            _ => [3, 3],
        };
        let mut document = random_game(&mut random, kind, actions, HIGHEST_PAYOFF)?;
        document.title = sharing::exercise_title(seed, number);
        let solution = solve(&Problem::new(document.clone())?)?;
        if !solution.cost.is_zero() {
            sessions.push(Session::new(document).as_exercise(Some(solution.target)));
        }
    }
    Ok(sessions)
}

/// An HTML page: the exercises, each linked to the playground at `page`, and then the key on a page of its own.
pub fn sheet(sessions: &[Session], page: &str) -> Result<String> {
    let mut questions = String::new();
    let mut key = String::new();
    for session in sessions {
        let (scene, _) = Work::start(session, None);
        let answer = scene.answer.clone()?;
        let Some(original) = &scene.original else { continue };
        let target = &answer.solution.target;
        let title = escape(session.title());

        let address = escape(&format!("{page}#{}", link::spell(&session.to_json())));
        let question = escape(&sharing::worksheet_question(session, target).to_string());
        let game = games::picture(&session.document, &[("Original game", original)], target, "")?;
        questions += &format!(
            "<section><h2><a href=\"{address}\">{title}</a></h2><p>{question}</p>{game}</section>\n"
        );

        let caption = sharing::worksheet_answer(&answer.solution.cost);
        let solved =
            games::picture(&session.document, &[("One cheapest answer", &answer.changed)], target, &caption)?;
        key += &format!("<section><h2>{title}</h2>{solved}</section>\n");
    }
    let instructions = sharing::WORKSHEET_INSTRUCTIONS;
    Ok(format!(
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>Game Changer exercises</title>\n\
         <style>body{{font:11pt system-ui,sans-serif;max-width:44em;margin:2em auto}}h2{{font-size:1.1em}}a{{color:inherit}}\
         svg{{zoom:.65}}section{{break-inside:avoid}}.key{{break-before:page}}</style>\n\
         <h1>Exercises</h1>\n<p>{instructions}</p>\n\
         {questions}<h1 class=\"key\">Answer key</h1>\n{key}</html>\n"
    ))
}
