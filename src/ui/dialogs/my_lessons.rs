//! The user's saved lessons: as a list in My games, and to add the open game to.

use sycamore::prelude::*;

use crate::editor::explain::dialogs::saving;
use crate::editor::explain::practise::lesson as words;
use crate::editor::library::for_a_lesson;
use crate::editor::state::{LessonEdit, ListedLesson};
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{button, clickable, hint, icon_button, primary_button};
use crate::ui::runtime::App;

pub fn list(app: App) -> El {
    let removed = create_signal(Vec::<ListedLesson>::new());
    let lines = region(move || {
        app.shelf.track();
        let kept = app.in_workspace(|workspace| workspace.lessons.list());
        let gone =
            removed.get_clone().into_iter().filter(|it| kept.iter().all(|other| other.name != it.name));
        let mut all: Vec<_> =
            gone.map(|it| (it, true)).chain(kept.iter().map(|it| (it.clone(), false))).collect();
        // A removed lesson keeps its place, so that nothing slides under the pointer.
        all.sort_by_key(|(it, _)| (std::cmp::Reverse(it.record.saved), it.name.clone()));
        if all.is_empty() {
            return hint(words::WHAT_A_LESSON_IS).into();
        }
        let line = |(lesson, is_removed)| {
            if is_removed { removed_line(app, lesson) } else { line(app, lesson, removed) }
        };
        el("ul.saved.lessons").children(all.into_iter().map(line)).into()
    });
    let head = el("div.row.head")
        .child(el("h3").text("Lessons"))
        .child(button("New lesson", move || app.start_editing(None)));
    el("section").child(head).with(lines)
}

/// Its Remove and Undo share a key, so that the focus goes from one to the other.
fn key_of(listed: &ListedLesson) -> String {
    format!("Remove {}", listed.name)
}

fn line(app: App, listed: ListedLesson, removed: Signal<Vec<ListedLesson>>) -> El {
    let (name, lesson, key) = (listed.name.clone(), listed.record.lesson.clone(), key_of(&listed));
    let time = listed.record.saved.map(|time| app.host().format_time(time as f64));
    let opener = el("button.game")
        .child(el("span.name").verbatim().text(lesson.title()))
        .child(el("span.hint").text(&words::facts(&lesson, time)))
        .children((!listed.is_saved).then(|| el("span.error").text(saving::NOT_SAVED)));
    let edit = move || app.start_editing(Some(name.clone()));
    let (first, edit_if_empty) = (lesson.at(0), edit.clone());
    let remove = move || {
        app.keeping_focus(|| {
            removed.update(|removed| {
                removed.retain(|earlier| earlier.name != listed.name);
                removed.push(listed.clone());
            });
            app.remove_lesson(&listed.name);
        });
    };
    el("li")
        .child(clickable(opener, move || first.clone().map_or_else(&edit_if_empty, |first| app.go_to(first))))
        .child(icon_button("✎", &format!("Edit {}", lesson.title()), edit))
        .child(icon_button("×", &format!("Remove {}", lesson.title()), remove).key(&key))
}

fn removed_line(app: App, listed: ListedLesson) -> El {
    let (words, key) = (saving::removed(listed.record.lesson.title()), key_of(&listed));
    let undo = move || app.keeping_focus(|| app.put_lesson_back(listed.clone()));
    el("li").child(hint(&words)).child(button("Undo", undo).key(&key))
}

/// Which lesson the open game goes into. Its editor then opens.
pub fn choice(app: App) -> El {
    let failure = create_signal(String::new());
    let add_to = move |name: String| {
        let last = LessonEdit::Insert(usize::MAX, Box::new(for_a_lesson(&app.session())));
        match app.edit_lesson(&name, last) {
            Ok(()) => app.start_editing(Some(name)),
            Err(error) => failure.set(error.to_string()),
        }
    };
    let existing = |ListedLesson { name, record, .. }| {
        button(&words::add_to(&record.lesson), move || add_to(name.clone()))
    };
    let new = primary_button("New lesson", move || add_to(app.in_workspace(|it| it.lessons.unused_name())));
    el("div.stack")
        .child(hint(&[words::WHAT_A_LESSON_IS, words::WHICH_LESSON].join(" ")))
        .child(el("p.error").attr("role", "alert").live_text(move || failure.get_clone()))
        .child(
            el("div.row")
                .child(new)
                .children(app.in_workspace(|it| it.lessons.list()).into_iter().map(existing)),
        )
}
