//! A playground, as the scripts in www/ mount it.

use sycamore::reactive::{RootHandle, create_root};
use wasm_bindgen::{JsCast, JsValue};

use super::page::page;
use super::runtime::App;
use crate::editor::share::Opened;
use crate::formats::relay::{self, FirstLook};

/// One of the playgrounds on a page.
pub struct Playground {
    root: RootHandle,
    app: App,
}

impl Playground {
    /// Draws into `node`. `parameters` is as in a link; `data` is a file to open, in any format. If that
    /// [needs a reader](Self::reader_for), `answer` is the reader's.
    pub fn new(
        node: web_sys::Element,
        host: JsValue,
        parameters: &str,
        data: Option<Vec<u8>>,
        answer: Option<String>,
    ) -> Self {
        console_error_panic_hook::set_once();
        let contents = data.map(|data| match relay::first_look(&data) {
            FirstLook::Read(contents) => contents,
            FirstLook::Needs(_) => relay::hear(&answer.unwrap_or_default()),
        });
        let file = contents.map(Opened::from_contents);
        let root = create_root(|| {});
        let app = root.run_in(|| {
            let app = App::new(node.clone(), host.unchecked_into(), parameters, file);
            app.resume_work();
            sycamore::web::render_in_scope(|| page(app), &node);
            app
        });
        Self { root, app }
    }

    /// The module that has to read this file, unless the playground can.
    pub fn reader_for(data: &[u8]) -> Option<String> {
        let FirstLook::Needs(reader) = relay::first_look(data) else { return None };
        Some(reader.into())
    }

    /// Goes to another address, and says whether it could.
    pub fn open_link(&self, parameters: &str) -> bool {
        self.app.open_link(parameters)
    }

    /// To be called when another tab may have changed the saved games.
    pub fn look_at_the_shelf(&self) {
        self.app.look_at_the_shelf();
    }

    /// Stops all work and removes every listener.
    pub fn destroy(self) {
        self.root.dispose();
    }
}
