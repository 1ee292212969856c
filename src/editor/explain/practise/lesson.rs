//! What is said of a lesson: the way through it, and making one.

use crate::editor::scene::Scene;
use crate::editor::state::{Lesson, LessonPlace};
use crate::model::{counted, limits, quoted};

pub const A_SET_FOR_A_CLASS: &str = "A set for a class";
pub const HOW_SETS_WORK: &str =
    "The same seed always gives the same set. To hand it out, open one of its exercises and press Share.";
pub const WHAT_A_LESSON_IS: &str = "A lesson is a list of games to present, print or set as homework.";
pub const NO_GAMES_YET: &str = "Add the games, in the order in which you will show them.";
pub const WHICH_LESSON: &str = "The lesson gets a copy of the game as it is now.";
pub const NOT_SAVED: &str = "This lesson isn't saved, because this browser's storage is full or turned off. Download it before you leave.";
pub const NOTE: &str = "A note for the class, if you like";
pub const USE_THE_EDITED_GAME: &str = "Use the game as I have edited it";
pub const KEEP_A_COPY: &str = "Edit a copy of it";

pub fn limits_of_a_set(highest_seed: u64) -> String {
    format!("Give a seed from 1 to {highest_seed}, and from 1 to {} exercises.", limits::LESSON_GAMES)
}

pub fn title_in_a_set(seed: u64, number: usize) -> String {
    format!("Set {seed}, exercise {number}")
}

/// `2/5`, and the same for a screen reader.
pub fn position(LessonPlace { lesson, index }: &LessonPlace) -> (String, String) {
    let (number, count) = (index + 1, lesson.games().len());
    (format!("{number}/{count}"), format!("Game {number} of {count}"))
}

/// A game in a lesson's list.
pub fn listed(index: usize, title: &str, is_solved: bool) -> String {
    format!("{}. {title}{}", index + 1, if is_solved { " ✓" } else { "" })
}

/// Empty if there is nothing to solve.
pub fn score((solved, exercises): (usize, usize)) -> String {
    if exercises == 0 { String::new() } else { format!("{solved} of {exercises} solved") }
}

pub const ALL_SOLVED: &str = "Every exercise is solved.";

/// Under a lesson's title in My games.
pub fn facts(lesson: &Lesson, time: Option<String>) -> String {
    let exercises =
        Some(lesson.marks().count()).filter(|&count| count > 0).map(|count| counted(count, "exercise"));
    let facts = [Some(counted(lesson.games().len(), "game")), exercises, time];
    facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

/// The name of a control in the row of the game at `index`, such as `Note on` or `Remove`.
pub fn for_game(control: &str, index: usize) -> String {
    format!("{control} game {}", index + 1)
}

pub fn about_keeping_all(games: usize, readings: usize) -> String {
    if readings < limits::READINGS {
        format!("It makes a lesson of the {games} separate games.")
    } else {
        format!(
            "It makes a lesson of the {games} separate games among these. The file may have more than are shown."
        )
    }
}

pub fn add_to(lesson: &Lesson) -> String {
    format!("Add to {}", quoted(lesson.title()))
}

/// What a teacher should know before they hand out the game in `scene`.
pub fn warning(scene: &Scene) -> Option<String> {
    match &scene.answer {
        Err(error) if scene.problem.is_none() => Some(error.to_string()),
        _ if scene.session.attempt().is_none() || scene.is_searching => None,
        Err(error) => Some(format!("Nobody can solve this exercise. {error}")),
        Ok(answer) => answer.solution.cost.is_zero().then(|| {
            "Nothing needs to change, so this is solved as it opens. Open the game, and choose another target.".into()
        }),
    }
}
