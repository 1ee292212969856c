//! Where the user is on the page, and how much they have revealed. A reload keeps it, and undo leaves it alone.

use strum::{EnumIter, IntoEnumIterator};

use super::settings::{PageView, Panel, Settings, lists};

/// How much a lecturer has revealed to the class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumIter)]
pub enum Stage {
    BareGame,
    /// The best responses, the arrows and the pure equilibria.
    Marks,
    Answer,
}

impl Stage {
    /// After the answer, all is hidden again.
    pub fn next(self) -> Self {
        Self::iter().find(|&later| later > self).unwrap_or(Self::BareGame)
    }

    fn name(self) -> &'static str {
        match self {
            Self::BareGame => "bare",
            Self::Marks => "marks",
            Self::Answer => "answer",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vantage {
    pub view: PageView,
    /// The fold that is open in Change.
    pub fold: Option<Panel>,
    /// Whether Practise is on Play, and not on the exercises.
    pub is_playing: bool,
    pub stage: Stage,
}

impl Vantage {
    /// Where a link opens. One that only lists its panels opens on the first of them.
    pub fn under(settings: &Settings) -> Self {
        let is_unsaid = settings.first_view.is_none() && settings.hides_a_panel();
        let asked = settings.first_panel.filter(|&panel| !settings.hides(panel));
        let panel = asked.or(settings.panels.first().copied().filter(|_| is_unsaid));
        Self {
            view: settings.first_view.or(panel.map(Panel::view)).unwrap_or(PageView::Change),
            fold: panel.filter(|panel| panel.view() == PageView::Change),
            is_playing: panel == Some(Panel::Play),
            stage: Stage::Answer,
        }
    }

    /// `settings`, made to open on this view and its panel.
    pub fn linked(self, settings: Settings) -> Settings {
        let first_panel = match self.view {
            PageView::Change => self.fold,
            PageView::Analyse => None,
            PageView::Practise => self.is_playing.then_some(Panel::Play),
        };
        let goes_without_saying = self.view == PageView::Change && !settings.hides_a_panel();
        Settings { first_view: (!goes_without_saying).then_some(self.view), first_panel, ..settings }
    }

    /// As it is stored, after the settings: `&at=analyse,bare,steps,play`.
    pub(super) fn parameter(self) -> String {
        let panels = self.fold.into_iter().chain(self.is_playing.then_some(Panel::Play)).map(Panel::name);
        let words: Vec<&str> = [self.view.name(), self.stage.name()].into_iter().chain(panels).collect();
        format!("&at={}", words.join(","))
    }

    pub(super) fn parse(parameters: &str) -> Option<Self> {
        let has = |word| lists(parameters, "at", word) == Some(true);
        Some(Self {
            view: PageView::iter().find(|view| has(view.name()))?,
            fold: Panel::iter().find(|panel| panel.view() == PageView::Change && has(panel.name())),
            is_playing: has(Panel::Play.name()),
            stage: Stage::iter().find(|stage| has(stage.name()))?,
        })
    }
}
