//! The open game with its history. Whatever changes it goes through here, and is saved here.

use std::rc::Rc;

use super::arrival::{Arrival, Link, Start};
use super::own_game::{Elsewhere, OwnGame};
use super::saved_games::{ListedGame, Restored, SavedGames};
use super::saved_lessons::SavedLessons;
use super::shelf::{Record, Storage};
use super::{Edit, EditError, Field, History, Lesson, LessonPlace, Session, Vantage};

pub struct Workspace {
    history: History,
    storage: Rc<dyn Storage>,
    saved: SavedGames,
    pub lessons: SavedLessons,
    /// What the address or the embed asked for.
    link: Link,
    vantage: Vantage,
}

impl Workspace {
    pub fn start(storage: Rc<dyn Storage>, link: Link) -> (Self, Arrival) {
        let (mut saved, lessons) = (SavedGames::new(storage.clone()), SavedLessons::new(storage.clone()));
        let Start { session, place, vantage, arrival } = link.start(&mut saved);
        let mut workspace =
            Self { history: History::at(session, place), storage, saved, lessons, link, vantage };
        if arrival != Arrival::AsLinked {
            workspace.keep();
        }
        (workspace, arrival)
    }

    /// Goes to another address. Undo leads back, but neither out of a fixed game nor into one. What is hidden
    /// from a class stays hidden.
    pub fn follow(&mut self, link: Link) -> Arrival {
        let Start { session, place, vantage, arrival } = link.start(&mut self.saved);
        self.vantage = Vantage { stage: vantage.stage.min(self.vantage.stage), ..vantage };
        if self.current().settings.is_fixed() || session.settings.is_fixed() {
            self.history = History::at(session, place);
        } else if session != *self.current() || place.as_ref() != self.place() {
            self.history.open(session, place);
        }
        self.link = link;
        self.keep();
        arrival
    }

    pub fn current(&self) -> &Session {
        self.history.current()
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    /// The game as the link gave it: in the link's lesson, the one at the open place.
    pub fn as_linked(&self) -> Link {
        match self.place().filter(|_| self.is_in_the_links_lesson()) {
            Some(place) => self.link.moved_to(place.clone()),
            None => self.link.clone(),
        }
    }

    pub fn vantage(&self) -> Vantage {
        self.vantage
    }

    pub fn look_from(&mut self, vantage: Vantage) {
        self.vantage = vantage;
        self.remember();
    }

    /// An edit that fails, or that the teacher's settings forbid, changes nothing.
    pub fn edit(&mut self, edit: Edit) -> Result<(), EditError> {
        if !self.current().can_edit(edit.subject()) || self.is_reading_a_hand_in() {
            return Err(EditError::Fixed);
        }
        let is_own_work = edit.is_own_work();
        self.history.apply(edit)?;
        if is_own_work {
            self.adopt();
        }
        self.keep();
        Ok(())
    }

    pub fn finish_typing(&mut self) {
        self.history.finish_typing();
    }

    pub fn undo(&mut self) {
        self.history.undo();
        self.keep();
    }

    pub fn redo(&mut self) {
        self.history.redo();
        self.keep();
    }

    /// Opens a game that can be had again, such as an example, and shelves it once it is edited. An exercise
    /// opens as the user left it.
    pub fn open(&mut self, session: Session) {
        let session = session.with_omega();
        let session = self.saved.attempt_at(&session).unwrap_or_else(|| self.saved.as_new_game(session));
        self.switch_to(session);
        self.keep();
    }

    /// Opens a game that the user made or brought, and shelves it at once.
    pub fn add(&mut self, session: Session) {
        let session = self.saved.as_new_game(Session { handout: None, ..session.with_omega() });
        self.switch_to(session);
        self.adopt();
        self.keep();
    }

    /// Opens another reading of the file just added, which takes its place on the shelf.
    pub fn reread(&mut self, session: Session) {
        let Session { id, file, .. } = self.current().clone();
        self.switch_to(Session { id, file, ..session.with_omega() });
        self.keep();
    }

    /// Goes back to the link's game. An edited game stays on the shelf, while an attempt starts over.
    pub fn reset(&mut self) {
        let Link { session: initial, place, .. } = self.as_linked();
        let session = if self.current().is_same_exercise(&initial) && self.place() == place.as_ref() {
            Session { id: self.current().id, ..initial }
        } else {
            self.saved.as_new_game(initial)
        };
        self.history.open(session, place);
        self.keep();
    }

    pub fn reopen(&mut self, name: &str) -> Result<(), EditError> {
        let session = self.saved.fetch(name).ok_or(EditError::SavedGameIsGone)?;
        self.switch_to(session);
        self.keep();
        Ok(())
    }

    fn switch_to(&mut self, session: Session) {
        self.switch_to_place(session, None);
    }

    /// A link's settings end with its game or its lesson. An embed's are the host page's, and stay.
    fn switch_to_place(&mut self, session: Session, place: Option<LessonPlace>) {
        let settings = if is_one_lesson(place.as_ref(), self.place()) {
            self.current().settings.clone()
        } else {
            Some(self.link.session.settings.clone())
                .filter(|settings| settings.is_embedded)
                .unwrap_or_default()
        };
        self.history.open(Session { settings, ..session }, place);
    }

    /// An embed has no list of games, so it shelves only attempts, which it resumes by itself.
    fn adopt(&mut self) {
        let current = self.history.current();
        if !current.settings.is_embedded || current.exercise.is_some() {
            self.saved.adopt(current);
        }
    }

    fn keep(&mut self) {
        self.saved.keep(self.history.current());
        self.remember();
    }

    /// For a reload of this tab.
    fn remember(&mut self) {
        self.saved.remember(self.history.current(), self.history.place(), self.vantage, self.keeps_link());
    }

    /// Whether the address's link still leads to what is open. A teacher's stays, to be reset to.
    fn keeps_link(&self) -> bool {
        let (current, initial) = (self.current(), &self.link.session);
        let is_its_game = match (self.place(), &self.link.place) {
            (None, None) => current.is_same_exercise(initial) || current.is_stored_alike(initial),
            _ => self.is_in_the_links_lesson(),
        };
        initial.settings.is_embedded
            || initial.settings.is_fixed()
            || (is_its_game && current.settings == initial.settings)
    }

    /// To be called when another tab has written to the shelf. Says whether it changed the open game, whose
    /// version here is then saved apart.
    pub fn look_at_the_shelf(&mut self) -> bool {
        let elsewhere = self.saved.elsewhere(self.current());
        if elsewhere != Elsewhere::Nothing {
            self.keep();
        }
        elsewhere == Elsewhere::Changed
    }

    /// The user's games and attempts, the newest first.
    pub fn games(&self) -> Vec<ListedGame> {
        self.saved.list()
    }

    /// The open game's name among them.
    pub fn open_name(&self) -> Option<&str> {
        self.saved.name_of(self.current())
    }

    pub fn rename(&mut self, name: &str, title: String) -> Result<(), EditError> {
        let retitle = Edit::Type(Field::Title, title);
        if self.open_name() == Some(name) {
            self.finish_typing();
            return self.edit(retitle);
        }
        let mut session = self.saved.fetch(name).ok_or(EditError::SavedGameIsGone)?;
        retitle.apply(&mut session)?;
        self.saved.keep(&session);
        Ok(())
    }

    /// If it is the open game it stays open, and is shelved again only if it is edited.
    pub fn remove(&mut self, name: &str) -> Option<OwnGame> {
        let removed = self.saved.remove(name);
        self.use_freed_room();
        self.keep();
        removed
    }

    pub fn use_freed_room(&mut self) {
        self.saved.use_freed_room();
        self.lessons.use_freed_room();
    }

    pub fn put_back(&mut self, removed: OwnGame) {
        self.saved.put_back(removed);
        self.keep();
    }

    pub fn restore(&mut self, records: &[Record]) -> Restored {
        self.saved.restore(records)
    }

    /// The games that leaving the page would lose.
    pub fn unsaved(&self) -> Vec<&Session> {
        self.saved.unsaved(self.current())
    }
}

/// Lessons.
impl Workspace {
    pub fn place(&self) -> Option<&LessonPlace> {
        self.history.place()
    }

