use super::storage::Tab;
use super::{example, typing};
use crate::editor::state::{Edit, Field, Settings, Whereabouts, Workspace};
use crate::model::{Direction, Entry, Kind, Remedy};

fn edit(workspace: &mut Workspace, edit: Edit) {
    workspace.edit(edit, &Settings::parse("")).unwrap();
}

fn payoffs(workspace: &Workspace) -> String {
    workspace.current().document.payoffs.raw.join(" ")
}

fn titles(workspace: &Workspace) -> Vec<String> {
    workspace.other_games().into_iter().map(|game| game.title).collect()
}

fn reopen(workspace: &mut Workspace, index: usize) {
    workspace.reopen(workspace.other_games()[index].whereabouts).unwrap();
}

#[test]
fn an_undo_is_saved() {
    let mut workspace = Tab::default().load_page("prisoners-dilemma");
    edit(&mut workspace, typing(Field::Payoff(Entry(0)), "4"));
    edit(&mut workspace, Edit::Become { kind: Kind::ZeroSum, players: 2 });
    workspace.undo();
    workspace.open(example("chicken"));
    reopen(&mut workspace, 0);
    assert_eq!(payoffs(&workspace), "4 0 5 1 3 5 0 1");
}

#[test]
fn looking_at_an_example_shelves_nothing_and_a_reset_destroys_nothing() {
    let tab = Tab::default();
    let mut workspace = tab.load_page("chicken");
    edit(&mut workspace, Edit::Install(None));
    let mut workspace = tab.load_page("chicken");
    assert!(tab.shelved().is_empty());
    edit(&mut workspace, typing(Field::Title, "Mine"));
    workspace.reset();
    edit(&mut workspace, typing(Field::Payoff(Entry(0)), "2"));
    assert_eq!(titles(&workspace), ["Mine"]);
}

#[test]
fn a_game_that_storage_refuses_is_reported_until_it_is_saved() {
    let tab = Tab::default();
    tab.room.set(Some(0));
    let mut workspace = tab.load_page("chicken");
    edit(&mut workspace, typing(Field::Payoff(Entry(0)), "2"));
    assert_eq!(workspace.unsaved(), [workspace.current()]);

    let mut workspace = tab.load_page("patrol");
    workspace.open(example("stag-hunt"));
    assert_eq!(workspace.unsaved()[0].title(), "Chicken");
    assert!(matches!(workspace.other_games()[0].whereabouts, Whereabouts::InMemory { .. }));

    tab.room.set(Some(1));
    reopen(&mut workspace, 0);
    edit(&mut workspace, typing(Field::Payoff(Entry(1)), "2"));
    assert!(workspace.unsaved().is_empty());
    assert_eq!(tab.shelved(), [workspace.current().to_stored_json()]);
}

#[test]
fn two_tabs_on_one_game_keep_both_versions() {
    let tab = Tab::default();
    let mut first = tab.load_page("chicken");
    edit(&mut first, typing(Field::Payoff(Entry(0)), "2"));
    let mut second = tab.duplicate().load_page("chicken");
    edit(&mut first, typing(Field::Payoff(Entry(1)), "1"));
    edit(&mut second, typing(Field::Payoff(Entry(2)), "-2"));
    assert_eq!(tab.shelved(), [first.current().to_stored_json(), second.current().to_stored_json()]);
}

#[test]
fn a_full_shelf_drops_the_game_that_was_used_longest_ago() {
    let mut workspace = Tab::default().load_page("chicken");
    let add = |workspace: &mut Workspace, number: usize| {
        edit(workspace, typing(Field::Title, &number.to_string()));
        workspace.open(example("chicken"));
    };
    for number in 0..30 {
        add(&mut workspace, number);
    }
    reopen(&mut workspace, 29);
    workspace.open(example("chicken"));
    add(&mut workspace, 30);
    let titles = titles(&workspace);
    assert_eq!((titles.len(), &*titles[0], &*titles[1], &*titles[29]), (30, "30", "0", "2"));
}

#[test]
fn a_fixed_game_keeps_its_payoffs_and_its_rules() {
    let settings = Settings::parse("fixed=game");
    let mut workspace = Tab::default().load_page("locked-payoffs");
    for edit in [
        typing(Field::Payoff(Entry(0)), "9"),
        Edit::ToggleLock(Entry(2)),
        Edit::UnlockAll,
        Edit::Direction(Direction::Raise),
        Edit::Remedy(Remedy::DropRules),
    ] {
        assert!(workspace.edit(edit, &settings).is_err());
    }
    assert_eq!(workspace.current().document, example("locked-payoffs").document);
    assert!(workspace.edit(Edit::Install(None), &settings).is_ok());
    assert!(workspace.edit(Edit::Omega("0..9".into()), &settings).is_ok());
}
