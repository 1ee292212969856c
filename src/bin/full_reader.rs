//! The page's reader of every format, with the libraries for workbooks, HTML and code pages.

use wasm_bindgen::prelude::*;

/// What the file holds, or why it can't be read, as JSON.
#[wasm_bindgen]
pub fn read(data: &[u8]) -> String {
    game_changer::answer_for_any(data)
}

fn main() {}
