//! Results into plain JavaScript objects, by way of JSON text.

use std::fmt::Write;

use js_sys::JSON;
use wasm_bindgen::JsValue;

use crate::formats::json::{self, indices, list, nested};
use crate::model::{Error, Number, Result, Shape};
use crate::{Analysis, Solution};

pub fn from_json(text: &str) -> Result<JsValue> {
    JSON::parse(text).map_err(|_| {
        Error::too_large("The answer is too large for JavaScript. Pass the payoffs as a Float64Array.")
    })
}

fn exact(number: &Number) -> String {
    format!("\"{number}\"")
}

pub fn solution(solution: &Solution) -> Result<JsValue> {
    let (shape, original) = (solution.problem.shape(), &solution.problem.game.payoffs);
    // A level is spelt once, however many entries land on it.
    let mut levels: Vec<Option<(Number, String)>> = vec![None; solution.levels.len()];
    let (dimensions, mut changes) = (shape.dimensions(), String::new());
    let payoffs = nested(&dimensions, |entry, payoffs| {
        let index = solution.chosen[entry] as usize;
        let (level, to) = levels[index]
            .get_or_insert_with(|| (solution.levels.get(index), exact(&solution.levels.get(index))));
        *payoffs += to;
        let (from, typed) = (original.get(entry), &solution.problem.document.payoffs[entry]);
        if from == *level {
            return;
        }
        changes += if changes.is_empty() { r#"{"entry":"# } else { r#",{"entry":"# };
        for (depth, step) in Shape::unflatten(entry, &dimensions).iter().enumerate() {
            changes.push(if depth == 0 { '[' } else { ',' });
            // Writing to a string can't fail.
            let _ = write!(changes, "{step}");
        }
        // Spelling a number takes longer than solving for it, and most were typed as we would spell them.
        let spelt = (!json::survives_as_a_float(typed)).then(|| from.to_string());
        changes.extend([r#"],"from":""#, spelt.as_deref().unwrap_or(typed), r#"","to":"#, to, "}"]);
    });
    let mut members = vec![
        ("target", json::target(shape, &solution.target)),
        ("cost", exact(solution.cost())),
        ("objective", exact(&solution.objective())),
        ("payoffs", payoffs),
        ("changes", format!("[{changes}]")),
    ];
    if let Some((lower_bound, optimal)) = &solution.bound {
        members.extend([("optimal", optimal.to_string()), ("lowerBound", exact(lower_bound))]);
    }
    from_json(&json::write(&members))
}

pub fn cost_map(shape: &Shape, costs: &[Option<Number>]) -> Result<JsValue> {
    from_json(&nested(shape.axes(), |cell, json| *json += &costs[cell].as_ref().map_or("null".into(), exact)))
}

pub fn analysis(analysis: &Analysis) -> Result<JsValue> {
    let fractions =
        |numbers: &Vec<Number>| list(numbers.iter().map(|number| json::string(&number.to_fraction())));
    let equilibria = analysis.equilibria.iter();
    let mut members = vec![
        (
            "equilibria",
            list(equilibria.clone().map(|equilibrium| list(equilibrium.strategies.iter().map(fractions)))),
        ),
        ("payoffs", list(equilibria.map(|equilibrium| fractions(&equilibrium.payoffs)))),
        ("components", list(analysis.components.iter().map(|component| indices(component)))),
        ("pureOnly", analysis.pure_only.to_string()),
    ];
    members.extend(analysis.value.iter().map(|value| ("value", json::string(&value.to_fraction()))));
    from_json(&json::write(&members))
}
