//! Present: entering and leaving it, and the presenter's keys.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use crate::editor::scene::Version;
use crate::editor::state::{Edit, PageView, Vantage};
use crate::ui::dom::{El, find, find_all, step_out_of, target};
use crate::ui::kit::Arrow;
use crate::ui::runtime::{App, Dialog, TaskSlot};

/// A box that has been typed in gives the keys back after this pause, so that the next digit, which
/// may come minutes later, is a view's and not the payoff's.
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
    }
    app.is_presenting.set(is_presenting);
}

/// Hides everything so as to ask the class, or reveals a little more.
pub fn next_stage(app: App) {
    let vantage = app.vantage();
    app.look_from(Vantage { stage: vantage.stage.next(), fold: None, ..vantage });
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
        // Many clickers send Space, which would otherwise press whichever button was clicked last.
        ("PageDown", _) | (" ", None) => step(&root, "next"),
        ("PageUp", _) => step(&root, "back"),
        ("Enter", Some(text_box)) => step_out_of(&text_box),
        (_, Some(_)) => return false,
        ("b" | "B", _) if is_choosing_a_target(app) => app.edit(Edit::Install(None)),
        ("h" | "H", _) if app.scene().has_stages() => next_stage(app),
        ("t" | "T", _) => next_part(&root),
        ("g" | "G", _) => {
            let other =
                if app.side.get() == Version::Original { Version::Changed } else { Version::Original };
            app.keeping_focus(|| app.side.set(other));
        }
        ("u" | "U", _) => app.undo(),
        ("q" | "Q", _) => app.dialog.set(Some(Dialog::QrCode)),
        ("1", _) => click("[data-view=change]"),
        ("2", _) => click("[data-view=analyse]"),
        ("3", _) => click("[data-view=practise]"),
        _ if target(event, "[type=range]").is_some() => return false,
        _ => {
            let Some(arrow) = Arrow::from_key(&key) else { return false };
            return move_target(app, arrow) || target(event, "select").is_some();
        }
    }
    true
}

/// Through the steps on show and, once they end, through the lesson's games.
fn step(root: &Element, way: &str) {
    let usable = |hook| find(root, &format!("[{hook}={way}]:not([aria-disabled=true])"));
    if let Some(button) = usable("data-step").or_else(|| usable("data-game")) {
        button.click();
    }
}

/// The next fold, topic or activity. After the last fold comes none.
fn next_part(root: &Element) {
    let parts = find_all(root, "[data-part]:not(.folds [hidden])");
    let is_open = |part: &Element| part.matches("[aria-pressed=true], [aria-expanded=true]") == Ok(true);
    let next = match parts.iter().position(is_open) {
        Some(open) if open + 1 < parts.len() => parts.get(open + 1),
        Some(last) if parts[last].has_attribute("aria-expanded") => parts.last(),
        Some(_) | None => parts.first(),
    };
    if let Some(part) = next {
        part.unchecked_ref::<HtmlElement>().click();
    }
}

fn is_choosing_a_target(app: App) -> bool {
    app.view(&app.scene()) == PageView::Change && !app.scene().is_exercise()
}

fn move_target(app: App, arrow: Arrow) -> bool {
    let scene = app.scene();
    let shape = scene.shape();
    let player = match arrow {
        Arrow::Up | Arrow::Down => 0,
        Arrow::Left | Arrow::Right => 1,
    };
    if !is_choosing_a_target(app) || scene.document().mix().is_some() || player >= shape.players() {
        return false;
    }
    let cell = scene.leading_cell();
    let action = arrow.cycle(shape.action(cell, player), shape.actions(player));
    app.edit(Edit::Install(Some(scene.target_with(shape.with_action(cell, player, action)))));
    true
}
