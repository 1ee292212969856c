//! Lessons: opening one, going through it, editing it, and handing it in.

use super::storage::Tab;
use super::{WEEK_3, example, lesson, open_file, scene, solving, typing};
use crate::editor::explain::practise::homework::standing;
use crate::editor::library::course;
use crate::editor::scene::all_settled;
use crate::editor::share::{Notice, Opened, separate_games};
use crate::editor::state::{
    Assignment, Edit, Field, Lesson, LessonEdit, PageView, Session, Sought, Vantage, Workspace,
};
use crate::formats::link;
use crate::model::{Entry, ErrorCode};
use crate::pausing::finish;
use crate::{TableOptions, parse, readings};

const HAND_IN: &str = include_str!("../../../tests/fixtures/hand-in-v3.json");
const GOOD: &str = r#"{"kind": "zero-sum", "payoffs": [[1, 2]]}"#;

fn of_games(games: &[&str]) -> String {
    format!(r#"{{"kind": "lesson", "games": [{}]}}"#, games.join(","))
}

fn go_to(workspace: &mut Workspace, index: usize) {
    workspace.go_to(workspace.place().unwrap().lesson.at(index).unwrap());
}

fn solve(workspace: &mut Workspace) {
    for edit in solving(workspace.current()) {
        workspace.edit(edit).unwrap();
    }
}

fn titles(lesson: &Lesson) -> Vec<&str> {
    lesson.games().iter().map(Session::title).collect()
}

#[test]
fn a_lesson_and_a_hand_in_open_whole() {
    let value = |json: &str| serde_json::from_str::<serde_json::Value>(json).unwrap();
    for json in [WEEK_3, HAND_IN] {
        assert!(open_file(json.as_bytes()).unwrap().notice.is_none());
        assert_eq!(value(&lesson(json).to_json()), value(json));
    }
}

#[test]
fn a_bad_game_is_named_by_its_place_and_the_rest_open() {
    let json = of_games(&[
        r#"{"kind": "chess"}"#,
        GOOD,
        "7",
        r#"{"kind": "zero-sum", "payoffs": [["x"]], "nots": 1}"#,
    ]);
    let Opened { place, notice, .. } = open_file(json.as_bytes()).unwrap();
    assert_eq!(place.unwrap().lesson.games().len(), 2);
    let notice = notice.unwrap().text;
    for words in [
        "Game 1 of the lesson: kind must be",
        "Game 3 of the lesson: games[2] must be an object, but it is “7”. That game is left out.",
        "Game 4 of the lesson: Row's payoff at (R1, C1): “x” is not a number.",
        "Game 4 of the lesson: The unknown field “nots” was ignored.",
    ] {
        assert!(notice.contains(words), "{notice}");
    }
    let refusal = |games| open_file(of_games(games).as_bytes()).err().unwrap().to_string();
    assert!(
        refusal(&[]).ends_with("The lesson has no games.")
            && refusal(&["7"]).contains("Game 1 of the lesson")
    );
}

#[test]
fn a_lesson_holds_fifty_games_and_a_longer_link_is_offered_as_a_file() {
    let full = lesson(&of_games(&[GOOD; 50]));
    let refusal = full.edited(LessonEdit::Insert(0, Box::new(example("chicken")))).unwrap_err();
    assert!(refusal.to_string().starts_with("A lesson holds up to 50 games, and that makes 51."));
    let (json, address) = (of_games(&[GOOD; 51]), link::pack(&of_games(&[GOOD; 51])).unwrap());
    let error = Opened::from_link(&address, 0).unwrap().err().unwrap();
    assert_eq!(
        (error.code(), Notice::of_failure(&error, &address).file),
        (ErrorCode::TooLarge, Some(json.into()))
    );
}

#[test]
fn the_api_has_a_reading_for_each_game() {
    assert!(parse(WEEK_3.as_bytes()).unwrap_err().to_string().starts_with("This is a lesson"));
    let found = readings(WEEK_3.as_bytes(), &TableOptions::default()).unwrap();
    assert_eq!((found.len(), &*found[2].description), (4, "it is game 3 of the lesson, “Serves”"));
    assert!(
        parse(of_games(&[GOOD, "7"]).as_bytes()).unwrap_err().to_string().contains("Game 2 of the lesson")
    );
}

#[test]
fn the_place_and_the_work_outlast_a_reload_and_the_work_a_new_tab() {
    for settings in ["", "&fixed=game,omega", "&embed"] {
        let (tab, address) = (Tab::default(), link::pack(WEEK_3).unwrap() + settings);
        let mut workspace = tab.visit(&address);
        go_to(&mut workspace, 2);
        solve(&mut workspace);
        go_to(&mut workspace, 1);
        workspace.edit(typing(Field::Attempt(Entry(0)), "9")).unwrap();
        assert_eq!(*tab.address.borrow(), address);

        let mut reloaded = tab.reload();
        assert_eq!(
            (reloaded.place(), &reloaded.current().exercise),
            (workspace.place(), &workspace.current().exercise)
        );
        go_to(&mut reloaded, 2);
        assert_eq!(reloaded.current().settings, workspace.current().settings);
        let elsewhere = tab.beside().visit(&format!("{address}&game=3"));
        assert!(
            [reloaded, elsewhere].iter().all(|it| scene(it.current()).is_solved_exercise()),
            "{settings}"
        );
        assert_eq!(tab.shelved().len(), 2);
    }
}

#[test]
fn a_game_that_is_edited_in_class_is_saved_apart_and_is_there_on_the_way_back() {
    let tab = Tab::default();
    let mut workspace = tab.visit(&link::pack(WEEK_3).unwrap());
    workspace.edit(typing(Field::Payoff(Entry(0)), "7")).unwrap();
    go_to(&mut workspace, 1);
    workspace.look_from(Vantage { view: PageView::Practise, ..workspace.vantage() });
    go_to(&mut workspace, 0);
    assert_eq!(
        (&*workspace.current().document.payoffs[Entry(0)], workspace.vantage().view),
        ("7", PageView::Change)
    );
    assert_eq!((workspace.place().unwrap().lesson.clone(), tab.shelved().len()), (lesson(WEEK_3), 1));
    workspace.undo();
    assert_eq!(workspace.place().unwrap().index, 1);
}

#[test]
fn work_and_marks_outlast_a_teachers_new_note_title_and_order() {
    let tab = Tab::default();
    let mut workspace = tab.visit(&format!("{}&game=3", link::pack(WEEK_3).unwrap()));
    solve(&mut workspace);
    // Marks that students have earned go by this name.
    assert_eq!(course::marks_for(workspace.current()), ["96b71f0e46fce735"]);
    let edits =
        [LessonEdit::Note(2, "New".into()), LessonEdit::GameTitle(2, "Tennis".into()), LessonEdit::Swap(1)];
    let mended = edits.into_iter().fold(lesson(WEEK_3), |lesson, edit| lesson.edited(edit).unwrap());
    assert_eq!(mended.score(&course::marks_for(workspace.current())), (1, 3));
    let later = tab.beside().visit(&format!("{}&game=2", link::pack(&mended.to_json()).unwrap()));
    assert_eq!((later.current().title(), &*later.current().note), ("Tennis", "New"));
    assert!(scene(later.current()).is_solved_exercise());
}

#[test]
fn an_exercise_that_was_made_easier_earns_no_mark() {
    let mut workspace = Tab::default().visit(&format!("{}&game=2", link::pack(WEEK_3).unwrap()));
    let target = workspace.current().document.target.clone();
    for edit in [Edit::EndExercise, typing(Field::Payoff(Entry(0)), "9"), Edit::StartExercise(target)] {
        workspace.edit(edit).unwrap();
    }
    assert!(course::marks_for(workspace.current()).is_empty());
}

#[test]
fn a_hand_in_is_judged_afresh_and_leaves_the_teachers_work_alone() {
    let standings: Vec<String> = finish(all_settled(lesson(HAND_IN).games().to_vec()))
        .iter()
        .map(|it| standing(it).to_string())
        .collect();
    assert_eq!(
        standings,
        ["Solved! With 1 hint.", "Not solved, with 3 wrong guesses.", "Not solved, with 1 wrong guess."]
    );

    let tab = Tab::default();
    let mut own = tab.visit(&link::pack(&lesson(HAND_IN).without_attempts().to_json()).unwrap());
    own.edit(typing(Field::Attempt(Entry(0)), "2")).unwrap();
    let before = tab.shelved();
    let mut reading = tab.beside().visit(&link::pack(HAND_IN).unwrap());
    for index in [1, 2, 0] {
        go_to(&mut reading, index);
        assert_eq!(reading.current().exercise, lesson(HAND_IN).games()[index].exercise);
        assert!(reading.edit(Edit::StartOver { wrong: 0 }).is_err());
    }
    reading.leave_the_lesson();
    assert_eq!((tab.shelved(), reading.place()), (before, None));
}

#[test]
fn the_open_lesson_follows_its_edits() {
    let mut workspace = Tab::default().visit("");
    let mut lesson = lesson(WEEK_3);
    workspace.go_to(lesson.at(2).unwrap());
    let mut edit = |edit| {
        let after = lesson.edited(edit).unwrap();
        workspace.follow_edit(&lesson, &after);
        lesson = after;
        assert_eq!(workspace.place().unwrap().lesson, lesson);
        (
            workspace.place().unwrap().index,
            workspace.current().title().to_string(),
            workspace.current().assignment(),
        )
    };
    let mixing = Some(Assignment::Find(Sought::MixedEquilibrium));
    assert_eq!(edit(LessonEdit::Swap(1)), (1, "Serves".into(), mixing));
    assert_eq!(edit(LessonEdit::Remove(0)), (0, "Serves".into(), mixing));
    assert_eq!(edit(LessonEdit::GameTitle(0, "Tennis".into())), (0, "Tennis".into(), mixing));
    assert_eq!(edit(LessonEdit::Replace(0, Box::new(example("prisoners-dilemma")))).2, None);
    assert_eq!(edit(LessonEdit::Remove(0)).1, "Stop the war");
    assert_eq!(titles(&lesson), ["Stop the war", "Entry"]);
}

#[test]
fn a_lesson_that_storage_refuses_is_listed_until_there_is_room() {
    let tab = Tab::default();
    tab.room.set(Some(1));
    let mut workspace = tab.visit("");
    workspace.add(example("chicken"));
    for _ in 0..2 {
        workspace.lessons.add(&lesson(WEEK_3));
    }
    assert_eq!(workspace.lessons.list().iter().map(|it| it.is_saved).collect::<Vec<_>>(), [false]);
    workspace.remove(&workspace.games()[0].name);
    let elsewhere = tab.beside().visit("");
    assert_eq!(
        (elsewhere.lessons.list()[0].record.lesson.clone(), elsewhere.games()),
        (lesson(WEEK_3), vec![])
    );
}

#[test]
fn keeping_all_takes_each_game_once_and_reads_them_alike() {
    let kept = |file: &str, description: &str| {
        let readings = open_file(file.as_bytes()).unwrap().notice.unwrap().readings;
        let open = readings.iter().position(|reading| reading.description.contains(description)).unwrap();
        let game = |game: &Session| format!("{}: {}", game.title(), game.document.payoffs.raw.join(" "));
        separate_games(&readings, open).iter().map(game).collect::<Vec<_>>()
    };
    let pairs = "3,3 0,5\n5,0 1,1\n\n2,1 0,0\n0,0 1,2";
    assert_eq!(kept(pairs, ""), ["Table 1: 3 0 5 1 3 5 0 1", "Table 2: 2 0 0 1 1 0 0 2"]);
    assert_eq!(
        kept(&format!("{pairs}\n\n7,1 0,0\n0,0 1,2"), "decimal point, the game is table 2")[..2],
        ["Table 1: 3.3 0.5 5.0 1.1", "Table 2: 2.1 0.0 0.0 1.2"]
    );
    assert_eq!(
        kept("Chicken\n0 1\n2 3\n\nPennies\n1 -1\n-1 1\n\nLast\n7 8\n9 6", ""),
        ["Chicken: 0 1 2 3", "Pennies: 1 -1 -1 1", "Last: 7 8 9 6"]
    );
    assert!(kept("3,3 0,5\n5,0 1,1", "").is_empty());
}
