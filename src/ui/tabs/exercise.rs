//! Try it yourself: starting an exercise, working on one, and making a set for a class.

use sycamore::prelude::*;

use crate::editor::exercise::{Requirement, Verdict, hints};
use crate::editor::worksheet::{self, MOST_EXERCISES};
use crate::editor::{Edit, Scene, Session, Tab, library};
use crate::ui::app::{App, Same};
use crate::ui::dom::{El, el, find, focus, region, value};
use crate::ui::widgets::{button, hint, labelled, text_input};

pub fn panel(app: App) -> View {
    app.keyed(Scene::is_exercise, |app, scene| {
        Some(if scene.is_exercise() { progress(app) } else { lobby(app) })
    })
}

/// Puts the student's cursor where the work starts.
fn begin(app: App) {
    app.tab.set(Tab::Try);
    find(&app.store().root, "[data-attempt]").iter().for_each(|first| focus(first));
}

fn open(app: App, name: &'static str) -> impl Fn() {
    move || {
        app.open_example(name);
        begin(app);
    }
}

fn lobby(app: App) -> El {
    let start = move || {
        app.edit(Edit::StartExercise(app.scene().known_target()));
        begin(app);
    };
    let own = el("div.row")
        .child(
            button("Try this game myself", start)
                .attr("class", "primary")
                .live_state("aria-disabled", move || app.scene().answer.is_err()),
        )
        .child(hint("The answer is hidden, and you change the payoffs. Any cheapest answer counts."));
    let lesson = |(name, title): (&'static str, String)| el("li").child(button(&title, open(app, name)));
    let lessons = || library::titles(library::COURSE).into_iter().map(lesson);
    let course = || [el("h3").text("A short course"), el("ul.row.course").children(lessons())];
    let class =
        (app.can_open() && !app.is_embedded()).then(|| [el("h3").text("A set for a class"), generator(app)]);
    el("div.stack").child(own).children(app.can_open().then(course).into_iter().chain(class).flatten())
}

fn generator(app: App) -> El {
    let (seed, count) = (create_signal(Some(1)), create_signal(Some(6)));
    let number = |words, signal: Signal<Option<u64>>, most: u64| {
        let control = text_input("input.level")
            .attr("type", "number")
            .attr("min", "1")
            .attr("max", &most.to_string())
            .attr("value", &signal.get().unwrap_or(1).to_string());
        let read =
            move |event| signal.set(value(&event).parse().ok().filter(|number| (1..=most).contains(number)));
        labelled(words, control.on("input", read).live_state("aria-invalid", move || signal.get().is_none()))
    };
    let set = move || {
        seed.get().zip(count.get()).and_then(|(seed, count)| worksheet::exercises(seed, count as usize).ok())
    };
    let sheet = move || worksheet::sheet(&set()?, &app.host().page_url()).ok();
    let exercises = region(move || {
        let Some(sessions) = set() else {
            return hint(&format!("Give a seed from 1 to 999999, and from 1 to {MOST_EXERCISES} exercises."))
                .into();
        };
        let opener = |(index, session): (usize, Session)| {
            el("li").child(button(&format!("Exercise {}", index + 1), move || {
                app.open(session.clone());
                begin(app);
            }))
        };
        el("ul.row.course").children(sessions.into_iter().enumerate().map(opener)).into()
    });
    let controls = el("div.row")
        .child(number("Seed", seed, 999_999))
        .child(number("Exercises", count, MOST_EXERCISES as u64))
        .child(button("Print with answer key", move || {
            sheet().iter().for_each(|html| app.host().print(html))
        }))
        .child(button("Download", move || {
            sheet().iter().for_each(|html| app.host().download("exercises.html", html))
        }));
    el("div.stack").child(controls).with(exercises).child(hint(
        "The same seed always gives the same set. To hand out one exercise, open it and press Share.",
    ))
}

fn progress(app: App) -> El {
    let requirement = |Requirement { is_met, text }: &Requirement| {
        el(if *is_met { "li.met" } else { "li.unmet" })
            .child(el("strong").text(if *is_met { "✓ Holds: " } else { "✗ Fails: " }))
            .prose(text)
    };
    let requirements = app.keyed(
        |scene| Same(scene.judgement.clone()),
        move |_, scene| {
            Some(el("ul.reasons").children(scene.judgement.as_ref()?.requirements.iter().map(requirement)))
        },
    );

    let all_hints = |scene: &Scene| {
        scene.answer.as_ref().map(|answer| hints(scene.document(), answer)).unwrap_or_default()
    };
    let taken = |scene: &Scene| scene.session.attempt.as_ref().map_or(0, |attempt| attempt.hints);
    let given = move |scene: &Scene| all_hints(scene).into_iter().take(taken(scene)).collect::<Vec<_>>();
    let hint_list = app.keyed(given, move |_, scene| {
        Some(el("ol.hints").children(given(scene).iter().map(|hint| el("li").text(hint))))
    });

    let next = |scene: &Scene| library::next_in_course(scene.session.title());
    let is_solved = |scene: &Scene| {
        scene.judgement.as_ref().is_some_and(|judgement| judgement.verdict == Verdict::Optimal)
    };
    let onward = app.keyed(
        move |scene| (is_solved(scene), scene.session.title().to_string()),
        move |app, scene| {
            next(scene)
                .filter(|_| app.can_open() && is_solved(scene))
                .map(|name| button("Next exercise", open(app, name)).attr("class", "primary"))
        },
    );
    let buttons = el("div.row")
        .with(onward)
        .child(
            button("Hint", move || app.edit(Edit::Hint))
                .live_state("aria-disabled", move || taken(&app.scene()) >= all_hints(&app.scene()).len()),
        )
        .child(button("Start over", move || app.edit(Edit::StartExercise(app.scene().known_target()))))
        .children(way_out(app));
    el("div.columns")
        .child(el("div").with(requirements))
        .child(el("div.stack").child(buttons).child(el("div").attr("role", "status").with(hint_list)))
}

/// A teacher who fixed an exercise's game has not meant its answer to be a click away.
fn way_out(app: App) -> Option<El> {
    let is_allowed = app.can_open() || app.store().workspace.borrow().initial().attempt.is_none();
    let label =
        move || if app.scene().answer.is_ok() { "Give up and see an answer" } else { "Leave the exercise" };
    is_allowed.then(|| button(label(), move || app.edit(Edit::EndExercise)).live_text(move || label().into()))
}
