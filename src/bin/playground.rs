//! The playground's module. What it exports is here and not in the library, so that the reader's module,
//! which is built from the same library, goes without it.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Playground(game_changer::Playground);

#[wasm_bindgen]
impl Playground {
    #[wasm_bindgen(constructor)]
    pub fn new(
        node: web_sys::Element,
        host: JsValue,
        parameters: &str,
        data: Option<Vec<u8>>,
        answer: Option<String>,
    ) -> Self {
        Self(game_changer::Playground::new(node, host, parameters, data, answer))
    }

    #[wasm_bindgen(js_name = needsReader)]
    pub fn needs_reader(data: &[u8]) -> bool {
        game_changer::Playground::needs_reader(data)
    }

    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, parameters: &str) -> bool {
        self.0.open_link(parameters)
    }

    #[wasm_bindgen(js_name = lookAtTheShelf)]
    pub fn look_at_the_shelf(&self) {
        self.0.look_at_the_shelf();
    }

    pub fn record(&self) {
        self.0.record();
    }

    pub fn leave(&self) {
        self.0.leave();
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

fn main() {}
