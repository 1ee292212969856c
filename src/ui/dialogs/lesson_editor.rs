//! Editing a saved lesson: its games, their order, and each one's note and exercise. Every edit is saved at once.

use sycamore::prelude::*;

use super::parts::lesson_file;
use crate::editor::explain::dialogs::{notices, saving};
use crate::editor::explain::practise::{exercise, lesson as words};
use crate::editor::library::course::COURSE;
use crate::editor::library::{self, Shelf, for_a_lesson};
use crate::editor::scene::Work;
use crate::editor::share::export::file_stem;
use crate::editor::state::{Assignment, Lesson, LessonEdit, Session, Workspace};
use crate::ui::dom::{El, el, find, focus, input, region, value};
use crate::ui::kit::lesson::paper_buttons;
use crate::ui::kit::{
    button, example_groups, hint, icon_button, labelled, menu, option, primary_button, select, shelf_group,
};
use crate::ui::runtime::{App, Dialog, per};

#[derive(Clone, Copy)]
struct Editor {
    app: App,
    /// It follows the shelf, which another tab may change too.
    lesson: ReadSignal<Lesson>,
    failure: Signal<String>,
    /// The games that were removed and their places, the latest last.
    removed: Signal<Vec<(usize, Session)>>,
}

pub fn content(app: App) -> El {
    let listed = create_memo(on(app.shelf, move || {
        app.in_workspace(|workspace| workspace.lessons.get(&app.edited_lesson.get_clone()))
    }));
    let lesson = create_selector(move || {
        listed.get_clone().map_or_else(|| Lesson::new("", []), |it| it.record.lesson)
    });
    let editor =
        Editor { app, lesson, failure: create_signal(String::new()), removed: create_signal(Vec::new()) };
    let title = editor.text_box(
        el("input.lesson-title"),
        |lesson| Some(lesson.typed_title().into()),
        LessonEdit::Title,
    );
    // Typing a title or a note must leave its box where it is.
    let outline = move || {
        lesson.with(|it| {
            it.games().iter().map(|game| (game.document.unnamed(), game.assignment())).collect::<Vec<_>>()
        })
    };
    let rows = per(outline, move |outline| match outline.len() {
        0 => hint(words::NO_GAMES_YET),
        count => el("ol.lesson-games").children((0..count).map(|index| editor.row(index, count))),
    });
    let is_unsaved = move || listed.with(|listed| listed.as_ref().is_some_and(|it| !it.is_saved));
    el("div.stack")
        .child(labelled("Title", title))
        .with(rows)
        .child(el("div.row").child(editor.adder()).with(editor.undo()))
        .child(el("p.error").attr("role", "alert").live_text(move || {
            if is_unsaved() { words::NOT_SAVED.into() } else { editor.failure.get_clone() }
        }))
        .child(editor.ways_out().shown_if(move || lesson.with(|lesson| !lesson.games().is_empty())))
}

impl Editor {
    fn edit(self, edit: LessonEdit) {
        let mut outcome = Ok(());
        self.app.keeping_focus(|| outcome = self.app.edit_lesson(&self.app.edited_lesson.get_clone(), edit));
        self.failure.set(outcome.err().map(|error| error.to_string()).unwrap_or_default());
    }

    fn text_box(
        self,
        control: El,
        read: impl Fn(&Lesson) -> Option<String> + 'static,
        edit: impl Fn(String) -> LessonEdit + 'static,
    ) -> El {
        control
            .live(move |node| {
                if let Some(text) = self.lesson.with(&read).filter(|text| *text != input(node).value()) {
                    input(node).set_value(&text);
                }
            })
            .on("input", move |event| self.edit(edit(value(&event))))
    }

    fn game(self, index: usize) -> Option<Session> {
        self.lesson.with(|lesson| lesson.games().get(index).cloned())
    }

