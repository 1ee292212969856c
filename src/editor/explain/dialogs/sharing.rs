//! What the Open, Export and Share dialogs say.

use crate::editor::explain::change::result::summary;
use crate::editor::explain::change::rules::reminder;
use crate::editor::explain::practise::exercise;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Answer, Scene};
use crate::editor::state::Assignment;
use crate::model::Error;

pub const WHAT_OPENS: &str = "A table from a spreadsheet, a web page, slides, LaTeX or code, or a Game Changer or Gambit file. \
    You can also drop or paste one anywhere on the page.";
pub const SAMPLE_TABLE: &str = "\tLeft\tRight\nUp\t3, 3\t0, 5\nDown\t5, 0\t1, 1";

pub const GAMBIT_16_NEEDS_ASCII: &str = "Gambit 16 takes only plain ASCII in names and titles, and this file has other letters. Change them, or use Gambit 17.";
pub const NEEDS_A_UNICODE_ENGINE: &str = "pdfLaTeX can't set some of these letters. Use XeLaTeX or LuaLaTeX, \
    and a font that has them. A whole document names its font after \\gamefont.";
pub const TOO_LONG_TO_SHOW: &str = "Too long to show here.";
pub const COPIED: &str = "Copied.";
pub const COPY_BY_HAND: &str = "Selected. Press Ctrl+C to copy.";

pub const WHOLE_LESSON: &str = "The whole lesson";
pub const JUST_THE_GAME: &str = "Just the game, without the changed one";
pub const BARE_GAME: &str = "A question: the bare game, without marks";
pub const LIMITS: &str = "Limit what students can edit and see";
pub const QR_CODE: &str = "QR code for the lecture hall";
pub const TOO_LONG_FOR_A_QR_CODE: &str =
    "This link is too long for a QR code. Hand out the link, or the HTML file.";
pub const LESSON_TOO_LONG_FOR_A_QR_CODE: &str = "The whole lesson is too long for a QR code, so this one opens just this game. The HTML file has them all.";
pub const FRESH_EXERCISE: &str = "The exercise, without my attempt";
pub const WITH_MY_ATTEMPT: &str = "The exercise and my attempt";
pub const HOLDS_THE_ATTEMPT: &str = "This file holds your attempt. Share sends the exercise without it.";
pub const ONLY_ON_THIS_COMPUTER: &str = "Students can't open a link, QR code or embed from here, because this page's address \
    works only on this computer. Give them the HTML file, or share from a copy that is on the web.";
pub const ABOUT_THE_LINK: &str = "It holds all that you share; nothing is stored on a server.";
pub const ABOUT_THE_IFRAME: &str = "The first choice for a course page. In Canvas and Moodle use this one: their editors delete the custom element.";
pub const ABOUT_THE_ELEMENT: &str =
    "For pages that keep scripts and custom tags, such as Quarto and GitHub Pages.";
pub const ABOUT_THE_FILE: &str = "The playground itself, opening on what you share. It needs no server.";
pub const FILE_NOT_FETCHED: &str = "The file couldn't be fetched. Try again when you are online.";

pub fn as_an_exercise(assignment: Assignment) -> String {
    format!("Exercise: {}", exercise::name(assignment).to_lowercase())
}

pub fn answer_is_hidden() -> Error {
    Error::invalid("The answer is hidden here, and so is the changed game.")
}

pub fn too_large_for_a_picture(most_cells: usize) -> Error {
    Error::too_large(format!(
        "A picture holds at most {most_cells} cells. Export this game as a table instead."
    ))
}

/// Under an exported picture of the changed game.
pub fn picture_caption(scene: &Scene, answer: &Answer) -> Prose {
    let cost = &answer.solution.cost;
    let price = if answer.solution.is_optimal() {
        prose!("L1 cost {cost}.", cost)
    } else {
        prose!("L1 cost {cost} (best found).", cost)
    };
    Prose::sentences([price, summary(scene).headline, reminder(scene.document())])
}
