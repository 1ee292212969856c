//! The games that Analyse and Play work on. Each is equal to another if they would show the same of it, whatever the
//! title and the prices.

use super::snapshot::{Scene, Version};
use crate::analysis::{
    Extent, NashList, SymmetricMixes, Unlistable, all_or_some_equilibria, symmetric_mixes,
};
use crate::model::{Cell, Document, Game, Goal, Number, Shape};

impl Scene {
    /// The version that is shown when the user has `chosen` one. The original stands in for a missing answer.
    pub fn version_in_view(&self, chosen: Version) -> Version {
        if self.visible_answer().is_some() { chosen } else { Version::Original }
    }

    fn untitled(&self) -> Document {
        Document { title: String::new(), ..self.document().clone() }
    }
}

/// The one game that is being analysed.
#[derive(PartialEq)]
pub struct GameInView {
    /// For its names.
    pub document: Document,
    pub game: Game,
    /// Whether it was made so as to have just one equilibrium, which the checker has confirmed.
    has_one_equilibrium: bool,
}

pub struct Equilibria {
    pub list: NashList,
    /// In a symmetric game of three or more players. With two, they are in the list.
    pub symmetric: Option<SymmetricMixes>,
}

impl GameInView {
    /// `None` while the game can't be read.
    pub fn of(scene: &Scene, chosen: Version) -> Option<Self> {
        let version = scene.version_in_view(chosen);
        Some(Self {
            document: scene.untitled(),
            game: scene.game(version)?.game.clone(),
            has_one_equilibrium: version == Version::Changed
                && leaves_one_equilibrium(scene.document().goal()),
        })
    }

    pub fn shape(&self) -> &Shape {
        &self.game.shape
    }

    /// A list is known to be complete, at any size, where the target is all that there can be.
    pub async fn equilibria(&self) -> Result<Equilibria, Unlistable> {
        let mut list = all_or_some_equilibria(&self.game).await?;
        if self.has_one_equilibrium && list.equilibria.len() == 1 {
            list.extent = Extent::Complete { components: vec![vec![0]] };
        }
        let may_have_more = list.extent == Extent::PureOnly && self.shape().players() > 2;
        let symmetric = if may_have_more { symmetric_mixes(&self.game).await } else { None };
        Ok(Equilibria { list, symmetric })
    }

    /// The least and the greatest that `player` gets.
    pub fn payoff_range(&self, player: usize) -> (Number, Number) {
        let payoffs = || self.shape().cells().map(|cell| self.game.payoff(player, cell));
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

/// The original game and the changed one, which are played in turn.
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
        let answer = scene.visible_answer();
        Some(Self {
            document: scene.untitled(),
            original: scene.problem.as_ref()?.game.clone(),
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

    pub fn name(&self, version: Version) -> &'static str {
        if self.changed.is_some() { version.name() } else { "The game" }
    }
}
