//! The JavaScript API. `types.d.ts` documents it.

mod floats;
mod input;
mod output;

use js_sys::{Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::model::{Error, Result};
use crate::{TableOptions, api};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        set(&thrown, "code", &error.code().as_str().into());
        thrown.into()
    }
}

/// `undefined` if `object` is no object.
fn get(object: &JsValue, name: &str) -> JsValue {
    if object.is_object() {
        Reflect::get(object, &name.into()).unwrap_or_default()
    } else {
        JsValue::UNDEFINED
    }
}

fn set(object: &JsValue, name: &str, value: &JsValue) {
    // Setting a field of an object that we made can't fail.
    let _ = Reflect::set(object, &name.into(), value);
}

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(skip_typescript)]
pub fn solve(problem: &JsValue, options: &JsValue) -> Result<JsValue> {
    match floats::Input::of(problem)? {
        Some(input) => input.solve(),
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
pub fn analyze(problem: &JsValue) -> Result<JsValue> {
    output::analysis(&api::analyze(&input::problem(problem)?)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn parse(data: &JsValue, file_name: &JsValue, options: &JsValue) -> Result<JsValue> {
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
    let problem = api::parse_with(&bytes, &table).map_err(|error| match file_name.as_string() {
        Some(name) => error.within(&name),
        None => error,
    })?;
    output::from_json(&api::format(&problem, crate::Format::Json)?)
}

#[wasm_bindgen(skip_typescript)]
pub fn format(problem: &JsValue, name: &JsValue, options: &JsValue) -> Result<String> {
    let (problem, format) = (input::problem(problem)?, name.as_string().unwrap_or_default().parse()?);
    if get(options, "changed").is_truthy() {
        api::format_changed(&api::solve_within(&problem, input::work_limit(options)?)?, format)
    } else {
        api::format(&problem, format)
    }
}
