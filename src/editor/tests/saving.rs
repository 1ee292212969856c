use super::storage::Tab;
use super::{example, typing};
use crate::editor::state::{
    Backup, Edit, Field, PageView, Restored, Session, Unreadable, Vantage, Workspace,
};
use crate::formats::json::Fields;
use crate::model::{Cell, Concept, Entry, Kind, LetterPart, Target};

fn payoffs(workspace: &Workspace) -> String {
    workspace.current().document.payoffs.raw.join(" ")
}

fn titles(workspace: &Workspace) -> Vec<String> {
    workspace.games().iter().map(|game| game.record.session.title().into()).collect()
}

fn name_of(workspace: &Workspace, title: &str) -> String {
    workspace.games().into_iter().find(|game| game.record.session.title() == title).unwrap().name
}

fn titled(title: &str) -> Session {
    let mut session = example("chicken");
    Edit::Type(Field::Title, title.into()).apply(&mut session).unwrap();
    session
}

fn with_game(tab: &Tab, title: &str) -> Workspace {
    let mut workspace = tab.visit("");
    workspace.add(titled(title));
    workspace
}

fn set_payoff(workspace: &mut Workspace, text: &str) {
    workspace.edit(typing(Field::Payoff(Entry(0)), text)).unwrap();
}

#[test]
fn an_undo_is_saved() {
    let mut workspace = Tab::default().load_page("prisoners-dilemma");
    set_payoff(&mut workspace, "4");
    workspace.edit(Edit::Become { kind: Kind::ZeroSum, players: 2 }).unwrap();
    workspace.undo();
    workspace.open(example("chicken"));
    workspace.reopen(&workspace.games()[0].name).unwrap();
    assert_eq!(payoffs(&workspace), "4 0 5 1 3 5 0 1");
}

#[test]
fn looking_at_an_example_shelves_nothing_and_a_reset_destroys_nothing() {
    let tab = Tab::default();
    tab.load_page("chicken").edit(Edit::Install(None)).unwrap();
    let mut workspace = tab.reload();
    assert!(tab.shelved().is_empty());
    workspace.edit(typing(Field::Title, "Mine")).unwrap();
    workspace.reset();
    set_payoff(&mut workspace, "2");
    assert_eq!(titles(&workspace), ["Prisoner's dilemma", "Mine"]);
}

#[test]
fn a_letters_value_shelves_an_example_if_it_is_typed_and_not_if_it_is_slid() {
    let mut workspace = Tab::default().load_page("pollution-fine");
    workspace.edit(Edit::Slide(0, 4.into())).unwrap();
    assert!(workspace.games().is_empty());
    workspace.edit(typing(Field::Letter(0, LetterPart::Value), "7/3")).unwrap();
    workspace.open(example("chicken"));
    workspace.reopen(&workspace.games()[0].name).unwrap();
    assert_eq!(workspace.current().document.letters[0].value, "7/3");
}

#[test]
fn no_game_makes_way_for_another_even_if_they_are_alike() {
    let tab = Tab::default();
    let mut workspace = with_game(&tab, "First");
    for _ in 0..100 {
        workspace.add(titled("Blank"));
    }
    let titles = titles(&tab.beside().visit(""));
    assert_eq!((titles.len(), &*titles[100]), (101, "First"));
}

#[test]
fn a_game_that_storage_refuses_is_reported_until_there_is_room() {
    let tab = Tab::default();
    tab.room.set(Some(1));
    let mut workspace = with_game(&tab, "Old");
    workspace.add(titled("New"));
    assert_eq!(workspace.unsaved(), [workspace.current()]);

    let mut workspace = tab.reload();
    workspace.open(example("stag-hunt"));
    assert_eq!(workspace.unsaved()[0].title(), "New");
    assert!(workspace.games().iter().all(|game| game.is_saved == (game.record.session.title() == "Old")));

    let old = workspace.remove(&name_of(&workspace, "Old")).unwrap();
    assert!(workspace.unsaved().is_empty());
    assert_eq!(titles(&tab.beside().visit("")), ["New"]);
    workspace.put_back(old);
    assert_eq!(workspace.unsaved()[0].title(), "Old");
}

#[test]
fn two_tabs_that_edit_one_game_keep_both_versions() {
    let tab = Tab::default();
    let mut first = with_game(&tab, "Week 3");
    let mut second = tab.duplicate().reload();
    set_payoff(&mut first, "8");
    set_payoff(&mut second, "9");
    set_payoff(&mut first, "7");
    let kept: Vec<_> =
        first.games().iter().map(|it| it.record.session.document.payoffs[Entry(0)].clone()).collect();
    assert_eq!(kept, ["7", "9"]);
}

#[test]
fn going_to_another_view_leaves_the_shelf_alone() {
    let tab = Tab::default();
    let mut editing = with_game(&tab, "Week 3");
    let other = tab.duplicate();
    let mut viewing = other.reload();
    editing.edit(typing(Field::Title, "Week 4")).unwrap();
    let before = tab.shelved();
    viewing.look_from(Vantage { view: PageView::Analyse, ..viewing.vantage() });
    assert_eq!(tab.shelved(), before);
    let reloaded = other.reload();
    assert_eq!((reloaded.current().title(), reloaded.vantage().view), ("Week 3", PageView::Analyse));
}

