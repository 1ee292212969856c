//! The functions that the package exports.

use js_sys::{Array, Object, Uint8Array};
use wasm_bindgen::prelude::*;

use super::objects::{get, set};
use super::{floats, input, output};
use crate::api;
use crate::formats::table::TableOptions;
use crate::formats::{Format, Readings};
use crate::model::{Error, Problem, Result};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(skip_typescript)]
pub fn solve(problem: &JsValue, options: &JsValue) -> Result<JsValue> {
    let into = floats::into(options)?;
    match floats::Input::of(problem)? {
        Some(input) => input.solve(into),
        None if into.is_some() => Err(Error::invalid("into needs payoffs that are a Float64Array too.")),
        None => output::solution(&api::solve_within(&input::problem(problem)?, input::work_limit(options)?)?),
    }
}

#[wasm_bindgen(js_name = costMap, skip_typescript)]
pub fn cost_map(problem: &JsValue, options: &JsValue) -> Result<JsValue> {
    if let Some(input) = floats::Input::of(problem)? {
        return input.cost_map();
    }
    let problem = input::problem(problem)?;
    output::cost_map(problem.shape(), &api::cost_map_within(&problem, input::work_limit(options)?)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn analyze(problem: &JsValue, options: &JsValue) -> Result<JsValue> {
    let analyze = if get(options, "partial").is_truthy() { api::analyze_partial } else { api::analyze };
    output::analysis(&analyze(&input::problem(problem)?)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn correlated(problem: &JsValue, options: &JsValue) -> Result<JsValue> {
    let problem = input::problem(problem)?;
    let find = if get(options, "coarse").is_truthy() { api::coarse_correlated } else { api::correlated };
    output::correlated(problem.shape(), &find(&problem, input::weights(options)?.as_deref())?)
}

#[wasm_bindgen(skip_typescript)]
pub fn parse(data: &JsValue, file_name: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let bytes = match data.dyn_ref::<Uint8Array>() {
        Some(bytes) => bytes.to_vec(),
        None => {
            data.as_string().ok_or_else(|| Error::invalid("parse needs a string or a Uint8Array."))?.into()
        }
    };
    let mut table = TableOptions::default();
    for option in ["delimiter", "comma", "names"] {
        if let Some(value) = get(options, option).as_string() {
            table = table.with(option, &value)?;
        }
    }
    let in_file = |error: Error| match file_name.as_string() {
        Some(name) => error.within(&name),
        None => error,
    };
    let as_object = |document| {
        let problem = Problem::new(document).map_err(in_file)?;
        output::parse_json(&api::format(&problem, Format::Json)?)
    };
    let Readings { mut options, doubt } = api::read(&bytes, &table).map_err(in_file)?;
    let Some(doubt) = doubt else { return Ok(as_object(options.swap_remove(0).document)?) };
    let readings = Array::new();
    for reading in options {
        let object = JsValue::from(Object::new());
        set(&object, "description", &reading.description.into());
        set(&object, "problem", &as_object(reading.document)?);
        readings.push(&object);
    }
    let thrown = JsValue::from(in_file(doubt));
    set(&thrown, "readings", &readings);
    Err(thrown)
}

#[wasm_bindgen(skip_typescript)]
pub fn format(problem: &JsValue, name: &JsValue, options: &JsValue) -> Result<String> {
    let problem = input::problem(problem)?;
    let format = name.as_string().unwrap_or_default().parse()?;
    if get(options, "changed").is_truthy() {
        api::format_changed(&api::solve_within(&problem, input::work_limit(options)?)?, format)
    } else {
        api::format(&problem, format)
    }
}
