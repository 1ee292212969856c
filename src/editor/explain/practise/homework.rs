//! What is said of marks: in a course package, and of work that is handed in.

use super::findings::wrong_guesses;
use super::lesson::score;
use crate::editor::explain::change::result::summary;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::gradebook::Recording;
use crate::editor::scene::Scene;
use crate::editor::state::{Lesson, Variants};
use crate::model::{counted, quoted};

pub const ABOUT_THE_PACKAGE: &str = "Upload it to Moodle, Canvas, Blackboard or Brightspace as a SCORM 1.2 package. \
    Each student's mark is the share of its exercises that they solve.";
pub const NEEDS_AN_EXERCISE: &str = "A package puts marks in your gradebook, so it needs an exercise. Share this as one, or add one to a lesson.";
pub const DOWNLOAD_THE_PACKAGE: &str = "Download the course package";
pub const ALLOW_HINTS: &str = "Allow hints: the idea, and the least cost";
pub const LOST_WORK: &str =
    "Your earlier work can't be read from the course site. Your mark there won't go down.";

pub const ABOUT_HANDING_IN: &str =
    "Type your name, and send your teacher the link. It holds your work as it is now.";
pub const ABOUT_HANDING_IN_A_FILE: &str =
    "Type your name, and send your teacher the file. It holds your work as it is now.";
pub const LINK_IS_LOCAL: &str = "This link opens only on this computer, so send the file.";

/// The choices that make a difference to `lesson`.
pub fn variants(lesson: &Lesson) -> Vec<(Variants, &'static str)> {
    let varied = |variants: Variants| lesson.games().iter().filter(|game| variants.includes(game)).count();
    let (without_notes, all) = (varied(Variants::WithoutNotes), varied(Variants::All));
    let choices = [
        (true, Variants::None, "The same for everyone"),
        (without_notes == all, Variants::All, "A variant for each student"),
        (
            0 < without_notes && without_notes < all,
            Variants::WithoutNotes,
            "Variants of those without a note",
        ),
        (without_notes < all, Variants::All, "Variants of all: my notes still hold"),
    ];
    choices.into_iter().filter(|&(is_offered, ..)| is_offered).map(|(_, it, name)| (it, name)).collect()
}

pub fn about_variants(lesson: &Lesson) -> String {
    const WHAT: &str = "A variant has the actions in another order, and the payoffs and Ω raised together \
        unless Ω's levels have names.";
    const NOTES: &str = "Notes stay as they are, so vary an exercise only if its note speaks of no payoff's size and no \
        action's position.";
    let has_notes = lesson
        .games()
        .iter()
        .any(|game| Variants::All.includes(game) && !Variants::WithoutNotes.includes(game));
    if has_notes { format!("{WHAT} {NOTES}") } else { WHAT.into() }
}

/// Nothing is said while all is well.
pub fn recording(recording: Recording) -> Option<String> {
    let whereabouts = |is_kept| {
        if is_kept {
            "Your work is kept in this browser."
        } else {
            "This browser can't keep your work, so hand it in before you leave."
        }
    };
    Some(match recording {
        Recording::On => return None,
        Recording::Review => {
            "The course site has opened this for review, so nothing that you do now is marked.".into()
        }
        Recording::Finished => {
            "The course site has your mark. To go on, open this from the course site again.".into()
        }
        Recording::NoCourseSite { is_kept } => format!(
            "No course site answers, so nothing that you do here is marked. Open this from your course page, \
             or use Hand in. {}",
            whereabouts(is_kept)
        ),
        Recording::Failed { is_kept } => {
            format!("The course site didn't save your latest work. {}", whereabouts(is_kept))
        }
    })
}

pub fn work_of(student: &str) -> Prose {
    prose!("Handed in by {student}, and judged afresh here.", student = Prose::verbatim(student))
}

/// `tally` is `None` while the work is being judged.
pub fn handed_in_by(student: &str, tally: Option<(usize, usize)>) -> Prose {
    let student = Prose::verbatim(student);
    match tally {
        Some(tally) => prose!("{student}: {score}", student, score = score(tally)),
        None => prose!("{student}: judging…", student),
    }
}

/// How an exercise stands, for a teacher.
pub fn standing(scene: &Scene) -> Prose {
    let hints = scene.session.attempt().map_or(0, |attempt| attempt.hints);
    let verdict = match &scene.findings {
        _ if scene.is_solved_exercise() => summary(scene).headline,
        _ if !scene.session.is_attempted() => prose!("Not attempted."),
        Some(findings) if findings.mistakes > 0 => {
            prose!("Not solved, with {wrong}.", wrong = wrong_guesses(findings.mistakes))
        }
        None if scene.judgement.as_ref().is_some_and(|judgement| judgement.works()) => {
            summary(scene).headline
        }
        Some(_) | None => prose!("Not solved."),
    };
    let help = (hints > 0).then(|| prose!("With {hints}.", hints = counted(hints, "hint")));
    Prose::sentences([verdict, help.unwrap_or_default()])
}

pub const NO_LONGER_SOLVED: &str = "You solved it once, but only the work as it is now is handed in.";

/// Whether a hand-in has the exercises of one of the teacher's own lessons, since a student could have changed them.
pub fn matching(own: Option<&Lesson>) -> String {
    match own {
        Some(lesson) => format!("These are the exercises of {}.", quoted(lesson.title())),
        None => {
            "No lesson in My games has just these exercises, so check that they are the ones you set.".into()
        }
    }
}
