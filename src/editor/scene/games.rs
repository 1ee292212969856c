//! The original game and the changed one, as the Equilibria and Play tabs compare them.

use super::snapshot::{Scene, Version};
use crate::analysis::{Extent, NashList, Unlistable, all_or_some_equilibria};
use crate::model::{Cell, Document, Game, Goal, Number, Shape};

/// Two are equal if those tabs would show the same, whatever the title and the prices.
#[derive(PartialEq)]
pub struct Games {
    /// For its names.
    pub document: Document,
    pub original: Game,
    /// `None` if there is no answer, or it is kept back.
    pub changed: Option<Game>,
    /// What is installed in the changed game, unless that is a mix.
    pub target: Option<Cell>,
}

impl Games {
    /// `None` while the game can't be read.
    pub fn of(scene: &Scene) -> Option<Self> {
        let problem = scene.problem.as_ref()?;
        let answer = scene.visible_answer();
        Some(Self {
            document: Document { title: String::new(), ..problem.document.clone() },
            original: problem.game.clone(),
            changed: answer.map(|answer| answer.changed.game.clone()),
            target: answer.and_then(|answer| answer.solution.target.profile()),
        })
    }

    pub fn shape(&self) -> &Shape {
        &self.original.shape
    }

    /// The original alone, if there is no changed game.
    pub fn versions(&self) -> &'static [Version] {
        if self.changed.is_some() { &Version::BOTH } else { &[Version::Original] }
    }

    /// The original game stands in for a changed one that is missing.
    pub fn game(&self, version: Version) -> &Game {
        self.changed.as_ref().filter(|_| version == Version::Changed).unwrap_or(&self.original)
    }

    /// The version that is shown when the user has chosen `side`.
    pub fn on_show(&self, side: Version) -> Version {
        if self.changed.is_some() { side } else { Version::Original }
    }

    pub fn name(&self, version: Version) -> &'static str {
        if self.changed.is_some() { version.name() } else { "The game" }
    }

    /// A list is known to be complete, at any size, where the target is all that there can be.
    pub async fn equilibria(&self, version: Version) -> Result<NashList, Unlistable> {
        let mut list = all_or_some_equilibria(self.game(version)).await?;
        let is_target_alone = version == Version::Changed && leaves_one_equilibrium(self.document.goal());
        if is_target_alone && list.equilibria.len() == 1 {
            list.extent = Extent::Complete { components: vec![vec![0]] };
        }
        Ok(list)
    }

    /// The least and the greatest that `player` gets in either game, so that plots of both can share a scale.
    pub fn payoff_range(&self, player: usize) -> (Number, Number) {
        let in_game = |&version: &Version| {
            self.shape().cells().map(move |cell| self.game(version).payoff(player, cell))
        };
        let payoffs = || self.versions().iter().flat_map(in_game);
        (payoffs().min().unwrap_or_default(), payoffs().max().unwrap_or_default())
    }
}

fn leaves_one_equilibrium(goal: Goal) -> bool {
    match goal {
        Goal::SaddlePoint
        | Goal::UniqueNash
        | Goal::IteratedDominance
        | Goal::Dominant
        | Goal::MarkovPerfect
        | Goal::UniqueMix
        | Goal::ZeroSumMix => true,
        Goal::StrictNash | Goal::MixedEquilibrium => false,
    }
}
