//! The `Float64Array` form of `solve` and `costMap`.

use js_sys::{Array, Float64Array, Object};
use wasm_bindgen::prelude::*;

use super::{get, input, set};
use crate::FloatProblem;
use crate::formats::json::Node;
use crate::model::{Concept, Error, Kind, Result, Rules, Shape, limits};

pub struct Input {
    shape: Shape,
    payoffs: Vec<f64>,
    omega: Vec<f64>,
    value: Option<Vec<f64>>,
    target: Option<Vec<usize>>,
    rules: Rules,
    concept: Concept,
}

impl Input {
    /// `None` unless the payoffs are a `Float64Array`.
    pub fn of(problem: &JsValue) -> Result<Option<Self>> {
        let payoffs = get(problem, "payoffs");
        if !payoffs.is_instance_of::<Float64Array>() {
            return Ok(None);
        }
        let header = Object::new();
        for name in ["kind", "shape", "target", "locked", "direction", "concept"] {
            set(&header, name, &get(problem, name));
        }
        let header = input::json(&header).unwrap_or_default();
        let fields = Node::object(&header)?;
        let (kind, concept) = (fields.kind()?, fields.concept()?);
        if kind == Kind::Markov || (kind == Kind::GeneralSum && concept == Concept::IteratedDominance) {
            return Err(Error::invalid(
                "Markov games and iterated dominance need nested payoffs, not a Float64Array.",
            ));
        }
        let shape = Shape::from_dimensions(kind, &fields.require("shape")?.indices()?)?;
        let value = Some(get(problem, "value")).filter(|value| !value.is_null_or_undefined());
        Ok(Some(Self {
            omega: floats("omega", &get(problem, "omega"), limits::LEVELS)?,
            payoffs: floats("payoffs", &payoffs, limits::ENTRIES)?,
            value: value.map(|value| floats("value", &value, limits::ENTRIES)).transpose()?,
            target: fields.get("target").map(|target| target.indices()).transpose()?,
            rules: fields.rules(&shape)?,
            concept,
            shape,
        }))
    }

    fn problem(&self) -> Result<FloatProblem<'_>> {
        let mut problem = FloatProblem::new(self.shape.clone(), &self.payoffs, &self.omega)?;
        problem.rules = self.rules.clone();
        if self.shape.kind() == Kind::GeneralSum {
            problem.goal = self.concept;
        }
        self.value.iter().try_fold(problem, |problem, value| problem.with_value(value))
    }

    pub fn solve(mut self) -> Result<JsValue> {
        let solution = self.problem()?.solve(self.target.as_deref())?;
        self.payoffs.iter_mut().zip(solution.payoffs()).for_each(|(slot, payoff)| *slot = payoff);
        let result = Object::new();
        set(
            &result,
            "target",
            &solution.target.iter().map(|&action| JsValue::from(action)).collect::<Array>(),
        );
        set(&result, "cost", &solution.cost.into());
        set(&result, "objective", &solution.objective.into());
        set(&result, "payoffs", &Float64Array::from(&self.payoffs[..]));
        Ok(result.into())
    }

    pub fn cost_map(self) -> Result<JsValue> {
        Ok(Float64Array::from(&self.problem()?.cost_map()?[..]).into())
    }
}

fn floats(name: &str, value: &JsValue, most: usize) -> Result<Vec<f64>> {
    let wrong_type = || {
        Error::invalid(format!(
            "With Float64Array payoffs, {name} must be a Float64Array or a flat list of numbers."
        ))
    };
    if get(value, "length").as_f64().is_some_and(|length| length > most as f64) {
        return Err(Error::too_large(format!("{name} has more than {most} numbers.")));
    }
    match value.dyn_ref::<Float64Array>() {
        // An array whose buffer was transferred away has no length, and can't be read at all.
        Some(array) if array.length() == 0 => Ok(Vec::new()),
        Some(array) => Ok(array.to_vec()),
        None => value
            .dyn_ref::<Array>()
            .and_then(|list| list.iter().map(|item| item.as_f64()).collect())
            .ok_or_else(wrong_type),
    }
}
