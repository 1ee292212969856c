//! Keeps the user's work: the open game across a reload, and their games and attempts on a shelf.
//! Nothing leaves the shelf unless they remove it.

use std::collections::HashSet;
use std::rc::Rc;

use super::own_game::{Elsewhere, OwnGame};
use super::shelf::{Record, Storage};
use super::{Lesson, LessonPlace, Session, Vantage};
use crate::formats::json::{self, Fields};
use crate::formats::link::parameter;

/// In place of a name on the shelf, for an open game that isn't the user's own work.
const NOT_SHELVED: &str = "0";
/// Between the open game and its lesson. JSON never holds one as it is.
const FORM_FEED: char = '\u{c}';

/// What this tab last had open at this address.
pub struct Recalled {
    pub session: Session,
    pub place: Option<LessonPlace>,
    /// Its settings and vantage, if they are known.
    pub parameters: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListedGame {
    pub name: String,
    pub record: Record,
    pub is_saved: bool,
}

/// What became of a backup's games.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Restored {
    pub added: usize,
    pub here_already: usize,
    pub without_room: usize,
}

pub struct SavedGames {
    storage: Rc<dyn Storage>,
    own: Vec<OwnGame>,
    survives_reload: bool,
    last_id: u64,
    last_time: u64,
}

impl SavedGames {
    pub fn new(storage: Rc<dyn Storage>) -> Self {
        Self { storage, own: Vec::new(), survives_reload: true, last_id: 0, last_time: 0 }
    }

    /// `session` as a game of its own, whose saving replaces no other.
    pub fn as_new_game(&mut self, session: Session) -> Session {
        self.last_id += 1;
        Session { id: self.last_id, ..session }
    }

    /// Each time is later than the last, however coarse the clock.
    fn dated(&mut self, session: &Session) -> Record {
        self.last_time = self.storage.now().max(self.last_time + 1);
        Record { session: session.clone(), saved: Some(self.last_time) }
    }

    fn position(&self, session: &Session) -> Option<usize> {
        self.own.iter().position(|own| own.is(session))
    }

    pub fn recall(&mut self) -> Option<Recalled> {
        let work = self.storage.recall()?;
        let (heading, text) = work.split_once('\n')?;
        let (text, lesson) = text.split_once(FORM_FEED).unwrap_or((text, ""));
        let (name, parameters) =
            heading.split_once(' ').map_or((heading, None), |(name, it)| (name, Some(it)));
        let record = Record::read(&Fields::parse(text).ok()?).ok()?;
        let index = parameters.and_then(|parameters| parameter(parameters, "index")?.parse().ok());
        let place = index.and_then(|index| Lesson::from_stored(lesson).ok()?.at(index));
        let session = if name == NOT_SHELVED {
            self.as_new_game(record.session)
        } else {
            let seen = Some(text.to_string());
            let is_saved = record.saved.is_some() || self.storage.load(name) == seen;
            self.claim(OwnGame { name: name.into(), latest: record.named(name), seen, is_saved })
        };
        Some(Recalled { session, place, parameters: parameters.map(String::from) })
    }

    /// Keeps `open` for a reload.
    pub fn remember(
        &mut self,
        open: &Session,
        place: Option<&LessonPlace>,
        vantage: Vantage,
        keeps_link: bool,
    ) {
        let (name, text) = match self.position(open) {
            Some(index) => (self.own[index].name.as_str(), self.own[index].text()),
            None => (NOT_SHELVED, open.to_stored_json()),
        };
        let heading = format!("{name} {}{}", open.settings.parameters(), vantage.parameter());
        let work = match place {
            Some(LessonPlace { lesson, index }) => {
                format!("{heading}&index={index}\n{text}{FORM_FEED}{}", lesson.stored())
            }
            None => format!("{heading}\n{text}"),
        };
        self.survives_reload = self.storage.remember(&work, keeps_link);
    }

    /// From now on, [`keep`](Self::keep) shelves this game.
    pub fn adopt(&mut self, session: &Session) {
        if self.position(session).is_none() {
            let record = self.dated(session);
            self.own.push(OwnGame::unsaved(record, &*self.storage));
        }
    }

    /// Makes sure that the shelf has `session`, if it is the user's own and they haven't removed it.
    pub fn keep(&mut self, session: &Session) {
        let Some(index) = self.position(session) else { return };
        let own = &self.own[index];
        let record = if !own.latest.session.is_stored_alike(session) {
            self.dated(session)
        } else {
            match own.elsewhere(&*self.storage) {
                Elsewhere::Nothing if own.is_saved => return,
                Elsewhere::Nothing | Elsewhere::Changed => own.latest.clone(),
                Elsewhere::Removed => return drop(self.own.remove(index)),
            }
        };
        self.own[index].save(record, &*self.storage);
    }

    pub fn elsewhere(&self, session: &Session) -> Elsewhere {
        self.position(session).map_or(Elsewhere::Nothing, |index| self.own[index].elsewhere(&*self.storage))
    }

    /// The name of `session` on the shelf, if it is the user's own game.
    pub fn name_of(&self, session: &Session) -> Option<&str> {
        Some(&self.own[self.position(session)?].name)
    }

