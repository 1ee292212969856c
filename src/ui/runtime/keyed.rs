//! Views that are built anew only when what they are built from changes.

use std::rc::Rc;

use sycamore::prelude::*;

use super::app::App;
use crate::editor::scene::Scene;
use crate::ui::dom::{El, region};

/// Compares by identity, for keys that would be slow to compare by value.
pub struct Same<T>(pub Option<Rc<T>>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl App {
    /// A view that is built anew only when `key` changes. The `App` that `build` gets never shows it a
    /// scene with another key, so the view can index into the scene without fear as it is torn down.
    pub fn keyed<K: PartialEq + 'static>(
        self,
        key: impl Fn(&Scene) -> K + 'static,
        build: impl Fn(Self, &Scene) -> Option<El> + 'static,
    ) -> View {
        let mut last_key = None;
        let mut generation = 0usize;
        let current = create_memo(move || {
            let scene = self.scene();
            let key = Some(key(&scene));
            if key != last_key {
                generation += 1;
            }
            last_key = key;
            (generation, scene)
        });
        let generation = create_selector(move || current.with(|(generation, _)| *generation));
        region(move || {
            let own = generation.get();
            let (_, mut last) = current.get_clone_untracked();
            let follow = move || {
                let (generation, scene) = current.get_clone();
                if generation == own {
                    last = scene;
                }
                last.clone()
            };
            let mut app = self;
            app.scene = create_selector_with(follow, Rc::ptr_eq);
            untrack(|| build(app, &app.scene())).map(View::from).unwrap_or_default()
        })
    }
}
