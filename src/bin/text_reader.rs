//! The page's reader of Gambit files, and of tables in plain text, LaTeX and code. It also writes the exports.

use wasm_bindgen::prelude::*;

/// What the file holds, or why it can't be read, as JSON.
#[wasm_bindgen]
pub fn read(data: &[u8]) -> String {
    game_changer::answer_for_text(data)
}

/// An export's text, or why it can't be written, as JSON.
#[wasm_bindgen]
pub fn write(order: &[u8]) -> String {
    game_changer::answer_for_writing(order)
}

fn main() {}