    /// All the user's games and attempts, the newest first. One that a later release wrote is left alone.
    pub fn list(&self) -> Vec<ListedGame> {
        let refused = |own: &OwnGame| ListedGame {
            name: own.name.clone(),
            record: own.latest.clone(),
            is_saved: false,
        };
        let mut games: Vec<ListedGame> = self.refused().map(refused).collect();
        let is_current = |name: &String| self.refused().all(|own| own.name != *name);
        games.extend(self.storage.names().into_iter().filter(is_current).filter_map(|name| {
            let record = Record::on_shelf(&name, &self.storage.load(&name)?)?;
            Some(ListedGame { name, record, is_saved: true })
        }));
        games.sort_by(|one, other| (other.record.saved, &one.name).cmp(&(one.record.saved, &other.name)));
        games
    }

    pub fn fetch(&mut self, name: &str) -> Option<Session> {
        let refused = self.refused().find(|own| own.name == name).map(|own| own.latest.session.clone());
        refused.or_else(|| Some(self.claim(OwnGame::shelved(name, self.storage.load(name)?)?)))
    }

    /// Makes `own` one of this page's games, unless it is already.
    fn claim(&mut self, mut own: OwnGame) -> Session {
        let is_known = |known: &&OwnGame| known.name == own.name && known.text() == own.text();
        if let Some(known) = self.own.iter().find(is_known) {
            return known.latest.session.clone();
        }
        let session = self.as_new_game(own.latest.session);
        own.latest.session = session.clone();
        self.own.push(own);
        session
    }

    /// The latest attempt at `exercise`.
    pub fn attempt_at(&mut self, exercise: &Session) -> Option<Session> {
        exercise.exercise.as_ref()?;
        self.fetch(&latest_attempt(&self.list(), exercise)?.name)
    }

    /// The game at `place`, with the user's latest work on its exercise. Its words are the lesson's of today.
    pub fn game_at(&mut self, place: &LessonPlace) -> Session {
        let game = place.game().clone();
        match (!place.is_handed_in()).then(|| self.attempt_at(&game)).flatten() {
            Some(Session { exercise, id, .. }) => Session { exercise, id, ..game },
            None => self.as_new_game(game),
        }
    }

    /// Each of `lesson`'s games, with the user's latest work on its exercise.
    pub fn work_on(&self, lesson: &Lesson) -> Vec<Session> {
        let listed = self.list();
        let with_work = |game: &Session| {
            let latest = latest_attempt(&listed, game).map_or(game, |attempt| &attempt.record.session);
            Session { exercise: latest.exercise.clone(), ..game.clone() }
        };
        lesson.games().iter().map(with_work).collect()
    }

    /// Returns what [`put_back`](Self::put_back) takes.
    pub fn remove(&mut self, name: &str) -> Option<OwnGame> {
        let session = self.fetch(name)?;
        self.storage.remove(name);
        Some(self.own.remove(self.position(&session)?))
    }

    pub fn put_back(&mut self, mut removed: OwnGame) {
        removed.save(removed.latest.clone(), &*self.storage);
        self.own.push(removed);
    }

    /// Adds those of `records` that aren't here. It replaces nothing.
    pub fn restore(&mut self, records: &[Record]) -> Restored {
        let here: HashSet<String> = self.list().iter().map(|it| it.record.session.to_stored_json()).collect();
        let mut restored = Restored::default();
        for record in records {
            if here.contains(&record.session.to_stored_json()) {
                restored.here_already += 1;
                continue;
            }
            let text = match record.saved {
                Some(_) => json::write(record),
                None => json::write(&self.dated(&record.session)),
            };
            if self.storage.save(&self.storage.name_for(&text), &text) {
                restored.added += 1;
            } else {
                restored.without_room += 1;
            }
        }
        restored
    }

    /// Tries again to shelve what the browser refused.
    pub fn use_freed_room(&mut self) {
        for own in self.own.iter_mut().filter(|own| !own.is_saved) {
            own.save(own.latest.clone(), &*self.storage);
        }
    }

    fn refused(&self) -> impl Iterator<Item = &OwnGame> {
        self.own.iter().rev().filter(|own| !own.is_saved)
    }

    /// The games that leaving the page would lose. An embed is often denied all storage, so it speaks only of
    /// a game that not even a reload would keep.
    pub fn unsaved<'a>(&'a self, open: &'a Session) -> Vec<&'a Session> {
        let is_shelved = self.position(open).is_some_and(|index| self.own[index].is_saved);
        let is_open_lost = !self.survives_reload && !is_shelved;
        let refused =
            self.refused().filter(|own| !(open.settings.is_embedded || is_open_lost && own.is(open)));
        is_open_lost.then_some(open).into_iter().chain(refused.map(|own| &own.latest.session)).collect()
    }
}

/// An exercise that was handed out resumes only what was done on that handout, so a teacher who checks a new link
/// sees what the class will.
fn latest_attempt<'a>(newest_first: &'a [ListedGame], exercise: &Session) -> Option<&'a ListedGame> {
    newest_first.iter().find(|listed| {
        let earlier = &listed.record.session;
        earlier.is_same_exercise(exercise)
            && match exercise.handout {
                Some(_) => earlier.handout == exercise.handout,
                None => earlier.example == exercise.example,
            }
    })
}
