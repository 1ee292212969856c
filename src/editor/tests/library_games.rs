//! The shipped games, and how the page knows that one of them is open.

use super::storage::{Tab, stored};
use super::{after, example, open_file, opened, typing};
use crate::editor::library::{self, EXAMPLES, course};
use crate::editor::share::Opened;
use crate::editor::state::{Edit, Field, Session};
use crate::model::{Cell, Entry, Target};

fn position(session: &Session) -> Option<usize> {
    course::place(session).map(|place| place.index)
}

fn origin(session: &Session) -> Option<&'static str> {
    library::origin(session).map(|example| example.name)
}

#[test]
fn every_file_is_listed_and_has_no_field_that_is_ignored() {
    let mut count = 0;
    for folder in ["static/examples", "static/exercises"] {
        for file in std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()) {
            let Opened { session, notice, .. } = open_file(&std::fs::read(&file).unwrap()).unwrap();
            assert!(notice.is_none(), "{file:?}");
            assert_eq!(origin(&session), file.file_stem().unwrap().to_str());
            count += 1;
        }
    }
    assert_eq!(count, EXAMPLES.len());
}

#[test]
fn a_teachers_game_is_not_taken_for_the_example_whose_title_it_shares() {
    for name in ["chicken", "best-response"] {
        let namesake =
            opened(after(name, [typing(Field::Payoff(Entry(0)), "7")]).current().to_json().as_str());
        assert_eq!(namesake.title(), example(name).title());
        assert_eq!(origin(&namesake), None);
        assert!(position(&namesake).is_none());
    }
}

#[test]
fn an_example_is_known_through_a_link_an_edit_and_a_reload_until_it_is_renamed() {
    let shared = after("chicken", [Edit::Install(None)]).current().to_json();
    let tab = Tab::default();
    let mut workspace = tab.load_page("patrol");
    workspace.add(opened(&shared));
    workspace.edit(typing(Field::Payoff(Entry(0)), "7")).unwrap();
    let mut reloaded = tab.reload();
    assert_eq!(origin(reloaded.current()), Some("chicken"));
    reloaded.edit(typing(Field::Title, "Mine")).unwrap();
    assert_eq!(origin(reloaded.current()), None);
}

#[test]
fn an_exercise_keeps_its_place_in_the_course_even_if_it_was_stored_with_a_number_and_no_name() {
    let json = example("best-response").to_json().replace("A best response", "1. A best response");
    assert_eq!(position(&stored(&json)), Some(3));
    assert_eq!(position(&example("chicken")), None);
}

#[test]
fn an_exercise_that_was_made_easier_does_not_count_for_the_course() {
    let again = |change: Option<Edit>, target| {
        let edits =
            [Some(Edit::EndExercise), change, Some(Edit::StartExercise(Some(Target::Profile(target))))];
        position(after("no-regrets", edits.into_iter().flatten()).current())
    };
    assert_eq!(again(None, Cell(0)), Some(4));
    assert_eq!(again(None, Cell(3)), None);
    assert_eq!(again(Some(typing(Field::Payoff(Entry(0)), "5")), Cell(0)), None);
}

#[test]
fn the_course_leads_on_and_then_back_to_whatever_was_skipped() {
    let names: Vec<String> = course::COURSE.marks().map(String::from).collect();
    let next = |index, solved: &[String]| {
        course::COURSE.at(index).unwrap().next_to_do(solved).map(|next| names[next.index].as_str())
    };
    assert_eq!(next(3, &[]), Some("no-regrets"));
    assert_eq!(next(3, &names[..5]), Some("whatever-they-do"));
    assert_eq!(next(names.len() - 1, &names[1..]), Some("find-best-responses"));
    assert_eq!(next(0, &names), None);
}
