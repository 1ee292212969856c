//! Random runs of everything that a user can do. `FUZZ_ROUNDS` makes it longer.

use std::collections::BTreeMap;

use fastrand::Rng;
use strum::IntoEnumIterator;

use super::storage::{Tab, stored};
use super::{example, open_file, paste, typing};
use crate::editor::explain::change::reasons;
use crate::editor::explain::change::result::{summary, tally};
use crate::editor::explain::change::steps::narration;
use crate::editor::explain::practise::exercise;
use crate::editor::explain::{MAX_LINES, letters};
use crate::editor::pictures::pads;
use crate::editor::scene::{Band, Pad, Scene, Version, Walk, Work, report};
use crate::editor::share::export::{Content, EXPORTS, Request};
use crate::editor::state::{
    Edit, Field, Guess, Panel, Session, Slider, Sought, Workspace, mix_edits, omega_edits,
};
use crate::model::{Concept, Direction, Entry, ErrorCode, Kind, LetterPart, Omega, Remedy, Target, Value};

const EXAMPLES: [&str; 8] = [
    "inspection-game",
    "rock-paper-scissors-mixed",
    "team-project",
    "patrol",
    "hawk-dove",
    "volunteers-dilemma",
    "hands-tied",
    "matching-pennies",
];
const TEXTS: [&str; 13] =
    ["11 - f", "1/(v - 2)", "2B c", "0", "2", "-1/3", "1e30", "-", "B", "<&\"", "", "1,500", "0,5;"];

fn pick<T: Clone>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())].clone()
}

fn random_edit(random: &mut Rng, scene: &Scene) -> Edit {
    let shape = scene.shape();
    let entry = Entry(random.usize(..shape.entry_count()));
    let axis = random.usize(..shape.axes().len());
    let text = pick(random, &TEXTS);
    if let Some(findings) = &scene.findings {
        let typed = findings.typed_mix.clone().and_then(Result::ok).map(Guess::Mix);
        let guess =
            random.choice(findings.sought.candidates(shape)).or(typed).and_then(|it| findings.making(it));
        let chance = Field::GuessedChance { player: axis, action: random.usize(..shape.axes()[axis]) };
        let chance = typing(chance, pick(random, &["1/3", "50%", text]));
        let guess = guess.unwrap_or(chance.clone());
        return pick(
            random,
            &[guess.clone(), guess, chance, Edit::StartOver { wrong: findings.mistakes }, Edit::EndExercise],
        );
    }
    if scene.is_exercise() {
        let start_over = Edit::StartExercise(scene.target().cloned());
        return pick(
            random,
            &[typing(Field::Attempt(entry), text), Edit::Hint, start_over, Edit::EndExercise],
        );
    }
    if let Err(error) = &scene.answer
        && !error.remedies.is_empty()
        && random.bool()
    {
        return Edit::Remedy(pick(random, &error.remedies));
    }
    match random.usize(..24) {
        0 => typing(Field::Payoff(entry), text),
        1 => typing(Field::Label { axis, index: 0 }, text),
        2 => Edit::Omega(pick(random, &omega_edits::PRESETS).1.into()),
        3 if shape.entry_count() < 40 => Edit::Add { axis },
        4 => Edit::Remove { axis, index: random.usize(..shape.axes()[axis]) },
        5 => {
            let kinds = [(Kind::ZeroSum, 2), (Kind::Markov, 2), (Kind::GeneralSum, 2), (Kind::GeneralSum, 3)];
            let (kind, players) = pick(random, &kinds);
            Edit::Become { kind, players }
        }
        6 => Edit::Install(Some(scene.target_with(shape.cell_of(entry)))),
        7 => Edit::Value(Value::Cells(std::sync::Arc::new(shape.cells().map(|_| "1".into()).collect()))),
        8 => Edit::ToggleLock(entry),
        9 => Edit::Direction(random.choice(Direction::iter()).unwrap()),
        10 => Edit::Concept(random.choice(Concept::iter()).unwrap()),
        11 => paste(entry, "1\t2\n3\t4"),
        12 if shape.kind() == Kind::GeneralSum => Edit::RemovePlayer(random.usize(..shape.players())),
        13 => Edit::StartExercise(scene.target().cloned()),
        14 => Edit::Install(None),
        15 => typing(Field::OmegaItem(0), text),
        16 => Edit::Omega(pick(random, &["0, 1", "1", ""]).into()),
        17 if let Some(problem) = &scene.problem
            && let Some(sought) = random.choice(Sought::iter()).filter(|it| it.can_be_asked_of(problem)) =>
        {
            Edit::StartFinding(sought)
        }
        18 if scene.offers_mixes() => Edit::Install(Some(Target::Mix(mix_edits::even_mix(shape)))),
        19 | 20 if scene.document().mix().is_some() => {
            let chance = Field::Chance { player: axis, action: random.usize(..shape.axes()[axis]) };
            typing(chance, pick(random, &["0", "1", "1/3", "0.9", text]))
        }
        21 => Edit::Slide(axis, random.i64(-2..20).into()),
        22 => typing(
            Field::Letter(axis, pick(random, &[LetterPart::Value, LetterPart::From, LetterPart::To])),
            text,
        ),
        _ => Edit::Remedy(Remedy::DropRules),
    }
}

