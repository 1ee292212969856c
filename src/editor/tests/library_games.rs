//! The shipped games, and how the page knows that one of them is open.

use super::storage::Tab;
use super::{after, example, opened, typing};
use crate::editor::library::{self, EXAMPLES};
use crate::editor::share::Opened;
use crate::editor::state::{Edit, Field, Session, Settings};
use crate::model::Entry;

fn origin(session: &Session) -> Option<&'static str> {
    library::origin(session).map(|example| example.name)
}

#[test]
fn every_file_is_listed_and_has_no_field_that_is_ignored() {
    let mut count = 0;
    for folder in ["static/examples", "static/exercises"] {
        for file in std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()) {
            let Opened { session, notice } = Opened::from_file(&std::fs::read(&file).unwrap()).unwrap();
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
        assert!(library::next_in_course(&namesake).is_none());
    }
}

#[test]
fn an_example_is_known_through_a_link_an_edit_and_a_reload_until_it_is_renamed() {
    let shared = after("chicken", [Edit::Install(None)]).current().to_json();
    let tab = Tab::default();
    let mut workspace = tab.load_page("patrol");
    workspace.import(opened(&shared));
    workspace.edit(typing(Field::Payoff(Entry(0)), "7"), &Settings::parse("")).unwrap();
    let mut reloaded = tab.load_page("patrol");
    assert_eq!(origin(reloaded.current()), Some("chicken"));
    reloaded.edit(typing(Field::Title, "Mine"), &Settings::parse("")).unwrap();
    assert_eq!(origin(reloaded.current()), None);
}

#[test]
fn the_course_leads_from_each_exercise_to_the_next_even_from_older_storage() {
    let next = |session: &Session| library::next_in_course(session).map(|exercise| exercise.name);
    let stored_without_its_name = Session::from_stored_json(&example("best-response").to_json()).unwrap();
    assert_eq!(next(&stored_without_its_name), Some("no-regrets"));
    assert_eq!(next(&example("one-step-at-a-time")), None);
    assert_eq!(next(&example("chicken")), None);
}
