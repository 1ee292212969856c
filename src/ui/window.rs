//! The window onto a game that is too large to draw whole.

use sycamore::prelude::*;

use super::app::{App, Same};
use super::dom::{El, el, value};
use super::matrix::Outline;
use super::widgets::{hint, menu, option, select, text_input};
use crate::editor::{Prose, Scene, Viewport};

/// Which part to show, and the way to each change.
pub fn controls(app: App) -> View {
    app.keyed(
        move |scene| Outline::of(app, scene),
        |app, scene| {
            let viewport = app.viewport(scene);
            let axes = viewport.hidden_axes();
            let sizes = viewport.shape.axes().iter().map(usize::to_string).collect::<Vec<_>>().join("×");
            let pickers: Vec<El> = axes.iter().map(|&axis| picker(app, scene, &viewport, axis)).collect();
            let controls = || {
                el("div.row.window")
                    .child(hint(&format!("Part of a {sizes} game is shown.")))
                    .children(pickers)
                    .with(jump_to_change(app))
            };
            (!axes.is_empty()).then(controls)
        },
    )
}

fn picker(app: App, scene: &Scene, viewport: &Viewport, axis: usize) -> El {
    const MOST_CHOICES: usize = 200;
    let (names, shape, size) = (scene.document().names(), scene.shape(), viewport.page_size(axis));
    let (len, first, viewport) =
        (shape.axes()[axis], shape.coordinate(viewport.first_cell(), axis), viewport.clone());
    let owner = axis.checked_sub(shape.axis_of(0));
    let name = owner.map_or("State".into(), |player| names.player(player));
    let look_at =
        move |index: usize| app.keeping_focus(|| app.looking_at.set(Some(viewport.moved(axis, index))));
    let control = if len.div_ceil(size) <= MOST_CHOICES {
        let page = |start: usize| match size {
            1 => names.label(axis, start),
            _ => {
                format!("{} to {}", names.label(axis, start), names.label(axis, (start + size).min(len) - 1))
            }
        };
        select(
            &format!("Show {name}"),
            &(0..len).step_by(size).map(page).collect::<Vec<_>>(),
            move || first / size,
            move |page| look_at(page * size),
        )
    } else {
        let number = text_input("input.level")
            .attr("type", "number")
            .attr("min", "1")
            .attr("max", &len.to_string())
            .attr("step", &size.to_string());
        number
            .label(&format!("Show {name} from action"))
            .key(&name)
            .attr("value", &(first + 1).to_string())
            .on("change", move |event| look_at(value(&event).parse().unwrap_or(1usize).saturating_sub(1)))
    };
    el("label")
        .prose(&owner.map_or(name.as_str().into(), |player| Prose::tinted(player, &name)))
        .child(control)
}

fn jump_to_change(app: App) -> View {
    const MOST_LISTED: usize = 100;
    app.keyed(
        |scene| Same(scene.visible_answer().cloned()),
        |app, scene| {
            let (answer, original, names) =
                (scene.visible_answer()?, scene.original.as_ref()?, scene.document().names());
            let pushed: Vec<usize> = answer
                .changed
                .moved()
                .filter(|&(_, is_for_target)| is_for_target)
                .map(|(entry, _)| entry)
                .collect();
            let heading = format!(
                "Payoffs moved for the target: {}. Only rounded: {}.",
                pushed.len(),
                answer.changed.moved().count() - pushed.len()
            );
            let cells = scene.shape().cells();
            let target = option(&answer.solution.target[0].to_string(), "The target");
            let change = |&entry: &usize| {
                option(
                    &(entry % cells).to_string(),
                    &format!(
                        "{}: {} → {}",
                        names.entry(entry),
                        original.texts[entry],
                        answer.changed.texts[entry]
                    ),
                )
            };
            let go = move |cell: String| app.keeping_focus(|| app.looking_at.set(cell.parse().ok()));
            let changes = pushed.iter().take(MOST_LISTED).map(change);
            let jump = menu("Go to a change", el("option").text("Go to a change"), go)
                .child(target)
                .children(changes);
            Some(el("div.row").child(hint(&heading)).child(jump))
        },
    )
}
