use super::storage::stored;
use super::{after, cost, example, opened, paste, scene, typing};
use crate::editor::explain::change::result::summary;
use crate::editor::scene::{Viewport, Work};
use crate::editor::state::{Edit, Field, History, Settings, omega_edits};
use crate::model::{Cell, Entry, Kind, Shape, Target};

fn payoffs(history: &History) -> String {
    history.current().document.payoffs.raw.join(" ")
}

#[test]
fn keystrokes_in_one_field_undo_together() {
    let mut history = after(
        "prisoners-dilemma",
        [
            typing(Field::Payoff(Entry(0)), "1"),
            typing(Field::Payoff(Entry(0)), "1/2"),
            typing(Field::Payoff(Entry(1)), "4"),
        ],
    );
    history.undo();
    assert_eq!(payoffs(&history), "1/2 0 5 1 3 5 0 1");
    history.undo();
    assert_eq!((history.current(), history.can_undo()), (&example("prisoners-dilemma"), false));
    history.redo();
    assert_eq!(payoffs(&history), "1/2 0 5 1 3 5 0 1");
}

#[test]
fn half_typed_text_is_kept_and_the_last_answer_waits() {
    let before = scene(&example("prisoners-dilemma"));
    let history = after("prisoners-dilemma", [typing(Field::Payoff(Entry(2)), "1/")]);
    let waiting = Work::default().scene_for(history.current(), Some(&before));
    assert!(waiting.answer.is_err() && waiting.stale.is_some() && waiting.prices.is_empty());
    assert!(summary(&waiting).detail.to_string().starts_with("Row's payoff at (Defect, Cooperate): “1/”"));
    assert_eq!(&stored(&history.current().to_stored_json()), history.current());
}

#[test]
fn locks_the_target_and_names_follow_their_actions() {
    let history = after(
        "rock-paper-scissors",
        [
            Edit::ToggleLock(Entry(7)),
            Edit::ToggleLock(Entry(0)),
            Edit::Install(Some(Target::Profile(Cell(5)))),
            Edit::Remove { axis: 0, index: 0 },
        ],
    );
    let document = &history.current().document;
    assert_eq!(payoffs(&history), "1 0 -1 -1 1 0");
    assert_eq!(
        (
            &document.rules.locked,
            document.names().profile(document.target.as_ref().unwrap().profile().unwrap())
        ),
        (&vec![Entry(4)], "(Paper, Scissors)".into())
    );

    let history = after("two-cheapest-answers", [Edit::Remove { axis: 1, index: 0 }, Edit::Add { axis: 1 }]);
    assert_eq!(history.current().document.labels[1], ["C2", "C3"]);
}

#[test]
fn a_change_of_kind_keeps_what_it_can() {
    let become_ = |kind, players| Edit::Become { kind, players };
    assert_eq!(payoffs(&after("matching-pennies", [become_(Kind::GeneralSum, 2)])), "1 -1 -1 1 -1 1 1 -1");
    assert_eq!(
        payoffs(&after("prisoners-dilemma", [become_(Kind::GeneralSum, 5), become_(Kind::GeneralSum, 2)])),
        "3 0 5 1 3 5 0 1"
    );
    assert_eq!(
        payoffs(&after("prisoners-dilemma", [become_(Kind::Markov, 2), become_(Kind::ZeroSum, 2)])),
        "3 0 5 1"
    );
    let lone = after("patrol", [Edit::Remove { axis: 0, index: 1 }]);
    assert_eq!(lone.current().document.transitions.join(" "), "1 1 1 1");
}

#[test]
fn a_pasted_block_fills_and_grows_the_grid() {
    assert_eq!(
        payoffs(&after("matching-pennies", [paste(Entry(3), "7\t8\n9\t1,5\n")])),
        "1 -1 0 -1 7 8 0 9 1.5"
    );
    assert_eq!(payoffs(&after("prisoners-dilemma", [paste(Entry(0), "1,2\t3,4")])), "1 3 5 1 2 4 0 1");
    assert_eq!(payoffs(&after("prisoners-dilemma", [paste(Entry(6), "8\t9")])), "3 0 5 1 3 5 8 9");
    assert_eq!(payoffs(&after("team-project", [paste(Entry(0), "F\tF")])), "F F A C B A D C");
    let mut history = after("prisoners-dilemma", []);
    assert!(history.apply(paste(Entry(0), "1\t2\n3")).is_err() && !history.can_undo());
}

