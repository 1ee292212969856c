//! A seeded set of exercises, its printable sheet, and the key to that.

use fastrand::Rng;

use super::embeds::is_local;
use crate::api::solve;
use crate::editor::explain::dialogs::sharing;
use crate::editor::library::random_game;
use crate::editor::pictures::escape;
use crate::editor::pictures::slides::{self, Grid, Words};
use crate::editor::scene::{Answer, Scene, Work};
use crate::editor::state::Session;
use crate::formats::link;
use crate::model::{Kind, Problem, Result};

pub const USUAL_EXERCISES: u64 = 6;
pub const MAX_EXERCISES: usize = 30;
pub const HIGHEST_SEED: u64 = 999_999;
const HIGHEST_PAYOFF: u32 = 5;

/// The seed is in the name, so that a sheet and a key can be matched.
pub fn file_name(page: &str, seed: u64) -> String {
    format!("{page}-seed-{seed}.html")
}

/// General-sum and zero-sum games in turn, the later ones larger. None is solved as it stands.
pub fn exercises(seed: u64, count: usize) -> Result<Vec<Session>> {
    let mut random = Rng::with_seed(seed);
    let mut sessions = Vec::new();
    while sessions.len() < count.min(MAX_EXERCISES) {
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

/// An HTML page of the exercises, each with a grid for the answer, and a link to the playground at `page` if
/// students can reach that.
pub fn sheet(sessions: &[Session], page: &str) -> Result<String> {
    let preface = format!(
        "<p class=\"blanks\"><span>Name</span><span>Date</span></p>\n<p>{}</p>\n<p class=\"legend\">{}</p>",
        sharing::WORKSHEET_INSTRUCTIONS,
        sharing::WORKSHEET_LEGEND
    );
    html_page("Exercises", &preface, sessions, &|scene, answer| {
        let session = &scene.session;
        let target = &answer.solution.target;
        let address = escape(&format!("{page}#{}", link::pack(&session.to_json())?));
        let title = escape(session.title());
        let heading = if is_local(page) { title } else { format!("<a href=\"{address}\">{title}</a>") };
        let question = escape(&sharing::worksheet_question(session, target).to_string());
        let grids = [("The game", scene.original.as_deref()), ("Your game", None)]
            .map(|(heading, game)| Grid { heading, game, target: Some(target) });
        let grids = slides::of_games(scene.document(), &grids, true, Words::default())?;
        Ok(format!(
            "<h2>{heading}</h2><p>{question}</p>{grids}<p class=\"blanks cost\"><span>Cost</span></p>"
        ))
    })
}

/// A page of its own, so that it is never handed out with the sheet by mistake.
pub fn key(sessions: &[Session]) -> Result<String> {
    let preface = format!("<p class=\"legend\">{}</p>", sharing::KEY_LEGEND);
    html_page("Answer key", &preface, sessions, &|scene, Answer { solution, changed }| {
        let caption = sharing::worksheet_answer(&solution.cost);
        let grid =
            Grid { heading: "One cheapest answer", game: Some(changed), target: Some(&solution.target) };
        let grid = slides::of_games(scene.document(), &[grid], true, Words { title: "", caption: &caption })?;
        Ok(format!("<h2>{}</h2>{grid}", escape(scene.session.title())))
    })
}

fn html_page(
    title: &str,
    preface: &str,
    sessions: &[Session],
    section: &dyn Fn(&Scene, &Answer) -> Result<String>,
) -> Result<String> {
    const STYLE: &str = include_str!("../../../static/worksheet.css");
    let mut sections = String::new();
    for session in sessions {
        let scene = Work::default().scene_for(session, None);
        let answer = scene.answer.clone()?;
        sections += &format!("<section>{}</section>\n", section(&scene, &answer)?);
    }
    Ok(format!(
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>Game Changer: {title}</title>\n\
         <style>{STYLE}</style>\n<h1>{title}</h1>\n{preface}\n{sections}</html>\n"
    ))
}
