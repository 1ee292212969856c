//! Rounds of one game, played by people against learners or against each other.

use std::collections::HashMap;
use std::rc::Rc;

use super::games::Games;
use super::overlay::Overlay;
use super::snapshot::Version;
use crate::analysis::learning::Learners;
use crate::model::{Cell, Game, Number};

pub const ROUNDS: usize = 10;

/// A match is a contest in each of the two games. Each choice of people has its own, which waits while another
/// is played.
#[derive(Default)]
pub struct Matches {
    games: Option<Rc<Games>>,
    by_people: HashMap<Vec<usize>, Vec<Contest>>,
}

impl Matches {
    /// Starts every match afresh, unless they are of these games already. While the original game stays the same, so
    /// do its rounds.
    pub fn move_to(&mut self, games: &Rc<Games>, seed: u64) {
        if self.games.as_ref() == Some(games) {
            return;
        }
        let earlier = std::mem::replace(self, Self { games: Some(games.clone()), by_people: HashMap::new() });
        for people in (0..games.shape().players()).map(|seat| vec![seat]).chain([vec![0, 1]]) {
            self.restart(people, seed);
        }
        if earlier.games.is_some_and(|earlier| earlier.original == games.original) {
            for (people, mut contests) in earlier.by_people {
                self.by_people.entry(people).and_modify(|fresh| fresh[0] = contests.swap_remove(0));
            }
        }
    }

    pub fn restart(&mut self, people: Vec<usize>, seed: u64) {
        let Some(games) = &self.games else { return };
        let fresh =
            |&version: &Version| Contest::new(games.game(version), people.clone(), seed + version as u64);
        let contests = games.versions().iter().map(fresh).collect();
        self.by_people.insert(people, contests);
    }

    pub fn contest(&self, people: &[usize], version: Version) -> &Contest {
        &self.by_people[people][version as usize]
    }

    pub fn choose(&mut self, people: &[usize], version: Version, player: usize, action: usize) {
        if let Some(contests) = self.by_people.get_mut(people) {
            contests[version as usize].choose(player, action);
        }
    }
}

pub struct Contest {
    game: Game,
    /// The players who are people. The rest learn.
    pub people: Vec<usize>,
    /// What each player has chosen for this round, which stays hidden until all the people have.
    chosen: Vec<Option<usize>>,
    learners: Learners,
    pub played: Vec<Cell>,
}

impl Contest {
    pub fn new(game: &Game, people: Vec<usize>, seed: u64) -> Self {
        Self {
            game: game.clone(),
            people,
            chosen: vec![None; game.shape.players()],
            learners: Learners::new(&game.shape, seed),
            played: Vec::new(),
        }
    }

    pub fn is_over(&self) -> bool {
        self.played.len() == ROUNDS
    }

    pub fn awaits(&self, player: usize) -> bool {
        !self.is_over() && self.people.contains(&player) && self.chosen[player].is_none()
    }

    /// The round is played once the last person has chosen.
    pub fn choose(&mut self, player: usize, action: usize) {
        if !self.awaits(player) {
            return;
        }
        self.chosen[player] = Some(action);
        if !self.people.iter().any(|&person| self.awaits(person)) {
            self.played.push(self.learners.play_round(&self.game, &self.chosen));
            self.chosen.fill(None);
        }
    }

    pub fn payoff(&self, player: usize, cell: Cell) -> Number {
        self.game.payoff(player, cell)
    }

    pub fn score(&self, player: usize) -> Number {
        self.played.iter().map(|&cell| self.payoff(player, cell)).sum()
    }

    /// The players with the highest score.
    pub fn leaders(&self) -> Vec<usize> {
        let players = 0..self.game.shape.players();
        let highest = players.clone().map(|player| self.score(player)).max();
        players.filter(|&player| Some(self.score(player)) == highest).collect()
    }

    pub fn times_played(&self, cell: Cell) -> usize {
        self.played.iter().filter(|&&played| played == cell).count()
    }

    /// The best action that `player` could have taken in `cell` and what it pays, if that is more than they got.
    pub fn regret(&self, player: usize, cell: Cell) -> Option<(usize, Number)> {
        let shape = &self.game.shape;
        let pays = |action| (action, self.payoff(player, shape.with_action(cell, player, action)));
        let best = (0..shape.actions(player)).rev().map(pays).max_by(|one, other| one.1.cmp(&other.1));
        best.filter(|(_, payoff)| *payoff > self.payoff(player, cell))
    }

    /// The last round's cell, and how often each has been played.
    pub fn overlay(&self) -> Overlay {
        let tally = |&cell: &Cell| (cell, format!("{}×", self.times_played(cell)).into());
        Overlay {
            focus: self.played.last().copied().into_iter().collect(),
            badges: self.played.iter().map(tally).collect(),
            ..Overlay::default()
        }
    }
}
