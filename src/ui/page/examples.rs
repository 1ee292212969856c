//! The menu of examples, which also shows the open game's title.

use crate::editor::explain::dialogs::notices;
use crate::editor::library::{self, Shelf};
use crate::ui::dom::{El, el, input, set_text};
use crate::ui::kit::{example_groups, menu, option};
use crate::ui::runtime::App;

pub fn examples(app: App) -> El {
    let [classics, others @ ..] = example_groups();
    let heading = el("option").verbatim();
    let heading_node = heading.node();
    menu("Examples", heading, move |name| app.open_example(&name))
        .attr("class", "examples")
        .child(classics.child(option(library::RANDOM, library::RANDOM_TITLE)))
        .children(others)
        .live(move |menu| {
            let session = app.scene().session.clone();
            let is_in_a_lesson = app.place.with(Option::is_some);
            let example =
                library::origin(&session).filter(|example| example.shelf != Shelf::Course && !is_in_a_lesson);
            match example {
                Some(_) => set_text(&heading_node, &notices::edited_example(session.title())),
                None => set_text(&heading_node, session.title()),
            }
            // An example keeps its note until its game is edited.
            let unedited = example.filter(|_| !session.note.is_empty());
            input(menu).set_value(unedited.map_or("", |example| example.name));
        })
}
