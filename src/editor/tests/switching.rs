//! Switching a choice and switching it back loses nothing.

use super::storage::stored;
use super::{cost, example, typing};
use crate::editor::state::{Edit, Field, History, Session};
use crate::model::{Cell, Concept, Kind, Target, Value};

fn apply(history: &mut History, edits: impl IntoIterator<Item = Edit>) {
    edits.into_iter().for_each(|edit| history.apply(edit).unwrap());
}

fn own_values(session: &Session) -> Edit {
    Edit::Value(session.set_aside.own_values(&session.document.shape))
}

fn switch_kind_of_target(history: &mut History) {
    let Session { set_aside, document, .. } = history.current();
    history.apply(Edit::Install(set_aside.other_target(document))).unwrap();
}

#[test]
fn typed_values_wait_with_their_cells() {
    let start = example("prisoners-dilemma");
    let mut history = History::new(start.clone());
    apply(&mut history, [own_values(&start), typing(Field::Value(Cell(3)), "7"), Edit::Value(Value::Sum)]);
    apply(
        &mut history,
        [Edit::Value(Value::None), Edit::Add { axis: 1 }, Edit::Remove { axis: 0, index: 0 }],
    );
    assert_eq!(history.current().document.value, Value::None);
    let reloaded = stored(&history.current().to_stored_json());
    let Edit::Value(Value::Cells(values)) = own_values(&reloaded) else { panic!() };
    assert_eq!(values.raw, ["0", "7", "0"]);
}

#[test]
fn mixed_and_then_pure_is_the_same_question() {
    for target in [Some(Target::Profile(Cell(0))), Some(Target::Profile(Cell(2))), None] {
        let mut history = History::new(example("prisoners-dilemma"));
        history.apply(Edit::Install(target)).unwrap();
        let (pure, price) = (history.current().document.clone(), cost(history.current()));
        switch_kind_of_target(&mut history);
        history.apply(typing(Field::Chance { player: 0, action: 0 }, "12,5%")).unwrap();
        let mixed = history.current().document.clone();
        assert_eq!(mixed.mix().unwrap().typed()[0], ["12,5%", "87,5%"]);
        switch_kind_of_target(&mut history);
        assert_eq!((&history.current().document, cost(history.current())), (&pure, price));
        switch_kind_of_target(&mut history);
        assert_eq!(history.current().document, mixed);
    }
}

#[test]
fn a_goal_that_was_ruled_out_comes_back_unless_another_was_chosen() {
    let players = |players| Edit::Become { kind: Kind::GeneralSum, players };
    let mut history = History::new(example("prisoners-dilemma"));
    apply(&mut history, [Edit::Concept(Concept::UniqueNash), players(3), players(2)]);
    assert_eq!(history.current().document.concept, Concept::UniqueNash);
    apply(&mut history, [players(3), Edit::Concept(Concept::Dominant), players(2)]);
    assert_eq!(history.current().document.concept, Concept::Dominant);
}
