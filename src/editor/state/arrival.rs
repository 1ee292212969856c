//! What a playground opens on, given its address and what the browser has kept.

use super::saved_games::{Recalled, SavedGames};
use super::{LessonPlace, PageView, Session, Settings, Vantage};

/// What an address or an embed asks for.
#[derive(Clone)]
pub struct Link {
    /// With an Ω, and the link's settings.
    pub session: Session,
    /// If `session` is one of a lesson's games.
    pub place: Option<LessonPlace>,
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

pub(super) struct Start {
    pub session: Session,
    pub place: Option<LessonPlace>,
    pub vantage: Vantage,
    pub arrival: Arrival,
}

impl Link {
    /// With the same settings.
    pub fn moved_to(&self, place: LessonPlace) -> Self {
        let session = Session { settings: self.session.settings.clone(), ..place.game().clone() };
        Self { session, place: Some(place), has_game: true }
    }

    /// What this tab last had at the address comes first, then an earlier attempt, and then the link's own game.
    pub(super) fn start(&self, saved: &mut SavedGames) -> Start {
        let mut start = match saved.recall() {
            Some(recalled) => self.as_left(recalled),
            None => self.afresh(saved),
        };
        if start.session.exercise.is_some() {
            start.vantage.view = PageView::Practise;
        }
        start
    }

    fn afresh(&self, saved: &mut SavedGames) -> Start {
        let linked = &self.session;
        let session = match &self.place {
            Some(place) => saved.game_at(place),
            None => saved.attempt_at(linked).unwrap_or_else(|| saved.as_new_game(linked.clone())),
        };
        Start {
            arrival: if session.exercise == linked.exercise {
                Arrival::AsLinked
            } else {
                Arrival::EarlierAttempt
            },
            session: Session { settings: linked.settings.clone(), ..session },
            place: self.place.clone(),
            vantage: Vantage::under(&linked.settings),
        }
    }

    fn as_left(&self, Recalled { session, place, parameters }: Recalled) -> Start {
        let mut settings = self.session.settings.clone();
        let mut vantage = Vantage::under(&settings);
        if let Some(parameters) = parameters {
            let earlier = Settings::parse(&parameters);
            // The tab may have gone on to another game, or have dropped the link from its address.
            let is_asked_anew = settings.is_embedded || (!self.has_game && settings != Settings::default());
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
        Start { session: Session { settings, ..session }, place, vantage, arrival: Arrival::AsThisTabLeftIt }
    }
}
