//! Starting a game from a template.

use sycamore::prelude::*;

use crate::editor::library::templates::{Parameter, TEMPLATES, Template};
use crate::editor::scene::Version;
use crate::ui::dom::{El, el, find_all, input, region};
use crate::ui::kit::{labelled, select_for, text_input};
use crate::ui::runtime::App;

pub fn content(app: App) -> El {
    let chosen = create_signal(0);
    let titles = TEMPLATES.iter().map(|template| template.title).enumerate();
    el("div.stack")
        .child(labelled("Start from", select_for(chosen, "Start from", titles)))
        .with(region(move || form(app, &TEMPLATES[chosen.get()]).into()))
}

fn form(app: App, template: &'static Template) -> El {
    let failure = create_signal(String::new());
    let parameter = |Parameter { name, range, usual }: &Parameter| {
        let control = text_input("input.level")
            .attr("type", "number")
            .attr("min", &range.start().to_string())
            .attr("max", &range.end().to_string())
            .attr("value", &usual.to_string());
        labelled(name, control)
    };
    // Our own message names the parameter and its range.
    let form = el("form.stack").flag("novalidate", true);
    let node = form.node();
    form.child(el("p").text(template.rules))
        .child(el("div.row.parameters").children(template.parameters.iter().map(parameter)))
        .child(el("p.error").attr("role", "alert").live_text(move || failure.get_clone()))
        .child(el("div").child(el("button.primary").text("Create")))
        .on("submit", move |event| {
            event.prevent_default();
            let typed: Vec<String> =
                find_all(&node, "input").iter().map(|control| input(control).value()).collect();
            match template.game(&typed) {
                Ok(session) => {
                    app.add(session, None);
                    app.side.set(Version::Original);
                }
                Err(error) => failure.set(error.to_string()),
            }
        })
}