    fn row(self, index: usize, count: usize) -> El {
        let Some(game) = self.game(index) else { return el("li") };
        let name = |control| words::for_game(control, index);
        let title = self.text_box(
            el("input.name")
                .label(&name("Title of"))
                .attr("placeholder", &notices::size_and_kind(&game.document.shape)),
            move |lesson| Some(lesson.games().get(index)?.document.title.clone()),
            move |text| LessonEdit::GameTitle(index, text),
        );
        let note = self.text_box(
            el("textarea").label(&name("Note on")).attr("rows", "1").attr("placeholder", words::NOTE),
            move |lesson| Some(lesson.games().get(index)?.note.clone()),
            move |text| LessonEdit::Note(index, text),
        );
        let remove = move || {
            let game = self.game(index);
            self.edit(LessonEdit::Remove(index));
            self.removed.update(|removed| removed.extend(game.map(|game| (index, game))));
        };
        let scene = Work::default().scene_for(&game, None);
        let can_be_set = |it: &Assignment| {
            game.assignment() == Some(*it)
                || scene.problem.as_ref().is_some_and(|problem| it.can_be_set_on(problem))
        };
        let assignments = Assignment::all().filter(can_be_set).map(|it| (Some(it), exercise::name(it)));
        let assignment = game.assignment();
        let assign = move |assignment| self.edit(LessonEdit::Assign(index, assignment));
        let tools = el("span.order")
            .child(self.mover("↑", "Move up", index, index.checked_sub(1)))
            .child(self.mover("↓", "Move down", index, Some(index + 1).filter(|&below| below < count)))
            .child(icon_button("×", &name("Remove"), remove));
        el("li")
            .child(title)
            .child(select(
                &name("Exercise on"),
                [(None, "No exercise")].into_iter().chain(assignments),
                move || assignment,
                assign,
            ))
            .child(tools)
            .child(note)
            .children(words::warning(&scene).map(|warning| el("p.error").text(&warning)))
            .children(self.replacer(index))
    }

    /// The focus goes with the game, so that it can be moved again.
    fn mover(self, symbol: &str, label: &'static str, from: usize, to: Option<usize>) -> El {
        let shift = move || {
            let Some(to) = to else { return };
            self.edit(LessonEdit::Swap(from.min(to)));
            if let Some(moved) =
                find(&self.app.root(), &format!("[data-key='{}']", words::for_game(label, to)))
            {
                focus(&moved);
            }
        };
        icon_button(symbol, &words::for_game(label, from), shift).state("aria-disabled", to.is_none())
    }

    /// If the game at `index` is open, and has been edited.
    fn replacer(self, index: usize) -> Option<El> {
        let open = self.app.session();
        let place = self
            .lesson
            .with(|lesson| lesson.at(index))
            .filter(|it| self.app.place.get_clone().as_ref() == Some(it))?;
        let replace = LessonEdit::Replace(index, Box::new(Session::clone(&open)));
        (open.document != place.game().document)
            .then(|| el("div").child(button(words::USE_THE_EDITED_GAME, move || self.edit(replace.clone()))))
    }

    fn adder(self) -> El {
        const OPEN_GAME: &str = "open:";
        const SAVED: &str = "saved:";
        let app = self.app;
        let mut saved = app.in_workspace(Workspace::games);
        saved.retain(|game| game.record.session.exercise.is_none());
        let own =
            saved.iter().map(|game| option(&format!("{SAVED}{}", game.name), game.record.session.title()));
        let own = (!saved.is_empty()).then(|| el("optgroup").attr("label", "My games").children(own));
        let add = move |choice: String| {
            let game = match choice.strip_prefix(SAVED) {
                Some(name) => {
                    saved.iter().find(|game| game.name == name).map(|game| game.record.session.clone())
                }
                None if choice == OPEN_GAME => Some(Session::clone(&app.session())),
                None => library::example(&choice, 0).ok(),
            };
            if let Some(game) = game {
                self.edit(LessonEdit::Insert(usize::MAX, Box::new(for_a_lesson(&game))));
            }
        };
        menu("Add a game", el("option").text("Add a game"), add)
            .child(option(OPEN_GAME, "The open game"))
            .children(own)
            .children(example_groups())
            .child(shelf_group(COURSE.title(), Shelf::Course))
    }

    fn undo(self) -> View {
        region(move || {
            let Some((index, game)) = self.removed.with(|removed| removed.last().cloned()) else {
                return View::default();
            };
            let words = hint(&saving::removed(game.title()));
            let put_back = move || {
                self.edit(LessonEdit::Insert(index, Box::new(game.clone())));
                if self.failure.with(String::is_empty) {
                    self.app.keeping_focus(|| self.removed.update(|removed| drop(removed.pop())));
                }
            };
            el("div.row").child(words).child(button("Undo", put_back)).into()
        })
    }

    fn ways_out(self) -> El {
        let Self { app, lesson, .. } = self;
        let open = move || {
            let is_open =
                app.place.with(|place| place.as_ref().is_some_and(|it| it.lesson == lesson.get_clone()));
            match lesson.with(|lesson| lesson.at(0)).filter(|_| !is_open) {
                Some(first) => app.go_to(first),
                None => app.dialog.set(None),
            }
        };
        let share = move || {
            open();
            app.dialog.set(Some(Dialog::Share));
        };
        let main = el("div.row")
            .child(primary_button("Open the lesson", open))
            .child(button("Share the lesson", share))
            .child(lesson_file(app, "Download the lesson", move || lesson.get_clone()));
        let paper = paper_buttons(app, move || Some(lesson.with(|it| (it.clone(), file_stem(it.title())))));
        el("div.stack").child(main).child(el("div.row.chips").children(paper))
    }
}
