//! The page's reader of tables in plain text, LaTeX and code.

use wasm_bindgen::prelude::*;

/// What the file holds, or why it can't be read, as JSON.
#[wasm_bindgen]
pub fn read(data: &[u8]) -> String {
    game_changer::answer_for_text(data)
}

fn main() {}