#[test]
fn a_pasted_block_brings_the_players_names_that_it_has() {
    let players =
        |text| after("prisoners-dilemma", [paste(Entry(0), text)]).current().document.players.clone();
    assert_eq!(players("Ann \\ Bob\tL\tR\nU\t1, 2\t3, 4"), ["Ann", "Bob"]);
    assert_eq!(players("\tL\tR\nU\t1, 2\t3, 4"), example("prisoners-dilemma").document.players);
}

#[test]
fn names_follow_omega_and_outlive_it() {
    let renamed =
        after("team-project", [typing(Field::OmegaItem(4), "A="), typing(Field::OmegaItem(4), "A=9")]);
    assert_eq!(scene(renamed.current()).original.unwrap().game.payoffs.get(Entry(2)), 9.into());
    assert_eq!(
        payoffs(&after("team-project", [typing(Field::Omega, "0.."), typing(Field::Omega, "0..5")])),
        "3 1 4 2 3 4 1 2"
    );
}

#[test]
fn omega_reads_the_same_when_typed_key_by_key_into_its_boxes() {
    for typed in ["0,1,2", "1,000, 2,000", "1,500, 2,500", "0,5; 1,5", "0, 1, ..., 5", "0 to 5", "[0, 10]"] {
        let mut text = String::new();
        let mut focused = 0;
        for key in typed.chars() {
            let item = format!("{}{key}", omega_edits::items(&text)[focused]);
            let next = omega_edits::item_after_typing(&text, focused, &item);
            text = omega_edits::with_item(&text, focused, &item);
            focused = next;
        }
        assert_eq!(text, typed);
    }
    assert_eq!(omega_edits::without_item("0,5; 1,5", 0), "1.5");
}

#[test]
fn a_doubt_about_omega_outlives_saving() {
    let doubtful = after("chicken", [Edit::Omega("1,500, 2,500".into())]);
    assert!(cost(&opened(&doubtful.current().to_json())).contains("“1500, 2500”"));
}

#[test]
fn each_remedy_mends_its_error() {
    for (name, edit) in [
        ("matching-pennies", Edit::Omega("1/2".into())),
        ("chicken", Edit::Omega("[-4, 2]".into())),
        ("patrol", typing(Field::Transition { from: Cell(0), to: 0 }, "3")),
        ("locked-payoffs", Edit::Omega("0..5".into())),
    ] {
        let mut history = after(name, [edit]);
        let remedy = scene(history.current()).answer.err().unwrap().remedies.remove(0);
        history.apply(Edit::Remedy(remedy.clone())).unwrap();
        assert!(scene(history.current()).answer.is_ok(), "{remedy:?}");
    }
}

#[test]
fn an_imported_game_gets_an_omega_that_holds_its_payoffs_with_room_at_both_ends() {
    let suggestion = |table: &str| omega_edits::fitted(&opened(table).document);
    assert_eq!(
        ["1,1\n1,1", "0.5,2", "0,300", "0.01,9"].map(suggestion),
        ["0, 1, 2", "0, 0.5, 1, 1.5, 2, 2.5", "-1..301", "0..9.01 step 0.01"]
    );
    let homework = opened(r#"{"kind": "zero-sum", "payoffs": [[0, 3], [3, 3]], "exercise": {}}"#);
    assert_eq!(homework.with_omega().omega_text(), "0, 1, 2, 3");
}

#[test]
fn a_large_game_is_shown_a_page_at_a_time() {
    let shape = Shape::new(Kind::ZeroSum, vec![5000, 98]).unwrap();
    let viewport = Viewport::around(&shape, Cell(1234 * 98 + 97));
    assert_eq!(
        (viewport.layout.rows.clone(), viewport.layout.columns.clone(), viewport.hidden_axes()),
        (1230..1240, 95..98, vec![0, 1])
    );
    assert_eq!(Viewport::around(&shape, viewport.moved(0, 99_999)).layout.rows, 4990..5000);
}

#[test]
fn settings_survive_a_link() {
    let settings = Settings::parse("#s=1.x&fixed=omega&tabs=steps%2Ctry,later&tab=try");
    let pairs: Vec<String> = settings.pairs().iter().map(|(name, value)| format!("{name}={value}")).collect();
    assert_eq!(pairs, ["fixed=omega", "tabs=steps,try", "tab=try"]);
    assert_eq!(Settings::parse(&pairs.join("&")), settings);
}
