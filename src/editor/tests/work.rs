//! Long work belongs to a problem, and outlasts the edits that leave that problem alone.

use fastrand::Rng;
use serde_json::json;

use super::{after, example, finished, opened, typing};
use crate::editor::library::EXAMPLES;
use crate::editor::library::templates::TEMPLATES;
use crate::editor::scene::{Scene, Verdict, Work};
use crate::editor::state::{Edit, Field, History, Session};
use crate::install::Price;
use crate::model::{Cell, Concept, Entry, Target};

/// A Markov game whose search is far longer than the first paint allows.
fn slow_game() -> Session {
    const STATES: usize = 9;
    let mut random = Rng::with_seed(1);
    let mut stage = || [(); 3].map(|()| [(); 3].map(|()| random.i64(-100..100)));
    let payoffs: Vec<_> = (0..STATES).map(|_| stage()).collect();
    let mut leads_to = |_| {
        let next = random.usize(..STATES);
        (0..STATES).map(|state| u8::from(state == next)).collect::<Vec<_>>()
    };
    let transitions: Vec<_> = (0..STATES).map(|_| [(); 3].map(|()| [(); 3].map(&mut leads_to))).collect();
    let game = json!({"kind": "markov", "payoffs": payoffs, "transitions": transitions, "discount": 0.9,
        "omega": [-90, -55, -30, 5, 20, 65, 100], "target": vec![[1, 1]; STATES]});
    opened(&game.to_string())
}

/// The page's own loop: an edit gets a scene at once, and `finish` does what is left to the background.
struct Page {
    history: History,
    work: Work,
    scene: Scene,
}

impl Page {
    fn open(session: Session) -> Self {
        let mut work = Work::default();
        Self { scene: work.scene_for(&session, None), history: History::new(session), work }
    }

    fn edit(&mut self, edit: Edit) {
        self.history.apply(edit).unwrap();
        self.scene = self.work.scene_for(self.history.current(), Some(&self.scene));
    }

    fn finish(&mut self) {
        self.scene = finished(&mut self.work, self.scene.clone());
    }

    fn price_further(&mut self) {
        self.work.price_further(&self.scene);
        self.scene = self.work.caught_up(&self.scene);
        self.finish();
    }

    fn is_proven(&self) -> bool {
        !self.scene.is_searching
            && self.scene.answer.as_ref().is_ok_and(|answer| answer.solution.is_optimal())
    }
}

#[test]
fn a_proof_and_the_prices_outlast_a_new_title_or_name_but_not_a_new_payoff() {
    let mut page = Page::open(slow_game());
    assert!(page.scene.is_searching);
    page.finish();
    let prices = page.scene.prices.clone();
    assert!(!prices.is_empty());
    for edit in [typing(Field::Title, "Week 3"), typing(Field::Player(0), "Ana")] {
        page.edit(edit);
        assert!(page.is_proven() && !page.work.is_running() && page.scene.prices == prices);
    }
    let changed = page.scene.answer.as_ref().unwrap().solution.changed();
    assert_eq!((&*changed.document.title, &*changed.document.players[0]), ("Week 3", "Ana"));
    page.edit(typing(Field::Payoff(Entry(0)), "7"));
    assert!(page.scene.is_searching);
}

#[test]
fn a_refusal_that_was_kept_is_worded_with_the_new_names() {
    let locked = r#"{"kind": "zero-sum", "payoffs": [[0, 0], [0, 0]], "omega": "0..2", "target": [0, 0], "locked": [[0, 0]]}"#;
    let mut page = Page::open(opened(locked));
    page.edit(typing(Field::Label { axis: 0, index: 0 }, "Hold"));
    assert!(page.scene.answer.as_ref().err().unwrap().to_string().contains("(Hold, "));
}

#[test]
fn an_attempt_is_solved_once_the_search_behind_it_ends_and_stays_so_after_a_hint() {
    let mut solved = Page::open(slow_game());
    solved.finish();
    let mut page = Page::open(slow_game().as_exercise(solved.scene.target().cloned()));
    for (entry, level) in solved.scene.answer.as_ref().unwrap().changed.texts.iter_enumerated() {
        page.edit(typing(Field::Attempt(entry), level));
    }
    assert_eq!(page.scene.judgement.as_ref().unwrap().verdict, Verdict::Unbeaten);
    page.finish();
    assert!(page.scene.is_solved_exercise());
    page.edit(Edit::Hint);
    assert!(page.scene.is_solved_exercise() && page.is_proven());
}

