//! What a link leaves behind, and what is found on going back to it.

use std::rc::Rc;

use super::storage::Tab;
use super::{example, typing};
use crate::editor::state::{
    Arrival, Edit, Field, Link, PageView, Panel, Settings, Stage, Storage, Vantage, Workspace,
};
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

#[test]
fn each_released_tab_opens_where_it_now_lives() {
    let opens = |settings| {
        let Vantage { view, fold, is_playing, .. } = Vantage::under(&Settings::parse(settings));
        (view, fold.or(is_playing.then_some(Panel::Play)))
    };
    for (settings, expected) in [
        ("", (PageView::Change, None)),
        ("tab=why", (PageView::Change, Some(Panel::Why))),
        ("tab=steps", (PageView::Change, Some(Panel::Steps))),
        ("tab=designer", (PageView::Change, Some(Panel::Rules))),
        ("tab=transitions", (PageView::Change, Some(Panel::Transitions))),
        ("tab=equilibria", (PageView::Analyse, None)),
        ("tab=try", (PageView::Practise, None)),
        ("tab=play", (PageView::Practise, Some(Panel::Play))),
        ("tabs=play,equilibria", (PageView::Analyse, None)),
        ("tabs=steps&tab=play", (PageView::Change, Some(Panel::Steps))),
        ("tabs=none", (PageView::Change, None)),
        ("view=analyse&tabs=why,equilibria", (PageView::Analyse, None)),
    ] {
        assert_eq!(opens(settings), expected, "{settings}");
    }
}

#[test]
fn a_shared_link_opens_where_its_sender_was() {
    for (at, limits) in ["", "tab=steps", "view=analyse", "tab=play", "tab=try"]
        .into_iter()
        .flat_map(|at| ["", "tabs=equilibria,steps,try,play"].map(|limits| (at, limits)))
    {
        let vantage = Vantage::under(&Settings::parse(at));
        let link = vantage.linked(Settings::parse(limits)).parameters();
        assert_eq!(Vantage::under(&Settings::parse(&link)), vantage, "{link}");
    }
}

#[test]
fn the_view_and_what_is_hidden_outlast_a_reload_and_an_edit_but_a_new_setting_moves_the_view() {
    for address in ["", "example=chicken", "example=chicken&view=practise", "embed&tab=steps"] {
        let tab = Tab::default();
        let mut workspace = tab.visit(address);
        let hidden = Vantage {
            view: PageView::Analyse,
            fold: Some(Panel::Why),
            is_playing: true,
            stage: Stage::Marks,
        };
        workspace.look_from(hidden);
        assert_eq!(tab.duplicate().reload().vantage(), hidden, "{address}");
        workspace.edit(typing(Field::Payoff(Entry(0)), "2")).unwrap();
        assert_eq!(tab.duplicate().reload().vantage(), hidden, "{address}");
        workspace.follow(tab.link("example=stag-hunt"));
        assert_eq!((workspace.vantage().view, workspace.vantage().stage), (PageView::Change, Stage::Marks));
    }
    let mut workspace = Tab::default().visit("view=analyse");
    workspace.look_from(Vantage { view: PageView::Change, stage: Stage::Marks, ..workspace.vantage() });
    let again = Link { has_game: false, ..workspace.as_linked() };
    workspace.follow(again);
    assert_eq!((workspace.vantage().view, workspace.vantage().stage), (PageView::Analyse, Stage::Marks));

    let tab = Tab::default();
    let mut workspace = tab.visit("embed&view=analyse");
    workspace.edit(typing(Field::Payoff(Entry(0)), "2")).unwrap();
    let work = tab.recall().unwrap();
    let link = tab.link("embed&view=practise");
    tab.remember(&work, true);
    assert_eq!(Workspace::start(Rc::new(tab), link).0.vantage().view, PageView::Practise);
}
