//! Lessons on paper.

use super::{WEEK_3, example, lesson};
use crate::editor::library::course::COURSE;
use crate::editor::library::seeded;
use crate::editor::share::worksheet::Paper;
use crate::editor::state::{Lesson, LessonEdit};
use crate::pausing::finish;

fn printed(lesson: &Lesson) -> [String; 2] {
    [Paper::Worksheet, Paper::Key].map(|paper| finish(paper.html(lesson, "index.html")))
}

#[test]
fn a_seed_always_gives_the_same_set() {
    let set = seeded::lesson(1, 6).unwrap();
    assert_eq!(set.games()[0].document.payoffs.raw.join(" "), "4 4 5 1 0 1 5 2");
    assert_eq!(seeded::lesson(1, 50).unwrap().games()[..6], *set.games());
    let [sheet, key] = printed(&set);
    for (words, count) in [(">Name<", 1), ("★ is the target", 1), (">Your game<", 6), (">Cost<", 6)] {
        assert_eq!(sheet.matches(words).count(), count, "{words}");
    }
    assert_eq!(key.matches(">Least cost").count(), 6);
}

#[test]
fn every_kind_of_exercise_has_its_question_on_the_sheet_and_its_answer_only_in_the_key() {
    let [sheet, key] = printed(&COURSE);
    assert_eq!([&sheet, &key].map(|page| page.matches("<svg").count()), [COURSE.games().len(); 2]);
    assert!(sheet.contains("Locked: ") && sheet.contains("The mix is (1/2, 1/2) for Kicker and"));
    for answer in [
        "→",
        "Least cost",
        "The best responses are underlined.",
        "Up beats Middle in every case",
        "Nobody gains by leaving (Middle, Centre).",
        "Any valid order leaves the same: Up for Row; Centre for Column.",
        "Rider plays Pay 3/4 and Dodge 1/4 of the time. Guard plays Check 1/3 and Rest 2/3 of the time.",
    ] {
        assert!(key.contains(answer) && !sheet.contains(answer), "{answer}");
    }
    let finding = sheet.split("<section>").find(|section| section.contains("Find the equilibria")).unwrap();
    assert!(!finding.contains("Nash") && !finding.contains("polyline"));
}

#[test]
fn a_markov_game_prints_its_transitions_and_a_game_without_an_answer_says_why() {
    let mut impossible = example("matching-pennies").as_exercise(None);
    impossible.document.omega = Some("0, 1".into());
    let [sheet, key] = printed(&Lesson::new("", [impossible, example("patrol").as_exercise(None)]));
    assert!(sheet.contains("The discount γ is") && sheet.contains("After (Road, Road) in Quiet: Quiet"));
    for page in [sheet, key] {
        assert!(page.matches("<svg").count() == 1 && page.contains("1. Matching pennies</h2><p>"));
    }
}

#[test]
fn a_game_with_letters_prints_their_values_and_its_expressions() {
    let [sheet, _] = printed(&Lesson::new("", [example("pollution-fine"), example("chicken")]));
    let lines: Vec<&str> =
        sheet.split("<li>").skip(1).filter_map(|rest| rest.split("</li>").next()).collect();
    assert_eq!(
        lines.join(" | ").replace('\u{a0}', " "),
        "The grid shows the payoffs for f = 1. | At (Abate, Pollute): 2, 11 − f | \
         At (Pollute, Abate): 11 − f, 2 | At (Pollute, Pollute): 4 − f, 4 − f"
    );
}

#[test]
fn a_teachers_words_stay_text() {
    let hostile = || "</title><script>alert(1)</script>".to_string();
    let edits =
        [LessonEdit::Title(hostile()), LessonEdit::GameTitle(1, hostile()), LessonEdit::Note(2, hostile())];
    let lesson = edits.into_iter().fold(lesson(WEEK_3), |lesson, edit| lesson.edited(edit).unwrap());
    assert!(printed(&lesson).iter().all(|page| page.contains("&lt;script&gt;") && !page.contains("<script")));
}
