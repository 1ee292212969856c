//! The playground's views. They draw the editor's scene and send it edits.
//!
//! A playground is a component with no global state and no ids, since a course page may hold several.

mod app;
mod background;
mod cards;
mod dialogs;
mod dom;
mod header;
mod host;
mod markov;
mod matrix;
mod notices;
mod omega;
mod page;
mod presenting;
mod result;
mod selection;
mod shortcuts;
mod shown_grid;
mod store;
mod tabs;
mod typed_grid;
mod widgets;
mod window;

use sycamore::reactive::{RootHandle, create_root};
use wasm_bindgen::prelude::*;

use app::App;
use host::Host;

/// Used by the scripts in www/, and no part of the public API.
#[wasm_bindgen]
pub struct Playground {
    root: RootHandle,
    app: App,
}

#[wasm_bindgen]
impl Playground {
    /// Draws into `node`. `parameters` is as in a link; `data` is a file to open, in any format.
    #[wasm_bindgen(constructor)]
    pub fn new(node: web_sys::Element, host: Host, parameters: &str, data: Option<Vec<u8>>) -> Self {
        console_error_panic_hook::set_once();
        let root = create_root(|| {});
        let app = root.run_in(|| {
            let app = App::new(node.clone(), host, parameters, data);
            sycamore::web::render_in_scope(|| page::page(app), &node);
            app
        });
        Self { root, app }
    }

    /// Opens the game in a link, if it holds one.
    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, parameters: &str) {
        self.app.open_link(parameters);
    }

    /// Stops all work and removes every listener.
    pub fn destroy(self) {
        self.root.dispose();
    }
}