    fn is_in_the_links_lesson(&self) -> bool {
        is_one_lesson(self.place(), self.link.place.as_ref())
    }

    fn is_reading_a_hand_in(&self) -> bool {
        self.place().is_some_and(LessonPlace::is_handed_in)
    }

    /// An exercise opens with the work on it, and any other game as this visit left it.
    pub fn go_to(&mut self, place: LessonPlace) {
        let as_left = self.history.latest_at(&place).filter(|_| place.game().exercise.is_none()).cloned();
        let session = as_left.unwrap_or_else(|| self.saved.game_at(&place));
        let is_leaving_an_exercise = self.current().exercise.is_some() && session.exercise.is_none();
        self.switch_to_place(session, Some(place));
        if is_leaving_an_exercise {
            self.vantage.view = Vantage::under(&self.current().settings).view;
        }
        self.keep();
    }

    /// Keeps the open game open, on its own and with no exercise.
    pub fn leave_the_lesson(&mut self) {
        self.switch_to(self.current().with_assignment(None));
        self.keep();
    }

    /// If `before` is open, `after` takes its place. A game that has been edited since it was opened stays as it is.
    pub fn follow_edit(&mut self, before: &Lesson, after: &Lesson) {
        let Some(old) = self.place().filter(|place| place.lesson == *before) else { return };
        let is_the_game = |game: &Session| game == old.game();
        let is_in_place = after.games().get(old.index).is_some_and(is_the_game);
        let moved = after.games().iter().position(is_the_game).filter(|_| !is_in_place);
        let place = after.at(moved.unwrap_or(old.index.min(after.games().len().saturating_sub(1))));
        let current = self.current().clone();
        let is_edited = current.document != old.game().document;
        let session = match &place {
            Some(place) if !is_edited || current.document == place.game().document => {
                Session { settings: current.settings, ..self.saved.game_at(place) }
            }
            Some(_) | None => current,
        };
        self.history.amend(session, place);
        self.keep();
    }

    pub fn work_on(&self, lesson: &Lesson) -> Vec<Session> {
        self.saved.work_on(lesson)
    }

    pub fn solved(&self) -> Vec<String> {
        self.storage.solved()
    }

    pub fn mark_solved(&self, name: &str) {
        self.storage.mark_solved(name);
    }
}

fn is_one_lesson(one: Option<&LessonPlace>, other: Option<&LessonPlace>) -> bool {
    one.zip(other).is_some_and(|(one, other)| one.lesson == other.lesson)
}