/// All that the page draws from a session, with defaults spelt out and Ω's spacing left aside.
fn as_shown(session: &Session) -> String {
    let document = &session.document;
    let names = document.names();
    let entries: Vec<String> = document.shape.entries().map(|entry| names.entry(entry)).collect();
    let omega = document.omega.as_deref().unwrap_or_default();
    let levels = (Omega::items(omega).collect::<Vec<_>>(), Omega::parse(omega).is_ok());
    let numbers =
        (&document.payoffs, &document.letters, &document.value, &document.transitions, &document.discount);
    let question = (&document.shape, &document.target, &document.rules, document.concept);
    format!("{:?}", (session.title(), &session.note, &session.exercise, entries, levels, numbers, question))
}

/// Writes every sentence and every file of `scene`, none of which may panic.
fn assert_can_be_shown(scene: &Scene) {
    let document = scene.document();
    assert!(!summary(scene).headline.to_string().is_empty());
    assert!(!tally(scene).amount.to_string().is_empty());
    assert!(report(scene).contains("\"cost\""));
    for (index, letter) in document.letters.iter().enumerate() {
        let slider = Slider::of(letter);
        assert!(slider.from < slider.to);
        if let Ok(band) = Band::of(document, index) {
            assert!(!band.stretches_along(&slider).is_empty());
            assert!(letters::at_value(document, &band, &slider.to).to_string().ends_with('.'));
        }
    }
    for pad in Pad::all_of(scene) {
        assert!(pads::picture(scene, pad).ends_with("</svg>"));
    }
    let exported = EXPORTS
        .iter()
        .filter(|export| export.text(scene, &Request::of(Content::Game(Version::Changed))).is_ok())
        .count();
    let answer = match &scene.answer {
        Ok(answer) => answer,
        Err(error) => return assert_ne!(error.code(), ErrorCode::Internal, "{error}"),
    };
    assert!(scene.is_exercise() || exported >= 4);
    assert!(
        !reasons::guarantee(document, answer).is_empty() && !exercise::hints(document, answer).is_empty()
    );
    assert!(reasons::comparisons(document, answer).len() <= MAX_LINES + 1);
    if scene.offers(Panel::Steps) {
        let walk = Walk::new(scene).unwrap();
        for &step in &walk.steps {
            assert!(!narration(&walk, step, &walk.picks(0)).1.to_string().is_empty());
        }
    }
}

/// Does one thing, and says whether that made the open game the user's own.
fn act(random: &mut Rng, workspace: &mut Workspace, shown: &Scene) -> bool {
    let others = workspace.games();
    match random.usize(..16) {
        0 | 1 => workspace.undo(),
        2 => workspace.redo(),
        3 => workspace.open(example(pick(random, &EXAMPLES))),
        4 if !others.is_empty() => workspace.reopen(&others[random.usize(..others.len())].name).unwrap(),
        _ => {
            let edit = random_edit(random, shown);
            // An edit may be refused, as removing a last action is.
            return edit.is_own_work() & workspace.edit(edit).is_ok();
        }
    }
    false
}

#[test]
fn whatever_is_done_can_be_shown_and_undone_and_what_is_saved_is_what_was_shown() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(200, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let random = &mut Rng::with_seed(seed);
        let name = pick(random, &EXAMPLES);
        let tab = Tab::default();
        let mut workspace = tab.load_page(name);
        let mut shown = Work::default().scene_for(workspace.current(), None);
        let mut own_games = BTreeMap::new();
        for _ in 0..20 {
            let is_own_work = act(random, &mut workspace, &shown);
            let current = workspace.current();
            shown = Work::default().scene_for(current, Some(&shown));
            assert_can_be_shown(&shown);
            let mut task = current.without_attempt();
            task.document.title.clear();
            task.note.clear();
            let own = (current.id, task.exercise.is_some().then(|| as_shown(&task)));
            if is_own_work || own_games.contains_key(&own) {
                own_games.insert(own, as_shown(current));
            }

            let reloaded = tab.duplicate().reload();
            assert_eq!(as_shown(reloaded.current()), as_shown(current), "seed {seed}");
            let file = open_file(current.to_json().as_bytes()).unwrap();
            assert!(file.notice.is_none(), "seed {seed}");
            assert_eq!(as_shown(&file.session), as_shown(current), "seed {seed}");
            let reopen = |json: &String| as_shown(&stored(json));
            let mut shelved: Vec<String> = tab.shelved().iter().map(reopen).collect();
            let mut last_shown: Vec<String> = own_games.values().cloned().collect();
            shelved.sort();
            last_shown.sort();
            assert_eq!(shelved, last_shown, "seed {seed}");
        }
        while workspace.history().can_undo() {
            workspace.undo();
        }
        assert_eq!(as_shown(workspace.current()), as_shown(&example(name)), "seed {seed}");
    }
}
