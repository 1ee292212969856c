//! The open game with its history. Whatever changes it goes through here, and is saved here.

use super::own_game::{Elsewhere, OwnGame};
use super::saved_games::{ListedGame, Restored, SavedGames};
use super::shelf::{Record, Storage};
use super::{Edit, EditError, Field, History, PageView, Session, Settings, Vantage};

/// What an address or an embed asks for.
pub struct Link {
    /// With an Ω, and the link's settings.
    pub session: Session,
    /// Otherwise `session` is only the game to fall back on.
    pub has_game: bool,
}

/// Where the game on arrival came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrival {
    AsLinked,
    AsThisTabLeftIt,
    EarlierAttempt,
}

pub struct Workspace {
    history: History,
    saved: SavedGames,
    /// What the link or the embed opened on.
    initial: Session,
    vantage: Vantage,
}

impl Workspace {
    pub fn start(storage: Box<dyn Storage>, link: Link) -> (Self, Arrival) {
        let mut saved = SavedGames::new(storage);
        let (current, vantage, arrival) = arrive(&mut saved, &link);
        let mut workspace = Self { history: History::new(current), saved, initial: link.session, vantage };
        if arrival != Arrival::AsLinked {
            workspace.keep();
        }
        (workspace, arrival)
    }

    /// Goes to another address. Undo leads back, but neither out of a fixed game nor into one. What is hidden
    /// from a class stays hidden.
    pub fn follow(&mut self, link: Link) -> Arrival {
        let (session, vantage, arrival) = arrive(&mut self.saved, &link);
        self.vantage = Vantage { stage: vantage.stage.min(self.vantage.stage), ..vantage };
        if self.current().settings.is_fixed() || session.settings.is_fixed() {
            self.history = History::new(session);
        } else if session != *self.current() {
            self.history.open(session);
        }
        self.initial = link.session;
        self.keep();
        arrival
    }

    pub fn current(&self) -> &Session {
        self.history.current()
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn initial(&self) -> &Session {
        &self.initial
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
        if !self.current().can_edit(edit.subject()) {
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
        let initial = self.initial.clone();
        let session = if self.current().is_same_exercise(&initial) {
            Session { id: self.current().id, ..initial }
        } else {
            self.saved.as_new_game(initial)
        };
        self.history.open(session);
        self.keep();
    }

    pub fn reopen(&mut self, name: &str) -> Result<(), EditError> {
        let session = self.saved.fetch(name).ok_or(EditError::SavedGameIsGone)?;
        self.switch_to(session);
        self.keep();
        Ok(())
    }

    /// A link's settings end with its game. An embed's are the host page's, and stay.
    fn switch_to(&mut self, session: Session) {
        let settings = Some(self.initial.settings.clone()).filter(|settings| settings.is_embedded);
        self.history.open(Session { settings: settings.unwrap_or_default(), ..session });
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
        self.saved.remember(self.history.current(), self.vantage, self.keeps_link());
    }

    /// Whether the address's link still leads to what is open. A teacher's stays, to be reset to.
    fn keeps_link(&self) -> bool {
        let (current, initial) = (self.current(), &self.initial);
        let is_its_game = current.is_same_exercise(initial) || current.is_stored_alike(initial);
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
        self.saved.use_freed_room();
        self.keep();
        removed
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

/// What this tab last had at the address comes first, then an earlier attempt, and then the link's own game.
fn arrive(saved: &mut SavedGames, link: &Link) -> (Session, Vantage, Arrival) {
    let linked = link.session.clone();
    let mut settings = linked.settings.clone();
    let mut vantage = Vantage::under(&settings);
    let (session, arrival) = if let Some((session, parameters)) = saved.recall() {
        if let Some(parameters) = parameters {
            let earlier = Settings::parse(&parameters);
            // The tab may have gone on to another game, or have dropped the link from its address.
            let is_asked_anew = settings.is_embedded || (!link.has_game && settings != Settings::default());
            // An embed's settings come again with every reload, so only a change in them moves the view.
            let is_sent_here =
                if settings.is_embedded { vantage != Vantage::under(&earlier) } else { is_asked_anew };
            if let Some(as_left) = Vantage::parse(&parameters) {
                vantage = if is_sent_here { Vantage { stage: as_left.stage, ..vantage } } else { as_left };
            }
            if !is_asked_anew {
                let Settings { shown, panels, first_view, .. } = earlier;
                settings = Settings { shown, panels, first_view, ..settings };
            }
        }
        (session, Arrival::AsThisTabLeftIt)
    } else {
        match saved.attempt_at(&linked) {
            Some(attempt) if attempt.exercise != linked.exercise => (attempt, Arrival::EarlierAttempt),
            Some(attempt) => (attempt, Arrival::AsLinked),
            None => (saved.as_new_game(linked), Arrival::AsLinked),
        }
    };
    if session.exercise.is_some() {
        vantage.view = PageView::Practise;
    }
    (Session { settings, ..session }, vantage, arrival)
}
