//! What a playground keeps of its explorer, the module that draws the Equilibria and Play tabs.

use std::rc::Rc;

use sycamore::prelude::*;

use super::host::MountedExplorer;
use crate::editor::scene::{Frame, Version};

#[derive(Clone)]
pub enum ExplorerState {
    /// It hasn't been needed yet, or couldn't be fetched.
    Absent,
    Loading,
    Mounted(MountedExplorer),
}

#[derive(Clone, Copy)]
pub struct ExplorerLink {
    pub state: Signal<ExplorerState>,
    /// What it has laid over each game's grid.
    pub(super) frames: Signal<[Option<Rc<Frame>>; Version::ALL.len()]>,
}

impl ExplorerLink {
    /// The explorer ends with this view.
    pub(super) fn new() -> Self {
        let state = create_signal(ExplorerState::Absent);
        on_cleanup(move || {
            if let ExplorerState::Mounted(explorer) = state.get_clone_untracked() {
                explorer.destroy();
            }
        });
        Self { state, frames: create_signal(Default::default()) }
    }
}
