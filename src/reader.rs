//! A wasm module of its own for the files that need large libraries, which the page fetches on first use.

use wasm_bindgen::prelude::*;

use crate::formats::table::TableOptions;
use crate::formats::{self, relay};

/// What a file holds, or why it can't be read, as `relay` writes it. No part of the public API.
#[wasm_bindgen]
pub fn read(data: &[u8]) -> String {
    relay::write(&formats::read(data, &TableOptions::default()))
}
