//! The menu of examples, which also shows the open game's title.

use sycamore::prelude::*;

use crate::editor::explain::dialogs::notices;
use crate::editor::explain::practise::exercise;
use crate::editor::library::{self, Example, Shelf};
use crate::ui::dom::{El, el, input, region, set_text};
use crate::ui::kit::{menu, option};
use crate::ui::runtime::App;

pub fn examples(app: App) -> El {
    let is_solved = create_selector(move || app.scene().is_solved_exercise().then(|| app.scene().session.id));
    let solved = create_selector(move || {
        // A mark comes only with a solved scene, a restored file or another tab's write.
        is_solved.track();
        app.shelf.track();
        app.host().solved_exercises()
    });
    let course = region(move || {
        let solved = solved.get_clone();
        let lesson = |(position, lesson): (usize, &Example)| {
            option(lesson.name, &exercise::listed(position, lesson.session.title(), lesson.is_among(&solved)))
        };
        el("optgroup")
            .attr("label", "Exercises")
            .children(library::on_shelf(Shelf::Course).enumerate().map(lesson))
            .into()
    });
    let heading = el("option").verbatim();
    let heading_node = heading.node();
    menu("Examples", heading, move |name| app.open_example(&name))
        .attr("class", "examples")
        .child(shipped("Classics", Shelf::Classics).child(option(library::RANDOM, library::RANDOM_TITLE)))
        .child(shipped("The designer's rules", Shelf::Rules))
        .child(shipped("Mixed equilibria", Shelf::Mixes))
        .child(shipped("Markov games", Shelf::Markov))
        .with(course)
        .live(move |menu| {
            let session = app.scene().session.clone();
            // Redrawing the options moves the selection.
            solved.track();
            let example = library::origin(&session).filter(|example| example.shelf != Shelf::Course);
            match example {
                Some(_) => set_text(&heading_node, &notices::edited_example(session.title())),
                None => set_text(&heading_node, session.title()),
            }
            // An example keeps its note until its game is edited.
            let unedited = example.filter(|_| !session.note.is_empty());
            input(menu).set_value(unedited.map_or("", |example| example.name));
        })
}

fn shipped(label: &str, shelf: Shelf) -> El {
    let options = library::on_shelf(shelf).map(|example| option(example.name, example.session.title()));
    el("optgroup").attr("label", label).children(options)
}
