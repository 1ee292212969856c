//! The module that draws the Equilibria and Play tabs.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Explorer(game_changer::Explorer);

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new(node: web_sys::Element, host: JsValue, playground: js_sys::Function) -> Self {
        Self(game_changer::Explorer::new(node, host, playground))
    }

    #[wasm_bindgen(js_name = setGames)]
    pub fn set_games(&self, games: Option<String>) {
        self.0.set_games(games);
    }

    #[wasm_bindgen(js_name = setView)]
    pub fn set_view(&self, tab: &str, side: &str) {
        self.0.set_view(tab, side);
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

fn main() {}
