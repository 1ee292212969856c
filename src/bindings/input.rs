//! JavaScript values into problems.
//!
//! They cross as JSON text: one native call costs far less than one call for each number, and a
//! float's shortest digits are what its author typed.

use js_sys::{Array, ArrayBuffer, JSON};
use wasm_bindgen::prelude::*;

use super::objects::get;
use crate::api::DEFAULT_WORK;
use crate::formats::json::{Fields, Node};
use crate::model::{Error, Number, Problem, Result, limits};

pub fn problem(value: &JsValue) -> Result<Problem> {
    let omega = get(value, "omega");
    for (name, field, most) in [
        ("payoffs", &get(value, "payoffs"), limits::ENTRIES),
        ("transitions", &get(value, "transitions"), limits::ENTRIES),
        ("omega", &omega, limits::LEVELS),
    ] {
        if size(field) > most {
            return Err(Error::too_large(format!("{name} has more than {most} numbers.")));
        }
    }
    let plain = (!ArrayBuffer::is_view(&omega)).then(|| json(value)).flatten();
    let text = plain.or_else(|| json_of_unusual_numbers(value));
    let text = text
        .ok_or_else(|| Error::invalid("A problem is a plain object with at least “kind” and “payoffs”."))?;
    Problem::from_json(&text)
}

/// The number of leaves in nested lists, going by their first items.
fn size(value: &JsValue) -> usize {
    let first = |list: &Array| list.get(0).dyn_into().ok();
    let lists = std::iter::successors(value.dyn_ref::<Array>().cloned(), first).take(limits::NESTING);
    lists.fold(1, |size, list| size.saturating_mul(list.length() as usize))
}

pub fn json(value: &JsValue) -> Option<String> {
    JSON::stringify(value).ok()?.as_string()
}

/// Slower, but it takes bigints and typed arrays.
fn json_of_unusual_numbers(value: &JsValue) -> Option<String> {
    let replace = |_key: JsValue, value: JsValue| match value.dyn_ref::<js_sys::BigInt>() {
        Some(integer) => integer.to_string(10).map_or(JsValue::NULL, JsValue::from),
        None if ArrayBuffer::is_view(&value) => Array::from(&value).into(),
        None => value,
    };
    let replacer = Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(replace);
    JSON::stringify_with_replacer(value, replacer.as_ref()).ok()?.as_string()
}

pub fn work_limit(options: &JsValue) -> Result<u64> {
    let limit = get(options, "workLimit");
    match limit.as_f64() {
        Some(limit) if limit >= 0.0 => Ok(limit as u64),
        None if limit.is_null_or_undefined() => Ok(DEFAULT_WORK),
        _ => Err(Error::invalid("workLimit must be a number, 0 or more.")),
    }
}

pub fn weights(options: &JsValue) -> Result<Option<Vec<Number>>> {
    let weights = get(options, "weights");
    if weights.is_null_or_undefined() {
        return Ok(None);
    }
    let not_a_list = || Error::invalid("weights must be a list, with a number for each player.");
    let text = format!(r#"{{"weights": {}}}"#, json_of_unusual_numbers(&weights).ok_or_else(not_a_list)?);
    let items = Fields::parse(&text)?.get("weights").ok_or_else(not_a_list)?.items()?;
    let read = |(item, index): (&Node, usize)| {
        item.text()?.parse().map_err(|error: Error| error.within(&format!("weights[{index}]")))
    };
    items.iter().zip(0..).map(read).collect::<Result<_>>().map(Some)
}
