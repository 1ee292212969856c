//! The result as an element's `result` event carries it.

use serde::Serialize;

use super::snapshot::Scene;
use crate::formats::json::{self, TargetJson};
use crate::model::{Mix, Number};

#[derive(Serialize)]
struct Report {
    target: Option<TargetJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mix: Option<Vec<Vec<String>>>,
    cost: Option<String>,
    optimal: bool,
}

/// In JSON. In an exercise it is about the student's game, and keeps the answer back.
pub fn report(scene: &Scene) -> String {
    let (cost, optimal) = match (&scene.judgement, scene.visible_answer()) {
        (Some(judgement), _) => (judgement.cost.as_ref(), scene.is_solved_exercise()),
        (None, Some(answer)) => (Some(&answer.solution.cost), answer.solution.is_optimal()),
        (None, None) => (None, scene.is_solved_exercise()),
    };
    let target = scene.target().and_then(|target| TargetJson::of(scene.shape(), target));
    let mix = scene.problem.as_ref().and_then(|problem| problem.document.mix()).map(Mix::fractions);
    json::write(&Report { target, mix, cost: cost.map(Number::to_string), optimal })
}
