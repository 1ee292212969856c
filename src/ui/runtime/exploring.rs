//! Fetching the explorer, and doing what it asks.

use std::rc::Rc;

use wasm_bindgen::JsValue;

use super::app::App;
use super::explorer_link::ExplorerState;
use crate::editor::explore::Request;
use crate::editor::scene::Frame;

impl App {
    pub fn load_explorer(self) {
        let state = self.explorer.state;
        if !matches!(state.get_clone_untracked(), ExplorerState::Absent) {
            return;
        }
        state.set(ExplorerState::Loading);
        let mount = move |is_loaded: JsValue| {
            state.set(if is_loaded.is_truthy() {
                let listener = self.store().lifetime.listener(move |request| self.hear_explorer(&request));
                ExplorerState::Mounted(self.host().mount_explorer(listener))
            } else {
                ExplorerState::Absent
            });
        };
        self.host().load_explorer(self.store().lifetime.callback(mount));
    }

    fn hear_explorer(self, request: &JsValue) {
        match Request::read(&request.as_string().unwrap_or_default()) {
            Ok(Request::Show(version)) => self.side.set(version),
            Ok(Request::Mark(version, overlay)) => {
                let frame = Frame::new(version, self.latest.get_clone_untracked().shape(), overlay);
                self.explorer.frames.update(|frames| frames[version as usize] = Some(Rc::new(frame)));
            }
            Err(error) => self.say(error.to_string()),
        }
    }
}
