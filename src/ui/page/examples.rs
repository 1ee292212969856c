//! The menu of examples and of the user's own games, which also shows the open game's title.

use sycamore::prelude::*;

use crate::editor::explain::{exercise, notices};
use crate::editor::library::{self, Example, Shelf};
use crate::editor::state::{ListedGame, Whereabouts};
use crate::ui::dom::{El, el, input, region, set_text};
use crate::ui::kit::{menu, option};
use crate::ui::runtime::App;

pub fn examples(app: App) -> El {
    let solved = create_selector(move || {
        // An exercise is solved only along with a change of scene.
        app.scene().is_solved_exercise().then(|| app.scene().session.id)
    });
    let course = region(move || {
        solved.track();
        let solved = app.host().solved_exercises();
        let lesson = |(position, lesson): (usize, &Example)| {
            option(lesson.name, &exercise::listed(position, lesson.session.title(), lesson.is_among(&solved)))
        };
        el("optgroup")
            .attr("label", "Exercises")
            .children(library::on_shelf(Shelf::Course).enumerate().map(lesson))
            .into()
    });
    let games = create_signal(Vec::new());
    let list_games = move || {
        let listed = app.in_workspace(|workspace| workspace.other_games());
        if games.with_untracked(|games| *games != listed) {
            games.set(listed);
        }
    };
    let open_game = create_selector(move || app.scene().session.id);
    create_effect(on(open_game, list_games));
    let choose = move |choice: String| match choice.parse::<usize>() {
        Ok(index) => app.reopen(games.with(|games| games[index].whereabouts)),
        Err(_) => app.open_example(&choice),
    };
    let heading = el("option");
    let heading_node = heading.node();
    menu("Examples", heading, choose)
        .attr("class", "examples")
        .child(shipped("Classics", Shelf::Classics).child(option(library::RANDOM, library::RANDOM_TITLE)))
        .child(shipped("The designer's rules", Shelf::Rules))
        .child(shipped("Mixed equilibria", Shelf::Mixes))
        .child(shipped("Markov games", Shelf::Markov))
        .with(course)
        .with(region(move || games.with(|games| own_games(games))))
        // Another tab may have saved a game since the list was made.
        .on("focus", move |_| list_games())
        .on("pointerdown", move |_| list_games())
        .live(move |menu| {
            let session = app.scene().session.clone();
            // Redrawing the options moves the selection.
            games.track();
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

/// Each option's value is its game's index.
fn own_games(games: &[ListedGame]) -> View {
    let mut unsaved = Vec::new();
    let mut shelved = Vec::new();
    for (index, game) in games.iter().enumerate() {
        let option = option(&index.to_string(), &notices::own_game(&game.title));
        match game.whereabouts {
            Whereabouts::InMemory { .. } => unsaved.push(option),
            Whereabouts::Shelved { .. } => shelved.push(option),
        }
    }
    let mut groups = Vec::new();
    for (label, options) in [(notices::UNSAVED_GAMES, unsaved), ("Games you edited", shelved)] {
        if !options.is_empty() {
            groups.push(View::from(el("optgroup").attr("label", label).children(options)));
        }
    }
    groups.into()
}
