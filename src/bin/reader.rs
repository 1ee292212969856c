//! The page's reader of tables and Gambit files. `formats/relay.rs` says why it is a module of its own.

use wasm_bindgen::prelude::*;

/// What the file holds, or why it can't be read, as JSON.
#[wasm_bindgen]
pub fn read(data: &[u8]) -> String {
    game_changer::read_to_json(data)
}

/// Whether a copied table's plain text says all that its `html` does.
#[wasm_bindgen(js_name = isPlainTextEnough)]
pub fn is_plain_text_enough(html: &str) -> bool {
    game_changer::is_plain_text_enough(html)
}

fn main() {}
