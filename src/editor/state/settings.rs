//! What a teacher chooses for a link or an embed: link parameters and element attributes alike.

use strum::{EnumIter, IntoEnumIterator};

use crate::formats::link::parameter;

/// One of the page's three views.
#[derive(Clone, Copy, Debug, PartialEq, EnumIter)]
pub enum PageView {
    Change,
    Analyse,
    Practise,
}

impl PageView {
    pub fn name(self) -> &'static str {
        match self {
            Self::Change => "change",
            Self::Analyse => "analyse",
            Self::Practise => "practise",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Change => "Change",
            Self::Analyse => "Analyse",
            Self::Practise => "Practise",
        }
    }
}

/// A part of a view, which the setting `tab` opens and `tabs` can hide.
#[derive(Clone, Copy, Debug, PartialEq, EnumIter)]
pub enum Panel {
    Why,
    Topics,
    /// A Markov game's. They are part of the game, so no setting hides them.
    Transitions,
    Steps,
    Exercises,
    Rules,
    Play,
}

impl Panel {
    /// Those that a teacher can hide.
    pub fn optional() -> impl Iterator<Item = Self> {
        Self::iter().filter(|&panel| panel != Self::Transitions)
    }

    pub fn view(self) -> PageView {
        match self {
            Self::Why | Self::Transitions | Self::Steps | Self::Rules => PageView::Change,
            Self::Topics => PageView::Analyse,
            Self::Exercises | Self::Play => PageView::Practise,
        }
    }

    /// As links and attributes have it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Why => "why",
            Self::Topics => "equilibria",
            Self::Transitions => "transitions",
            Self::Steps => "steps",
            Self::Exercises => "try",
            Self::Rules => "designer",
            Self::Play => "play",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Why => "Why it works",
            Self::Topics => "Analyse",
            Self::Transitions => "Transitions",
            Self::Steps => "Step by step",
            Self::Exercises => "Exercises",
            Self::Rules => "Locks and rules",
            Self::Play => "Play",
        }
    }
}

/// How much of a problem a teacher lets students see.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shown {
    Everything,
    /// The game and its analysis, without the changed game.
    JustTheGame,
    /// The game without its marks, and one view's question about it.
    BareGame,
}

/// What an edit changes, which decides whether a teacher's settings allow it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    /// The payoffs, the names and the designer's rules.
    Game,
    Omega,
    /// What is asked of the game: the target, its goal, and V.
    Question,
    /// A student's work on an exercise.
    Attempt,
    Title,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// Compact, for a frame or an element in another page.
    pub is_embedded: bool,
    pub fixes_game: bool,
    pub fixes_omega: bool,
    pub shown: Shown,
    pub panels: Vec<Panel>,
    pub first_view: Option<PageView>,
    pub first_panel: Option<Panel>,
}

impl Default for Settings {
    fn default() -> Self {
        Self::parse("")
    }
}

/// Whether the parameter `name` lists `item`, if there is such a parameter.
pub(super) fn lists(parameters: &str, name: &str, item: &str) -> Option<bool> {
    let list = percent_encoding::percent_decode_str(parameter(parameters, name)?).decode_utf8_lossy();
    Some(list.split([',', ' ', '+']).any(|word| word == item))
}

impl Settings {
    /// From `embed&fixed=game,omega&show=game&tabs=why,steps&view=change&tab=steps`. What isn't known is ignored.
    pub fn parse(parameters: &str) -> Self {
        let has = |name, item| lists(parameters, name, item) == Some(true);
        Self {
            is_embedded: parameter(parameters, "embed").is_some(),
            fixes_game: has("fixed", "game"),
            fixes_omega: has("fixed", "omega"),
            shown: match (has("show", "bare"), has("show", "game")) {
                (true, _) => Shown::BareGame,
                (false, true) => Shown::JustTheGame,
                (false, false) => Shown::Everything,
            },
            panels: Panel::optional()
                .filter(|it| lists(parameters, "tabs", it.name()) != Some(false))
                .collect(),
            first_view: PageView::iter().find(|view| has("view", view.name())),
            first_panel: Panel::iter().find(|panel| has("tab", panel.name())),
        }
    }

    /// If so, no other game can be opened, since that would replace both the game and Ω.
    pub fn is_fixed(&self) -> bool {
        self.fixes_game || self.fixes_omega
    }

    pub fn hides(&self, panel: Panel) -> bool {
        panel != Panel::Transitions && !self.panels.contains(&panel)
    }

    pub fn hides_a_panel(&self) -> bool {
        Panel::iter().any(|panel| self.hides(panel))
    }

    /// As they follow the game in a link, each after an `&`.
    pub fn parameters(&self) -> String {
        let mut parameters = String::from(if self.is_embedded { "&embed" } else { "" });
        for (name, value) in self.pairs() {
            parameters += &format!("&{name}={value}");
        }
        parameters
    }

    /// The settings, but for `embed`, that differ from the defaults.
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let fixed = match (self.fixes_game, self.fixes_omega) {
            (true, true) => Some("game,omega"),
            (true, false) => Some("game"),
            (false, true) => Some("omega"),
            (false, false) => None,
        };
        let show = match self.shown {
            Shown::Everything => None,
            Shown::JustTheGame => Some("game"),
            Shown::BareGame => Some("bare"),
        };
        let names = self.panels.iter().map(|panel| panel.name()).collect::<Vec<_>>().join(",");
        let pairs = [
            ("fixed", fixed),
            ("show", show),
            ("tabs", self.hides_a_panel().then_some(if names.is_empty() { "none" } else { &names })),
            ("view", self.first_view.map(PageView::name)),
            ("tab", self.first_panel.map(Panel::name)),
        ];
        pairs.into_iter().filter_map(|(name, value)| Some((name, value?.into()))).collect()
    }
}
