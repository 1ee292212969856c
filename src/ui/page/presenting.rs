//! Present: entering and leaving it, and the presenter's keys.

use wasm_bindgen_futures::JsFuture;
use web_sys::KeyboardEvent;

use crate::editor::scene::Showing;
use crate::editor::state::Edit;
use crate::ui::dom::{El, find, step_out_of, target};
use crate::ui::kit::Arrow;
use crate::ui::runtime::{App, Dialog, TaskSlot};

/// A box that has been typed in gives the keys back after this pause, so that the next digit, which
/// may come minutes later, is a tab's and not the payoff's.
const TYPING_PAUSE_MS: u32 = 1500;
const TEXT_BOX: &str = "input:not([type=range]), textarea";

pub fn set_presenting(app: App, is_presenting: bool) {
    if is_presenting {
        // In full screen the browser keeps Esc to itself, and tells only that full screen has ended.
        let ended = JsFuture::from(app.host().enter_full_screen());
        app.tasks.full_screen.start(async move {
            if ended.await.is_ok() {
                set_presenting(app, false);
            }
        });
    } else {
        app.host().leave_full_screen();
        app.show(Showing::Answer);
    }
    leave_the_tab(app);
    app.is_presenting.set(is_presenting);
}

fn leave_the_tab(app: App) {
    app.playing.rewind();
    app.keeping_focus(|| app.is_tab_on_stage.set(false));
}

/// Hides the answer, so as to ask the class, or reveals it.
pub fn toggle_answer(app: App) {
    leave_the_tab(app);
    app.show(if app.scene().showing == Showing::Question { Showing::Answer } else { Showing::Question });
}

pub fn release_keys_after_typing(app: App, root: El) -> El {
    let releasing = TaskSlot::new();
    let root = root.on("keydown", move |_| releasing.cancel()).on("pointerdown", move |_| releasing.cancel());
    root.on("input", move |event| {
        if app.is_presenting.get() && target(&event, TEXT_BOX).is_some() {
            releasing.start(release_keys(app));
        }
    })
}

async fn release_keys(app: App) {
    app.host().wait(TYPING_PAUSE_MS).await;
    let scene = app.scene();
    let is_half_typed =
        scene.problem.is_none() || scene.judgement.as_ref().is_some_and(|judgement| judgement.cost.is_none());
    if app.is_presenting.get()
        && !is_half_typed
        && let Some(text_box) = find(&app.root(), "input:focus")
    {
        step_out_of(&text_box);
    }
}

/// Says whether the key meant anything. A closed menu doesn't get the keys: they would change its choice.
pub fn press(app: App, event: &KeyboardEvent) -> bool {
    let key = event.key();
    let root = app.root();
    let click = |selector| {
        if let Some(button) = find(&root, selector) {
            button.click();
        }
    };
    match (key.as_str(), target(event, TEXT_BOX)) {
        ("Escape", _) => set_presenting(app, false),
        ("PageDown", _) => click("[data-step=next]"),
        ("PageUp", _) => click("[data-step=back]"),
        ("Enter", Some(text_box)) => step_out_of(&text_box),
        (_, Some(_)) => return false,
        ("b" | "B", _) if !app.scene().is_exercise() => app.edit(Edit::Install(None)),
        ("h" | "H", _) if !app.scene().is_exercise() => toggle_answer(app),
        ("u" | "U", _) => app.undo(),
        ("q" | "Q", _) => app.dialog.set(Some(Dialog::QrCode)),
        ("0", _) => leave_the_tab(app),
        (digit, _) if let Ok(number) = digit.parse::<usize>() => {
            if let Some(&tab) = app.tabs(&app.scene()).get(number - 1) {
                app.keeping_focus(|| app.choose_tab(tab));
            }
        }
        _ if target(event, "[type=range]").is_some() => return false,
        _ => {
            let Some(arrow) = Arrow::from_key(&key) else { return false };
            return move_target(app, arrow) || target(event, "select").is_some();
        }
    }
    true
}

fn move_target(app: App, arrow: Arrow) -> bool {
    let scene = app.scene();
    let shape = scene.shape();
    let player = match arrow {
        Arrow::Up | Arrow::Down => 0,
        Arrow::Left | Arrow::Right => 1,
    };
    if scene.is_exercise()
        || scene.shows_just_the_game()
        || scene.document().mix().is_some()
        || player >= shape.players()
    {
        return false;
    }
    let cell = scene.leading_cell();
    let action = arrow.cycle(shape.action(cell, player), shape.actions(player));
    app.edit(Edit::Install(Some(scene.target_with(shape.with_action(cell, player, action)))));
    true
}
