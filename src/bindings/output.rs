//! Results into plain JavaScript objects.
//!
//! Results with a string for every payoff go by way of JSON text, which the engine parses in one call.
//! serde-wasm-bindgen, which makes a call for each value, builds the rest.

use std::borrow::Cow;
use std::cell::OnceCell;

use js_sys::{Float64Array, JSON};
use serde::Serialize;
use wasm_bindgen::JsValue;

use crate::analysis::{Correlated, Maximin};
use crate::api::{Analysis, FloatSolution};
use crate::formats::json::{Nested, TargetJson, survives_as_a_float};
use crate::install::Solution;
use crate::model::{Error, Level, Mix, Number, PerLevel, Result, Shape, unflatten};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SolutionObject<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<TargetJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mix: Option<Vec<Vec<String>>>,
    cost: String,
    objective: String,
    payoffs: Nested<&'a str>,
    changes: Vec<ChangeObject<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    optimal: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lower_bound: Option<String>,
}

#[derive(Serialize)]
struct ChangeObject<'a> {
    entry: Vec<usize>,
    from: Cow<'a, str>,
    to: &'a str,
}

pub fn solution(solution: &Solution) -> Result<JsValue> {
    let problem = &solution.problem;
    let shape = problem.shape();
    let dimensions = shape.dimensions();
    // Spelling a number takes longer than solving for it. So each level is spelt once, and an original
    // payoff not at all if it was typed as we would spell it.
    let levels: PerLevel<OnceCell<(Number, String)>> = vec![OnceCell::new(); solution.levels.len()].into();
    let text_of = |level: Level| {
        let number = solution.levels.get(level);
        let text = number.to_string();
        (number, text)
    };
    let mut payoffs = Vec::with_capacity(solution.chosen.len());
    let mut changes = Vec::new();
    for (entry, &level) in solution.chosen.iter_enumerated() {
        let (new, to) = levels[level].get_or_init(|| text_of(level));
        payoffs.push(to.as_str());
        let old = problem.game.payoffs.get(entry);
        if old != *new {
            let typed = problem.document.payoffs[entry].as_str();
            let from = if survives_as_a_float(typed) { typed.into() } else { old.to_string().into() };
            changes.push(ChangeObject { entry: unflatten(entry.index(), &dimensions), from, to });
        }
    }
    through_json(&SolutionObject {
        target: TargetJson::of(shape, &solution.target),
        mix: solution.target.mix().map(Mix::fractions),
        cost: solution.cost().to_string(),
        objective: solution.objective().to_string(),
        payoffs: Nested { dimensions, leaves: payoffs },
        changes,
        optimal: solution.proof.as_ref().map(|proof| proof.is_optimal),
        lower_bound: solution.proof.as_ref().map(|proof| proof.lower_bound.to_string()),
    })
}

pub fn cost_map(shape: &Shape, costs: &[Option<Number>]) -> Result<JsValue> {
    let leaves = costs.iter().map(|cost| cost.as_ref().map(Number::to_string)).collect();
    through_json(&Nested { dimensions: shape.axes().to_vec(), leaves })
}

#[derive(Serialize)]
struct FloatSolutionObject<'a> {
    target: &'a [usize],
    cost: f64,
    objective: f64,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    payoffs: Float64Array,
}

pub fn float_solution(solution: &FloatSolution, payoffs: Float64Array) -> Result<JsValue> {
    let FloatSolution { target, cost, objective, .. } = solution;
    value_by_value(&FloatSolutionObject { target, cost: *cost, objective: *objective, payoffs })
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct AnalysisObject<'a> {
    equilibria: Vec<Vec<Vec<String>>>,
    payoffs: Vec<Vec<String>>,
    components: &'a [Vec<usize>],
    pure_only: bool,
    complete: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pareto: Option<&'a [Vec<usize>]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    maximin: Option<Vec<MaximinObject>>,
}

#[derive(Serialize)]
struct MaximinObject {
    strategy: Vec<String>,
    value: String,
}

fn fractions(numbers: &[Number]) -> Vec<String> {
    numbers.iter().map(Number::to_fraction).collect()
}

pub fn analysis(analysis: &Analysis) -> Result<JsValue> {
    let equilibria = || analysis.equilibria.iter();
    let maximin =
        |one: &Maximin| MaximinObject { strategy: fractions(&one.strategy), value: one.value.to_fraction() };
    value_by_value(&AnalysisObject {
        equilibria: equilibria()
            .map(|equilibrium| equilibrium.strategies.iter().map(|strategy| fractions(strategy)).collect())
            .collect(),
        payoffs: equilibria().map(|equilibrium| fractions(&equilibrium.payoffs)).collect(),
        components: &analysis.components,
        pure_only: analysis.pure_only,
        complete: analysis.complete,
        value: analysis.value.as_ref().map(Number::to_fraction),
        pareto: analysis.pareto.as_deref(),
        maximin: analysis.maximin.as_ref().map(|all| all.iter().map(maximin).collect()),
    })
}

#[derive(Serialize)]
struct CorrelatedObject {
    distribution: Nested<String>,
    payoffs: Vec<String>,
}

pub fn correlated(shape: &Shape, equilibrium: &Correlated) -> Result<JsValue> {
    let distribution =
        Nested { dimensions: shape.axes().to_vec(), leaves: fractions(&equilibrium.distribution) };
    through_json(&CorrelatedObject { distribution, payoffs: fractions(&equilibrium.payoffs) })
}

fn value_by_value(result: &impl Serialize) -> Result<JsValue> {
    serde_wasm_bindgen::to_value(result).map_err(|_| too_large())
}

fn through_json(result: &impl Serialize) -> Result<JsValue> {
    parse_json(&serde_json::to_string(result).map_err(|_| too_large())?)
}

pub fn parse_json(text: &str) -> Result<JsValue> {
    JSON::parse(text).map_err(|_| too_large())
}

fn too_large() -> Error {
    Error::too_large("The answer is too large for JavaScript. Pass the payoffs as a Float64Array.")
}
