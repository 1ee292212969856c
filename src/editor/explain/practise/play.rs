//! Playing rounds, in words.

use crate::editor::explain::prose::{Prose, Span, prose};
use crate::editor::scene::{Contest, Games, Numeral, ROUNDS, Version};
use crate::model::{Cell, Document};

pub fn invitation(has_changed_game: bool) -> Prose {
    if has_changed_game {
        prose!("Play {rounds} rounds of the game, and then {rounds} of the changed one.", rounds = ROUNDS)
    } else {
        prose!("Play {rounds} rounds of the game.", rounds = ROUNDS)
    }
}

pub fn round(contest: &Contest) -> String {
    if contest.is_over() {
        format!("All {ROUNDS} rounds played")
    } else {
        format!("Round {} of {ROUNDS}", contest.played.len() + 1)
    }
}

pub fn seat(document: &Document, player: usize) -> String {
    format!("You are {}", document.names().player(player))
}

pub fn has_chosen(document: &Document, player: usize) -> Prose {
    prose!("{player} has chosen.", player = Prose::player(document, player))
}

/// A lone person is “You”.
pub fn name(document: &Document, contest: &Contest, player: usize) -> Prose {
    if contest.people == [player] {
        Span { text: "You".into(), player: Some(player), ..Span::default() }.into()
    } else {
        Prose::player(document, player)
    }
}

pub fn times_on_target(contest: &Contest, target: Cell) -> String {
    match contest.played.len() {
        0 => "–".into(),
        rounds => format!("{} of {rounds}", contest.times_played(target)),
    }
}

pub fn what_happened(document: &Document, contest: &Contest) -> Prose {
    let Some(&cell) = contest.played.last() else {
        return match (contest.people.len(), document.shape.players()) {
            (1, 2) => prose!("Pick an action. Your opponent learns from each round."),
            (1, _) => prose!("Pick an action. The others learn from each round."),
            _ => prose!("Each of you picks an action. Neither is shown until both have."),
        };
    };
    let shape = &document.shape;
    let amount = |player, payoff| Prose::amount(player, &Numeral::of(&payoff));
    let turn = |player| {
        prose!(
            "{name} played {action} and got {payoff}.",
            name = name(document, contest, player),
            action = Prose::action(document, player, shape.action(cell, player)),
            payoff = amount(player, contest.payoff(player, cell))
        )
    };
    let mut sentences: Vec<Prose> = contest.people.iter().copied().map(turn).collect();
    if let [you] = contest.people[..] {
        sentences.push(match shape.players() {
            2 => turn(1 - you),
            _ => prose!("The outcome was {profile}.", profile = Prose::profile(document, cell)),
        });
        sentences.push(match contest.regret(you, cell) {
            Some((action, payoff)) => prose!(
                "{action} would have paid you {payoff}.",
                action = Prose::action(document, you, action),
                payoff = amount(you, payoff)
            ),
            None => prose!("Yours was a best response."),
        });
    }
    Prose::sentences(sentences)
}

/// Who won each game that is over and, once both are, what the change did. `contests` go with the games' versions.
pub fn ending(games: &Games, contests: &[&Contest]) -> Prose {
    let result = |(&version, contest): (&Version, &&Contest)| {
        let game = match version {
            _ if games.changed.is_none() => "the game",
            Version::Original => "the original game",
            Version::Changed => "the changed game",
        };
        contest.is_over().then(|| who_won(&games.document, contest, game))
    };
    let results = games.versions().iter().zip(contests).filter_map(result);
    let effect = match contests {
        [before, after] if before.is_over() && after.is_over() => what_the_change_did(games, before, after),
        _ => Prose::default(),
    };
    Prose::sentences(results.chain([effect]))
}

/// The winner is whoever has the highest score.
fn who_won(document: &Document, contest: &Contest, game: &str) -> Prose {
    let scores: Vec<_> = (0..document.shape.players()).map(|player| contest.score(player)).collect();
    let score = |player: usize| Numeral::among(&scores[player], &scores);
    let leaders = contest.leaders();
    let best = score(leaders[0]);
    match leaders[..] {
        _ if leaders.len() == scores.len() => prose!("Nobody won {game}: each scored {best}.", game, best),
        [winner] if scores.len() == 2 => {
            let (winner, other) = (name(document, contest, winner), score(1 - winner));
            prose!("{winner} won {game}, {best} to {other}.", winner, game, best, other)
        }
        [winner] => {
            prose!("{winner} won {game}, with {best}.", winner = name(document, contest, winner), game, best)
        }
        _ => {
            let winners =
                Prose::listed(leaders.iter().map(|&player| Prose::player(document, player)).collect());
            prose!("{winners} shared the win in {game}, with {best} each.", winners, game, best)
        }
    }
}

fn what_the_change_did(games: &Games, before: &Contest, after: &Contest) -> Prose {
    if games.changed.as_ref().is_some_and(|changed| changed.distance(&games.original).is_zero()) {
        return prose!("No payoff had to change, so the two games were the same.");
    }
    let Some(target) = games.target else {
        let player = after.people[0];
        let scores = [before, after].map(|contest| contest.score(player));
        let [without, with] = scores.each_ref().map(|score| Numeral::among(score, &scores));
        let player = Prose::player(&games.document, player);
        return prose!(
            "With the change {player} scored {with}, against {without} without it.",
            player,
            with,
            without
        );
    };
    prose!(
        "With the change, {target} came up in {with} of the {rounds} rounds, against {without} without it.",
        target = Prose::profile(&games.document, target),
        with = after.times_played(target),
        rounds = ROUNDS,
        without = before.times_played(target)
    )
}
