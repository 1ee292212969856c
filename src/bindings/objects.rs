//! The fields of JavaScript objects, errors included.

use js_sys::Reflect;
use wasm_bindgen::JsValue;

use crate::model::Error;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        set(&thrown, "code", &error.code().as_str().into());
        thrown.into()
    }
}

/// `undefined` if `object` is no object.
pub fn get(object: &JsValue, name: &str) -> JsValue {
    if object.is_object() {
        Reflect::get(object, &name.into()).unwrap_or_default()
    } else {
        JsValue::UNDEFINED
    }
}

pub fn set(object: &JsValue, name: &str, value: &JsValue) {
    // Setting a field of an object that we made can't fail.
    let _ = Reflect::set(object, &name.into(), value);
}
