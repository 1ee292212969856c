//! The games that are studied, and how they cross as JSON from the playground's module to the explorer's.

use serde::Serialize;

use crate::analysis::{Extent, NashList, Unlistable, all_or_some_equilibria};
use crate::editor::scene::{Scene, Version};
use crate::formats::json::{self, DocumentJson, Fields, Node};
use crate::model::{Cell, Document, Game, Goal, Number, Problem, Result, Shape, Target};

pub struct Exhibit {
    /// For its names.
    pub document: Document,
    pub original: Game,
    /// `None` if there is no answer, or it is kept back.
    pub changed: Option<Game>,
    /// What is installed in the changed game, unless that is a mix.
    pub target: Option<Cell>,
    /// Whether the changed game was checked to have no equilibrium but the target.
    is_target_alone: bool,
}

impl Exhibit {
    /// `None` while the game can't be read.
    pub fn write(scene: &Scene) -> Option<String> {
        #[derive(Serialize)]
        struct Games<'a> {
            original: DocumentJson<'a>,
            changed: Option<DocumentJson<'a>>,
        }
        let changed = scene.visible_answer().map(|answer| answer.solution.changed());
        Some(json::write(&Games {
            original: DocumentJson::of(&scene.problem.as_ref()?.document),
            changed: changed.as_ref().map(|changed| DocumentJson::of(&changed.document)),
        }))
    }

    pub fn read(text: &str) -> Result<Self> {
        let fields = Fields::parse(text)?;
        let problem = |node: Node| Problem::new(json::read_document(&node.fields()?)?);
        let Problem { document, game, .. } = problem(fields.require("original")?)?;
        let changed = fields.get("changed").map(problem).transpose()?;
        let target = changed.as_ref().and_then(|changed| changed.document.target.as_ref());
        Ok(Self {
            document,
            original: game,
            target: target.and_then(Target::profile),
            is_target_alone: changed
                .as_ref()
                .is_some_and(|changed| leaves_one_equilibrium(changed.document.goal())),
            changed: changed.map(|changed| changed.game),
        })
    }

    pub fn shape(&self) -> &Shape {
        &self.original.shape
    }

    /// Those that there are.
    pub fn versions(&self) -> &'static [Version] {
        if self.changed.is_some() { &Version::ALL } else { &[Version::Original] }
    }

    /// The original game stands in for a changed one that is missing.
    pub fn game(&self, version: Version) -> &Game {
        self.changed.as_ref().filter(|_| version == Version::Changed).unwrap_or(&self.original)
    }

    pub fn name(&self, version: Version) -> &'static str {
        if self.changed.is_some() { version.name() } else { "The game" }
    }

    /// A list is known to be complete, at any size, where the target is all that there can be.
    pub async fn equilibria(&self, version: Version) -> Result<NashList, Unlistable> {
        let mut list = all_or_some_equilibria(self.game(version)).await?;
        if version == Version::Changed && self.is_target_alone && list.equilibria.len() == 1 {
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
