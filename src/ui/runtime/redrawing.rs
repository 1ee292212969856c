//! When a view is drawn again: only once what it is built from has changed, or a moment late.

use std::rc::Rc;

use sycamore::prelude::*;

use super::host::Host;
use super::tasks::TaskSlot;
use crate::editor::scene::Scene;
use crate::ui::dom::{El, region};

/// Two frames: too short to be seen.
const LAG_MS: u32 = 33;

/// Compares by identity, for keys that would be slow to compare by value.
pub struct Same<T>(pub Option<Rc<T>>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

/// A view that is built anew when `key` changes, and for nothing that it reads as it is built.
pub fn per<K: Clone + PartialEq + 'static>(
    key: impl Fn() -> K + 'static,
    build: impl Fn(K) -> El + 'static,
) -> View {
    let key = create_selector(key);
    region(move || {
        let key = key.get_clone();
        untrack(|| build(key)).into()
    })
}

/// A view that is built anew when the `key` of `scenes` changes. `build` gets a signal that follows only the scenes
/// with its own key, so the view can index into the scene without fear as it is torn down.
pub fn keyed<K: PartialEq + 'static>(
    scenes: ReadSignal<Rc<Scene>>,
    key: impl Fn(&Scene) -> K + 'static,
    build: impl Fn(ReadSignal<Rc<Scene>>) -> Option<El> + 'static,
) -> View {
    let mut last_key = None;
    let mut generation = 0usize;
    let current = create_memo(move || {
        let scene = scenes.get_clone();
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
        let own_scenes = create_selector_with(follow, Rc::ptr_eq);
        untrack(|| build(own_scenes)).map(View::from).unwrap_or_default()
    })
}

/// Follows `scenes` a moment late, so that a keystroke's own frame has less to draw.
pub fn lagging(host: Host, scenes: ReadSignal<Rc<Scene>>) -> ReadSignal<Rc<Scene>> {
    let late = create_signal(scenes.get_clone_untracked());
    let is_due = create_signal(false);
    let catching_up = TaskSlot::new();
    create_effect(move || {
        let is_behind = !Rc::ptr_eq(&late.get_clone_untracked(), &scenes.get_clone());
        if is_behind && !is_due.replace_silent(true) {
            let host = host.clone();
            catching_up.start(async move {
                host.wait(LAG_MS).await;
                is_due.set_silent(false);
                late.set(scenes.get_clone());
            });
        }
    });
    *late
}

/// Keeps `signal` at `value` for as long as the view that is being built lasts, and then clears it.
pub fn while_in_view<T: Default>(signal: Signal<T>, value: impl Fn() -> T + 'static) {
    create_effect(move || signal.set(value()));
    on_cleanup(move || {
        // When the whole playground is removed, its signals go before its views.
        if signal.is_alive() {
            signal.set(T::default());
        }
    });
}
