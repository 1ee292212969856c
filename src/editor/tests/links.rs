//! What a link leaves behind, and what is found on going back to it.

use super::storage::Tab;
use super::{example, typing};
use crate::editor::state::{Arrival, Edit, Field, Settings, Workspace};
use crate::formats::link;
use crate::model::{Direction, Entry, Remedy};

const ATTEMPT: Field = Field::Attempt(Entry(0));

fn homework(settings: &str) -> String {
    format!("{}&{settings}", link::pack(&example("no-regrets").to_json()).unwrap())
}

fn attempted(workspace: &Workspace) -> String {
    ATTEMPT.read(workspace.current()).into()
}

#[test]
fn a_fixed_game_keeps_its_payoffs_and_its_rules() {
    let mut workspace = Tab::default().visit("example=locked-payoffs&fixed=game");
    for edit in [
        typing(Field::Payoff(Entry(0)), "9"),
        Edit::ToggleLock(Entry(2)),
        Edit::UnlockAll,
        Edit::Direction(Direction::Raise),
        Edit::Remedy(Remedy::DropRules),
    ] {
        assert!(workspace.edit(edit).is_err());
    }
    assert_eq!(workspace.current().document, example("locked-payoffs").document);
    assert!(workspace.edit(Edit::Install(None)).is_ok());
    assert!(workspace.edit(Edit::Omega("0..9".into())).is_ok());
}

#[test]
fn an_attempt_is_found_again_after_a_second_link_and_in_a_new_tab() {
    for settings in ["fixed=game,omega", "embed", "tab=try"] {
        let tab = Tab::default();
        let mut workspace = tab.visit(&homework(settings));
        workspace.edit(typing(ATTEMPT, "1/7")).unwrap();
        workspace.edit(Edit::Hint).unwrap();
        assert_eq!(*tab.address.borrow(), homework(settings));
        workspace.follow(tab.link("example=chicken&fixed=game"));
        assert_eq!(workspace.follow(tab.link(&homework(settings))), Arrival::AsThisTabLeftIt);
        assert_eq!(attempted(&workspace), "1/7");

        let mut later = tab.beside().visit(&homework(settings));
        assert_eq!(attempted(&later), "1/7");
        later.reset();
        assert!(!tab.beside().visit(&homework(settings)).current().is_attempted());
        assert_eq!(tab.shelved().len(), 1);
    }
}

#[test]
fn a_teacher_who_checks_a_new_link_sees_it_fresh() {
    let tab = Tab::default();
    let mut workspace = tab.load_page("no-regrets");
    workspace.edit(typing(ATTEMPT, "1/7")).unwrap();
    workspace.edit(Edit::Hint).unwrap();
    let shared = link::pack(&workspace.current().without_attempt().to_json()).unwrap();
    assert_eq!(tab.beside().visit(&shared).current().exercise, example("no-regrets").exercise);
}

#[test]
fn a_links_settings_last_as_long_as_its_game() {
    let tab = Tab::default();
    let hidden = Settings::parse("show=game&tabs=why");
    let mut workspace = tab.visit("example=chicken&show=game&tabs=why");
    workspace.edit(typing(Field::Payoff(Entry(0)), "2")).unwrap();
    assert_eq!(*tab.address.borrow(), "");
    assert_eq!(tab.duplicate().reload().current().settings, hidden);

    workspace.open(example("stag-hunt"));
    assert_eq!(workspace.current().settings, Settings::default());
    assert_eq!(tab.duplicate().reload().current().settings, Settings::default());
    workspace.undo();
    assert_eq!(workspace.current().settings, hidden);
}

#[test]
fn an_embeds_settings_hold_for_every_game_and_it_shelves_none() {
    let tab = Tab::default();
    let mut workspace = tab.visit("embed&tabs=try");
    workspace.open(example("stag-hunt"));
    workspace.edit(typing(Field::Payoff(Entry(0)), "2")).unwrap();
    assert_eq!(workspace.current().settings, Settings::parse("embed&tabs=try"));
    assert!(tab.shelved().is_empty());
}

#[test]
fn back_from_a_fixed_link_is_as_it_was_before() {
    let tab = Tab::default();
    let mut workspace = tab.visit("");
    workspace.edit(typing(Field::Title, "Mine")).unwrap();
    workspace.follow(tab.link(&homework("fixed=game")));
    assert!(!workspace.history().can_undo());
    workspace.follow(tab.link(""));
    assert_eq!((workspace.current().title(), &workspace.current().settings), ("Mine", &Settings::default()));
    workspace.edit(typing(Field::Payoff(Entry(0)), "2")).unwrap();
    assert_eq!(tab.shelved().len(), 1);
}
