//! The result as an element's `result` event carries it.

use serde::Serialize;

use super::snapshot::Scene;
use crate::formats::json::{self, TargetJson};
use crate::model::Number;

#[derive(Serialize)]
struct Report {
    target: Option<TargetJson>,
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
    let target = scene.target().map(|target| TargetJson::of(scene.shape(), target));
    json::write(&Report { target, cost: cost.map(Number::to_string), optimal })
}