#[test]
fn a_game_that_is_renamed_in_one_tab_is_kept_once_by_those_that_show_it() {
    let tab = Tab::default();
    let mut editing = with_game(&tab, "Week 3");
    let mut viewing = [tab.duplicate().reload(), tab.duplicate().reload()];
    let asleep = tab.duplicate();
    editing.edit(typing(Field::Title, "Week 4")).unwrap();
    assert!(viewing.iter_mut().all(Workspace::look_at_the_shelf));
    set_payoff(&mut editing, "8");
    assert!(!viewing.iter_mut().any(Workspace::look_at_the_shelf));
    assert_eq!(asleep.reload().current().title(), "Week 3");
    assert_eq!(titles(&editing), ["Week 4", "Week 3"]);
}

#[test]
fn tabs_that_only_look_at_a_game_list_it_once() {
    let tab = Tab::default();
    let mut first = with_game(&tab, "Week 3");
    let before = tab.shelved();
    let other = tab.beside();
    let mut second = other.visit("");
    second.reopen(&name_of(&second, "Week 3")).unwrap();
    tab.reload();
    assert_eq!(tab.shelved(), before);

    second.edit(Edit::Install(Some(Target::Profile(Cell(3))))).unwrap();
    assert!(!first.look_at_the_shelf());
    first.edit(Edit::Concept(Concept::StrictNash)).unwrap();
    assert_eq!(titles(&other.reload()), ["Week 3"]);
}

#[test]
fn a_removed_game_stays_removed_until_it_is_put_back_or_edited() {
    let tab = Tab::default();
    let mut workspace = with_game(&tab, "Week 3");
    let (mut viewing, asleep, before) = (tab.duplicate().reload(), tab.duplicate(), tab.shelved());
    let removed = workspace.remove(&name_of(&workspace, "Week 3")).unwrap();
    viewing.look_at_the_shelf();
    asleep.reload();
    workspace.edit(Edit::Install(None)).unwrap();
    workspace.undo();
    assert!(tab.shelved().is_empty());

    workspace.put_back(removed);
    assert_eq!(tab.shelved(), before);
    set_payoff(&mut viewing, "8");
    assert_eq!(tab.shelved().len(), 2);
}

#[test]
fn any_game_can_be_renamed_and_a_files_name_stands_in() {
    let mut workspace = with_game(&Tab::default(), "Closed");
    workspace.add(Session { file: Some("week-3.csv".into()), ..titled("") });
    assert_eq!(titles(&workspace), ["week-3.csv", "Closed"]);
    assert!(!workspace.current().to_json().contains("week-3"));
    workspace.rename(&name_of(&workspace, "week-3.csv"), "Open".into()).unwrap();
    workspace.rename(&name_of(&workspace, "Closed"), "Shut".into()).unwrap();
    assert_eq!(
        (workspace.current().title(), titles(&workspace)),
        ("Open", vec!["Shut".into(), "Open".into()])
    );
}

#[test]
fn an_attempt_is_kept_apart_from_its_game_and_a_course_exercise_resumes() {
    let tab = Tab::default();
    let mut workspace = with_game(&tab, "Week 3");
    let game = workspace.games();
    workspace.edit(Edit::StartExercise(None)).unwrap();
    workspace.edit(typing(Field::Attempt(Entry(0)), "1")).unwrap();
    assert_eq!(workspace.games()[1..], game);

    for hints in 1..=3 {
        let mut workspace = tab.beside().visit("");
        workspace.open(example("no-regrets"));
        workspace.edit(Edit::Hint).unwrap();
        assert_eq!(workspace.current().attempt().unwrap().hints, hints);
    }
    assert_eq!(tab.shelved().len(), 3);
}

fn restore(workspace: &mut Workspace, json: &str) -> (Restored, Vec<usize>) {
    let (backup, bad) = Backup::read(&Fields::parse(json).unwrap()).unwrap();
    (
        workspace.restore(&backup.games),
        bad.iter().map(|(Unreadable::Game(place, _) | Unreadable::Lesson(place, _))| *place).collect(),
    )
}

#[test]
fn a_backup_restores_what_is_missing_and_replaces_nothing() {
    let mut source = with_game(&Tab::default(), "Week 3");
    source.add(titled("Week 4"));
    set_payoff(&mut source, "1/");
    let records =
        |workspace: &Workspace| workspace.games().into_iter().map(|it| it.record).collect::<Vec<_>>();
    let json = Backup { games: records(&source), lessons: Vec::new(), solved: Vec::new() }.to_json();

    let tab = Tab::default();
    let mut workspace = tab.visit("");
    assert_eq!(restore(&mut workspace, &json).0, Restored { added: 2, ..Restored::default() });
    assert_eq!(records(&workspace), records(&source));

    workspace.reopen(&name_of(&workspace, "Week 3")).unwrap();
    set_payoff(&mut workspace, "8");
    assert_eq!(restore(&mut workspace, &json).0, Restored { added: 1, here_already: 1, without_room: 0 });
    assert_eq!(tab.shelved().len(), 3);

    let full = Tab::default();
    full.room.set(Some(0));
    let damaged = json.replacen("general-sum", "chess", 1);
    assert_eq!(
        restore(&mut full.visit(""), &damaged),
        (Restored { without_room: 1, ..Restored::default() }, vec![1])
    );
}

#[test]
fn each_version_of_a_backup_opens_whole() {
    for json in [
        include_str!("../../../tests/fixtures/my-games-v1.json"),
        include_str!("../../../tests/fixtures/my-games-v2.json"),
    ] {
        let (backup, bad) = Backup::read(&Fields::parse(json).unwrap()).unwrap();
        assert!(bad.is_empty());
        let value = |json: &str| serde_json::from_str::<serde_json::Value>(json).unwrap();
        assert_eq!(value(&backup.to_json()), value(json));
    }
}
