//! Getting an export's text, which for most formats means waiting for the module that writes them.

use wasm_bindgen::JsValue;

use super::app::App;
use super::background::Lifetime;
use crate::api::hear_writing;
use crate::editor::scene::Version;
use crate::editor::share::export::{Draft, Export};
use crate::model::Result;

/// Its name in www/reader.js.
const WRITER: &str = "writer";

impl App {
    /// `done` is called now or later, unless `lifetime` has ended by then.
    pub fn export(
        self,
        export: Export,
        version: Version,
        lifetime: &Lifetime,
        done: Box<dyn FnOnce(Result<String>)>,
    ) {
        match export.draft(&self.scene(), version) {
            Ok(Draft::Order(order)) => {
                let heard =
                    move |answer: JsValue| done(hear_writing(&answer.as_string().unwrap_or_default()));
                self.host().ask_reader(
                    WRITER,
                    order.as_bytes(),
                    lifetime.callback(drop),
                    lifetime.callback(heard),
                );
            }
            Ok(Draft::Text(text)) => done(Ok(text)),
            Err(error) => done(Err(error)),
        }
    }

    /// Starts fetching the writer, so that it is there by the time that a format is chosen.
    pub fn fetch_writer(self) {
        let lifetime = &self.store().lifetime;
        self.host().ask_reader(WRITER, &[], lifetime.callback(drop), lifetime.callback(drop));
    }
}
