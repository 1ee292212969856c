//! One visit to a course package, from `LMSInitialize` to `LMSFinish`.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::progress::Progress;
use crate::editor::state::{Lesson, Storage, Variants, digest};

/// What SCORM 1.2 allows `cmi.suspend_data`. The marks of 50 exercises take under a quarter of it.
const ROOM: usize = 4096;

/// What the teacher chose when they made the package.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PackageOptions {
    pub allows_hints: bool,
    pub variants: Variants,
}

pub trait CourseSite {
    /// What a function of SCORM's `API` returns. `None` if there is no such object, or if it throws.
    fn call(&self, function: &str, arguments: &[&str]) -> Option<String>;
}

/// Whether the student's work is reaching the gradebook.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Recording {
    On,
    /// The course site has opened it only to be looked at.
    Review,
    /// `is_kept` says whether this browser has the work instead.
    NoCourseSite {
        is_kept: bool,
    },
    Failed {
        is_kept: bool,
    },
    Finished,
}

pub struct Visit {
    site: Rc<dyn CourseSite>,
    /// Holds work only while the course site doesn't, and under the student's own id.
    browser: Rc<dyn Storage>,
    name_in_browser: String,
    /// The student's own variant, if they have one.
    pub lesson: Lesson,
    pub options: PackageOptions,
    pub recording: Recording,
    /// Whether the course site had earlier work that can't be read.
    pub has_lost_work: bool,
    /// What the course site is known to have.
    sent: Option<Progress>,
    is_open: bool,
    started: u64,
}

impl Visit {
    /// With the student's earlier work.
    pub fn start(
        site: Rc<dyn CourseSite>,
        browser: Rc<dyn Storage>,
        lesson: &Lesson,
        options: PackageOptions,
    ) -> (Self, Progress) {
        let is_open = site.call("LMSInitialize", &[""]).is_some_and(|answer| answer == "true");
        let get = |name| is_open.then(|| site.call("LMSGetValue", &[name])).flatten().unwrap_or_default();
        let student = get("cmi.core.student_id");
        let recording = match get("cmi.core.lesson_mode").as_str() {
            _ if !is_open => Recording::NoCourseSite { is_kept: true },
            "review" | "browse" => Recording::Review,
            _ => Recording::On,
        };
        let name_in_browser = format!("u{}", digest(&format!("{is_open} {student} {}", lesson.to_json())));
        let lesson = options.variants.for_student(lesson, &student);

        let mut progress = Progress::at_the_start(&lesson);
        let suspended = get("cmi.suspend_data");
        let has_lost_work = !suspended.is_empty() && progress.take_up(&suspended).is_none();
        if let Some(unsent) = browser.load(&name_in_browser).filter(|_| recording != Recording::Review) {
            progress.take_up(&unsent);
        }
        let started = browser.now();
        let mut visit = Self {
            site,
            browser,
            name_in_browser,
            lesson,
            options,
            recording,
            has_lost_work,
            sent: None,
            is_open,
            started,
        };
        visit.record(&progress);
        (visit, progress)
    }

    /// Sends `progress` if it is news. If that can't be done, the browser keeps it for this student's next visit.
    pub fn record(&mut self, progress: &Progress) {
        if self.sent.as_ref() == Some(progress) {
            return;
        }
        let keep = || self.browser.save(&self.name_in_browser, &progress.write(usize::MAX));
        self.recording = match self.recording {
            Recording::Review => Recording::Review,
            Recording::NoCourseSite { .. } => Recording::NoCourseSite { is_kept: keep() },
            Recording::Finished => {
                keep();
                Recording::Finished
            }
            Recording::On | Recording::Failed { .. } if self.send(progress) => {
                self.browser.remove(&self.name_in_browser);
                self.sent = Some(progress.clone());
                Recording::On
            }
            Recording::On | Recording::Failed { .. } => {
                let is_kept = keep();
                self.sent = None;
                Recording::Failed { is_kept }
            }
        };
    }

    /// At the student's wish. It doesn't finish while the course site lacks their work.
    pub fn finish(&mut self, progress: &Progress) {
        self.record(progress);
        if self.recording == Recording::On {
            self.leave(progress);
        }
    }

    /// As the page closes.
    pub fn leave(&mut self, progress: &Progress) {
        self.record(progress);
        if !std::mem::take(&mut self.is_open) {
            return;
        }
        if self.recording != Recording::Review {
            self.set("cmi.core.session_time", &duration(self.browser.now().saturating_sub(self.started)));
        }
        self.succeeds("LMSFinish", &[""]);
        if self.recording == Recording::On {
            self.recording = Recording::Finished;
        }
    }

    /// Never lowers the score, nor takes back that the lesson is complete.
    fn send(&self, progress: &Progress) -> bool {
        let get = |name| self.site.call("LMSGetValue", &[name]).unwrap_or_default();
        let (solved, exercises) = self.lesson.score(&progress.solved);
        let score = per_cent(solved, exercises);
        let is_lower = get("cmi.core.score.raw").parse::<f64>().ok() > score.parse().ok();
        let is_settled = matches!(get("cmi.core.lesson_status").as_str(), "completed" | "passed");
        let status = if solved == exercises { "completed" } else { "incomplete" };
        // A course site may go without these, and the mark mustn't wait on them.
        self.set("cmi.core.score.min", "0");
        self.set("cmi.core.score.max", "100");
        self.set("cmi.core.exit", "suspend");
        let answers = [
            self.set("cmi.suspend_data", &progress.write(ROOM)),
            is_lower || self.set("cmi.core.score.raw", &score),
            is_settled || self.set("cmi.core.lesson_status", status),
            self.succeeds("LMSCommit", &[""]),
        ];
        !answers.contains(&false)
    }

    fn set(&self, name: &str, value: &str) -> bool {
        self.succeeds("LMSSetValue", &[name, value])
    }

    fn succeeds(&self, function: &str, arguments: &[&str]) -> bool {
        self.site.call(function, arguments).is_some_and(|answer| answer == "true")
    }
}

/// To two places, where it needs them.
fn per_cent(part: usize, whole: usize) -> String {
    let hundredths = (10_000 * part + whole / 2) / whole.max(1);
    match (hundredths / 100, hundredths % 100) {
        (units, 0) => units.to_string(),
        (units, rest) => format!("{units}.{rest:02}"),
    }
}

/// `HH:MM:SS`, with the four digits of hours that SCORM allows at most.
fn duration(milliseconds: u64) -> String {
    let seconds = milliseconds / 1000;
    format!("{:02}:{:02}:{:02}", (seconds / 3600).min(9999), seconds / 60 % 60, seconds % 60)
}
