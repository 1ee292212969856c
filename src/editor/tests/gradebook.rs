//! What a course site is told, and what comes back from it.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use fastrand::Rng;

use super::storage::Tab;
use super::{WEEK_3, lesson, solving, typing};
use crate::editor::gradebook::{CourseSite, PackageOptions, Progress, Recording, Visit};
use crate::editor::library::random_game;
use crate::editor::state::{Field, Lesson, Session, Variants};
use crate::model::Kind;

/// It keeps only what is committed.
#[derive(Default)]
struct Site {
    kept: RefCell<BTreeMap<String, String>>,
    set: RefCell<BTreeMap<String, String>>,
    is_down: Cell<bool>,
}

impl Site {
    fn of(student: &str) -> Rc<Self> {
        Rc::new(Self {
            kept: RefCell::new([("cmi.core.student_id".into(), student.into())].into()),
            ..Self::default()
        })
    }

    fn core(&self, name: &str) -> String {
        self.kept.borrow()[&format!("cmi.core.{name}")].clone()
    }
}

impl CourseSite for Site {
    fn call(&self, function: &str, arguments: &[&str]) -> Option<String> {
        match function {
            "LMSInitialize" => self.set.borrow_mut().clone_from(&self.kept.borrow()),
            "LMSGetValue" => return Some(self.set.borrow().get(arguments[0]).cloned().unwrap_or_default()),
            "LMSSetValue" => drop(self.set.borrow_mut().insert(arguments[0].into(), arguments[1].into())),
            _ if self.is_down.get() => return Some("false".into()),
            _ => self.kept.borrow_mut().clone_from(&self.set.borrow()),
        }
        Some("true".into())
    }
}

fn visit(site: &Rc<Site>, browser: &Tab) -> (Visit, Progress) {
    let options = PackageOptions { allows_hints: false, variants: Variants::None };
    Visit::start(site.clone(), Rc::new(browser.clone()), &lesson(WEEK_3), options)
}

fn solve(progress: &mut Progress, index: usize) {
    let game = &mut progress.work[index];
    for edit in solving(game) {
        edit.apply(game).unwrap();
    }
    progress.solved.push(game.mark().unwrap().into());
    progress.solved.sort();
    progress.index = index;
}

#[test]
fn the_score_is_the_share_solved_and_never_falls() {
    let site = Site::of("ada");
    let (mut first, mut progress) = visit(&site, &Tab::default());
    let mut reports = vec![[site.core("score.raw"), site.core("lesson_status")]];
    for index in 1..4 {
        solve(&mut progress, index);
        first.record(&progress);
        reports.push([site.core("score.raw"), site.core("lesson_status")]);
    }
    let incomplete = "incomplete";
    assert_eq!(
        reports,
        [["0", incomplete], ["33.33", incomplete], ["66.67", incomplete], ["100", "completed"]]
    );
    assert_eq!(visit(&site, &Tab::default()).1, progress);

    site.kept.borrow_mut().insert("cmi.suspend_data".into(), "damaged".into());
    assert!(visit(&site, &Tab::default()).0.has_lost_work);
    assert_eq!([site.core("score.raw"), site.core("lesson_status")], ["100", "completed"]);
}

#[test]
fn work_that_a_commit_lost_is_sent_on_that_students_next_visit_and_on_nobody_elses() {
    let (site, browser) = (Site::of("ada"), Tab::default());
    let (mut first, mut progress) = visit(&site, &browser);
    site.is_down.set(true);
    solve(&mut progress, 2);
    first.finish(&progress);
    assert_eq!((first.recording, &*site.core("score.raw")), (Recording::Failed { is_kept: true }, "0"));

    assert!(visit(&Site::of("ben"), &browser).1.solved.is_empty());
    site.is_down.set(false);
    assert_eq!(visit(&site, &browser).1, progress);
    assert_eq!((&*site.core("score.raw"), browser.shelved().len()), ("33.33", 0));
}

#[test]
fn any_lessons_marks_fit_and_so_do_the_attempts_that_matter_most() {
    let random = &mut Rng::with_seed(1);
    let game = |_| Session::new(random_game(random, Kind::GeneralSum, [6, 6], 99).unwrap()).as_exercise(None);
    let lesson = Lesson::new("", (0..50).map(game));
    let mut progress = Progress::at_the_start(&lesson);
    progress.solved = lesson.marks().map(String::from).collect();
    assert!(progress.write(0).len() < 1024);

    progress.solved.truncate(45);
    progress.solved.sort();
    progress.index = 30;
    for game in &mut progress.work {
        for entry in game.document.shape.entries() {
            typing(Field::Attempt(entry), &random.u32(..1000).to_string()).apply(game).unwrap();
        }
    }
    let text = progress.write(4096);
    assert!(text.len() <= 4096 && text.is_ascii());
    let mut resumed = Progress::at_the_start(&lesson);
    resumed.take_up(&text).unwrap();
    let kept: Vec<usize> = (0..50).filter(|&index| resumed.work[index] == progress.work[index]).collect();
    assert_eq!((resumed.index, resumed.solved), (30, progress.solved));
    assert!(kept.len() < 50 && [30, 45, 46, 47, 48, 49].iter().all(|index| kept.contains(index)), "{kept:?}");
}

#[test]
fn version_1_of_the_suspended_state_opens_whole() {
    let mut progress = Progress::at_the_start(&lesson(WEEK_3));
    let mut expected = progress.clone();
    solve(&mut expected, 2);
    progress.take_up(include_str!("../../../tests/fixtures/suspend-data-v1.txt").trim()).unwrap();
    assert_eq!(progress, expected);
}
