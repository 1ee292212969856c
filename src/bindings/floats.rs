//! The `Float64Array` form of `solve` and `costMap`.

use js_sys::{Array, Float64Array, Object};
use wasm_bindgen::prelude::*;

use super::objects::{get, set};
use super::{input, output};
use crate::api::{FloatProblem, require_length};
use crate::formats::json::{Fields, read_concept, read_kind, read_rules};
use crate::model::{Concept, Error, Result, Rules, Shape, limits};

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
        if !get(problem, "mix").is_null_or_undefined() {
            return Err(Error::invalid("A mix needs nested payoffs, not a Float64Array."));
        }
        let header = Object::new();
        for name in ["kind", "shape", "target", "locked", "direction", "concept"] {
            set(&header, name, &get(problem, name));
        }
        let header = input::json(&header).unwrap_or_default();
        let fields = Fields::parse(&header)?;
        let kind = read_kind(&fields)?;
        let concept = read_concept(&fields, Concept::default())?;
        // A goal that floats can't have is refused before anything is said about the shape.
        FloatProblem::order_goal(kind, concept)?;
        let shape = Shape::from_dimensions(kind, &fields.require("shape")?.indices()?)?;
        let value = Some(get(problem, "value")).filter(|value| !value.is_null_or_undefined());
        Ok(Some(Self {
            omega: floats("omega", &get(problem, "omega"), limits::LEVELS)?,
            payoffs: floats("payoffs", &payoffs, limits::ENTRIES)?,
            value: value.map(|value| floats("value", &value, limits::ENTRIES)).transpose()?,
            target: fields.get("target").map(|target| target.indices()).transpose()?,
            rules: read_rules(&fields, &shape)?,
            concept,
            shape,
        }))
    }

    fn problem(&self) -> Result<FloatProblem<'_>> {
        let problem = FloatProblem::new(
            self.shape.clone(),
            &self.payoffs,
            &self.omega,
            self.rules.clone(),
            self.concept,
        )?;
        match &self.value {
            Some(value) => problem.with_value(value),
            None => Ok(problem),
        }
    }

    pub fn solve(mut self, into: Option<Float64Array>) -> Result<JsValue> {
        if let Some(into) = &into {
            require_length("into", into.length() as usize, self.shape.entry_count())?;
        }
        let solution = self.problem()?.solve(self.target.as_deref())?;
        // The originals' memory serves for the changed payoffs.
        solution.write_payoffs(&mut self.payoffs)?;
        let payoffs = match into {
            Some(into) => {
                into.copy_from(&self.payoffs);
                into
            }
            None => Float64Array::from(&self.payoffs[..]),
        };
        output::float_solution(&solution, payoffs)
    }

    pub fn cost_map(self) -> Result<JsValue> {
        Ok(Float64Array::from(&self.problem()?.cost_map()?[..]).into())
    }
}

/// The array that `options` offer for the changed payoffs.
pub fn into(options: &JsValue) -> Result<Option<Float64Array>> {
    let into = Some(get(options, "into")).filter(|into| !into.is_null_or_undefined());
    into.map(JsCast::dyn_into).transpose().map_err(|_| Error::invalid("into must be a Float64Array."))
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