#[test]
fn a_search_that_was_stopped_goes_on_after_the_next_edit() {
    let mut page = Page::open(slow_game());
    page.work.stop();
    page.scene = page.work.caught_up(&page.scene);
    assert!(!page.work.is_running() && !page.scene.is_searching && !page.is_proven());
    page.edit(Edit::StartExercise(page.scene.target().cloned()));
    page.finish();
    assert!(page.is_proven());
}

fn cournot() -> Session {
    let template = TEMPLATES.iter().find(|template| template.title.starts_with("Cournot")).unwrap();
    template.game(&template.parameters.iter().map(|it| it.usual.to_string()).collect::<Vec<_>>()).unwrap()
}

#[test]
fn every_cell_gets_a_share_of_the_work_and_no_price_is_left_on_its_way() {
    let mut page = Page::open(cournot());
    page.edit(Edit::Concept(Concept::UniqueNash));
    assert!(page.scene.next_to_price.is_some());
    page.finish();
    assert!(page.scene.has_rough_cell_prices);
    page.price_further();
    assert!(!page.scene.has_rough_cell_prices);
    assert_eq!((page.scene.next_to_price, page.scene.prices.len()), (None, 16));
    // The first cell alone could use up all the work.
    assert!(matches!(page.scene.prices[Cell(0)], Price::Exactly(_) | Price::AtMost(_)));
    assert!(page.scene.prices.iter().skip(1).all(|price| matches!(price, Price::Exactly(_))));

    // They outlast another target and a look at another goal, but not another payoff.
    let known = page.scene.prices.clone();
    page.edit(Edit::Install(Some(Target::Profile(Cell(10)))));
    assert_eq!(page.scene.prices, known);
    page.edit(Edit::Concept(Concept::Dominant));
    assert_ne!(page.scene.prices, known);
    page.edit(Edit::Concept(Concept::UniqueNash));
    assert_eq!(page.scene.prices, known);
    page.edit(typing(Field::Payoff(Entry(0)), "7"));
    assert!(page.scene.prices.len() < known.len());
}

#[test]
fn a_large_games_other_goals_are_priced_roughly_until_more_is_asked_for() {
    let mut random = Rng::with_seed(1);
    let payoffs = [(); 2].map(|()| [(); 9].map(|()| [(); 9].map(|()| random.i64(0..20))));
    let game = json!({"kind": "general-sum", "payoffs": payoffs, "omega": "0..19", "target": [0, 0]});
    let mut page = Page::open(opened(&game.to_string()));
    page.finish();
    let cost = |page: &Page| page.scene.goal_cost(Concept::IteratedDominance).amount().cloned().unwrap();
    let rough = cost(&page);
    assert!(page.scene.has_rough_goal_prices && !page.scene.has_rough_cell_prices);
    page.price_further();
    assert!(cost(&page) < rough && !page.scene.has_rough_goal_prices);
}

#[test]
fn every_example_is_priced_in_full_unasked() {
    for name in EXAMPLES.iter().map(|it| it.name) {
        let mut page = Page::open(example(name));
        page.finish();
        assert!(!page.scene.has_rough_goal_prices && !page.scene.has_rough_cell_prices, "{name}");
    }
}

#[test]
fn a_price_that_was_stopped_is_no_longer_on_its_way() {
    let mut page = Page::open(slow_game());
    assert!(page.scene.next_to_price.is_some());
    page.work.stop();
    assert_eq!(page.work.caught_up(&page.scene).next_to_price, None);
}

#[test]
fn a_half_typed_game_never_shows_another_games_answer() {
    let mut work = Work::default();
    let before = work.scene_for(&example("chicken"), None);
    let half_typed = after("chicken", [typing(Field::Payoff(Entry(0)), "2 -")]).current().clone();
    assert!(work.scene_for(&half_typed, Some(&before)).stale.is_some());
    assert!(work.scene_for(&Session { id: 1, ..half_typed }, Some(&before)).stale.is_none());
}
