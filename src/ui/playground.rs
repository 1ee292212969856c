//! A playground, as the scripts in www/ mount it.

use sycamore::reactive::{RootHandle, create_root};
use wasm_bindgen::prelude::*;

use super::page::page;
use super::runtime::{App, Host};
use crate::editor::share::Opened;
use crate::formats;

/// Used by the scripts in www/, and no part of the public API.
#[wasm_bindgen]
pub struct Playground {
    root: RootHandle,
    app: App,
}

#[wasm_bindgen]
impl Playground {
    /// Draws into `node`. `parameters` is as in a link; `data` is a file to open, in any format. If that
    /// [takes the reader](Self::takes_the_reader), `answer` is the reader's.
    #[wasm_bindgen(constructor)]
    pub fn new(
        node: web_sys::Element,
        host: Host,
        parameters: &str,
        data: Option<Vec<u8>>,
        answer: Option<String>,
    ) -> Self {
        console_error_panic_hook::set_once();
        let file = answer.map(|answer| Opened::from_reader(&answer)).or_else(|| Opened::from_file(&data?));
        let root = create_root(|| {});
        let app = root.run_in(|| {
            let app = App::new(node.clone(), host, parameters, file);
            app.resume_work();
            sycamore::web::render_in_scope(|| page(app), &node);
            app
        });
        Self { root, app }
    }

    #[wasm_bindgen(js_name = takesTheReader)]
    pub fn takes_the_reader(data: &[u8]) -> bool {
        !formats::is_common(data)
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
