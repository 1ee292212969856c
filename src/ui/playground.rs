//! A playground, as the scripts in www/ mount it.

use sycamore::reactive::{RootHandle, create_root};
use wasm_bindgen::{JsCast, JsValue};

use super::page::page;
use super::runtime::App;
use crate::editor::share::Opened;
use crate::formats::relay;

/// One of the playgrounds on a page.
pub struct Playground {
    root: RootHandle,
    app: App,
}

impl Playground {
    /// Draws into `node`. `parameters` is as in a link; `data` is a file to open, in any format. If that
    /// [needs the reader](Self::needs_reader), `answer` is the reader's.
    pub fn new(
        node: web_sys::Element,
        host: JsValue,
        parameters: &str,
        data: Option<Vec<u8>>,
        answer: Option<String>,
    ) -> Self {
        console_error_panic_hook::set_once();
        let read = |data: Vec<u8>| {
            relay::without_the_reader(&data).unwrap_or_else(|| relay::from_json(&answer.unwrap_or_default()))
        };
        let file = data.map(read).map(Opened::from_contents);
        let root = create_root(|| {});
        let app = root.run_in(|| {
            let app = App::new(node.clone(), host.unchecked_into(), parameters, file);
            app.keep_recording();
            sycamore::web::render_in_scope(|| page(app), &node);
            app
        });
        Self { root, app }
    }

    /// Whether this file has to go to the reader's module before a playground can open it.
    pub fn needs_reader(data: &[u8]) -> bool {
        relay::without_the_reader(data).is_none()
    }

    /// Goes to another address, and says whether it could.
    pub fn open_link(&self, parameters: &str) -> bool {
        self.app.open_link(parameters)
    }

    /// To be called when another tab may have changed the saved games.
    pub fn look_at_the_shelf(&self) {
        self.app.look_at_the_shelf();
    }

    /// To be called when the page is hidden, after which it may be closed without a word.
    pub fn record(&self) {
        self.app.record();
    }

    /// To be called when the page closes.
    pub fn leave(&self) {
        self.app.leave_the_course_site();
    }

    /// Stops all work and removes every listener.
    pub fn destroy(self) {
        self.root.dispose();
    }
}
