//! What the playground asks of the page around it. www/host.js provides it, and says more.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method, getter, js_name = ownsDocument)]
    pub fn owns_document(this: &Host) -> bool;
    #[wasm_bindgen(method, getter, js_name = pageUrl)]
    pub fn page_url(this: &Host) -> String;
    #[wasm_bindgen(method, getter, js_name = scriptUrl)]
    pub fn script_url(this: &Host) -> Option<String>;

    #[wasm_bindgen(method)]
    pub fn recall(this: &Host) -> Option<String>;
    #[wasm_bindgen(method)]
    pub fn remember(this: &Host, work: &str) -> bool;
    #[wasm_bindgen(method, js_name = savedNames)]
    pub fn saved_names(this: &Host) -> Vec<String>;
    #[wasm_bindgen(method)]
    pub fn load(this: &Host, name: &str) -> Option<String>;
    #[wasm_bindgen(method)]
    pub fn save(this: &Host, name: &str, text: Option<&str>);

    #[wasm_bindgen(method)]
    pub fn defer(this: &Host, callback: JsValue);
    #[wasm_bindgen(method)]
    pub fn report(this: &Host, result: &str);
    #[wasm_bindgen(method)]
    pub fn present(this: &Host, is_presenting: bool);
    #[wasm_bindgen(method)]
    pub fn download(this: &Host, name: &str, text: &str);
    #[wasm_bindgen(method, js_name = downloadStandalone)]
    pub fn download_standalone(this: &Host, name: &str, start: &str, done: JsValue);
    #[wasm_bindgen(method)]
    pub fn print(this: &Host, html: &str);
    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &str, done: JsValue);
    #[wasm_bindgen(method)]
    pub fn compress(this: &Host, text: &str, done: JsValue);
    #[wasm_bindgen(method, js_name = readFile)]
    pub fn read_file(this: &Host, event: &web_sys::Event, done: JsValue) -> bool;
    #[wasm_bindgen(method, js_name = solveProgram)]
    pub fn solve_program(this: &Host, program: &str, done: JsValue) -> js_sys::Function;
}

#[wasm_bindgen]
extern "C" {
    /// Milliseconds, for measuring.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}
