//! What a teacher chooses for a link or an embed: link parameters and element attributes alike.

use strum::{EnumIter, IntoEnumIterator};

use crate::formats::link::parameter;

#[derive(Clone, Copy, Debug, PartialEq, EnumIter)]
pub enum Tab {
    Why,
    Equilibria,
    /// A Markov game's. They are part of the game, so no setting hides them.
    Transitions,
    Steps,
    Try,
    Designer,
    Play,
}

impl Tab {
    /// The tabs that a teacher can hide.
    pub fn optional() -> impl Iterator<Item = Self> {
        Self::iter().filter(|&tab| tab != Self::Transitions)
    }

    /// Whether it compares the original game with the changed one. Such a tab stands beside one grid.
    pub fn compares_games(self) -> bool {
        matches!(self, Self::Equilibria | Self::Play)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Why => "why",
            Self::Equilibria => "equilibria",
            Self::Transitions => "transitions",
            Self::Steps => "steps",
            Self::Try => "try",
            Self::Designer => "designer",
            Self::Play => "play",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Why => "Why it works",
            Self::Equilibria => "Equilibria",
            Self::Transitions => "Transitions",
            Self::Steps => "Steps",
            Self::Try => "Try it yourself",
            Self::Designer => "Designer",
            Self::Play => "Play",
        }
    }

    /// For a phone, where all the tabs share one line.
    pub fn short_label(self) -> &'static str {
        match self {
            Self::Why => "Why",
            Self::Try => "Try it",
            Self::Equilibria | Self::Transitions | Self::Steps | Self::Designer | Self::Play => self.label(),
        }
    }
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
    /// The game and its analysis, without the changed game.
    pub shows_just_the_game: bool,
    pub tabs: Vec<Tab>,
    /// The tab to open on.
    pub tab: Tab,
}

impl Default for Settings {
    fn default() -> Self {
        Self::parse("")
    }
}

impl Settings {
    /// From `embed&fixed=game,omega&show=game&tabs=why,steps&tab=steps`. What isn't known is ignored.
    pub fn parse(parameters: &str) -> Self {
        let list = |name| {
            parameter(parameters, name)
                .map(|list| percent_encoding::percent_decode_str(list).decode_utf8_lossy())
        };
        let lists =
            |name, item: &str| list(name).map(|list| list.split([',', ' ', '+']).any(|word| word == item));
        Self {
            is_embedded: list("embed").is_some(),
            fixes_game: lists("fixed", "game") == Some(true),
            fixes_omega: lists("fixed", "omega") == Some(true),
            shows_just_the_game: lists("show", "game") == Some(true),
            tabs: Tab::optional().filter(|tab| lists("tabs", tab.name()) != Some(false)).collect(),
            tab: Tab::iter().find(|tab| lists("tab", tab.name()) == Some(true)).unwrap_or(Tab::Why),
        }
    }

    /// If so, no other game can be opened, since that would replace both the game and Ω.
    pub fn is_fixed(&self) -> bool {
        self.fixes_game || self.fixes_omega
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
        let mut pairs = Vec::new();
        match (self.fixes_game, self.fixes_omega) {
            (true, true) => pairs.push(("fixed", "game,omega".into())),
            (true, false) => pairs.push(("fixed", "game".into())),
            (false, true) => pairs.push(("fixed", "omega".into())),
            (false, false) => {}
        }
        if self.shows_just_the_game {
            pairs.push(("show", "game".into()));
        }
        if self.tabs.is_empty() {
            pairs.push(("tabs", "none".into()));
        } else if self.tabs.len() < Tab::optional().count() {
            pairs.push(("tabs", self.tabs.iter().map(|tab| tab.name()).collect::<Vec<_>>().join(",")));
        }
        if self.tab != Tab::Why {
            pairs.push(("tab", self.tab.name().into()));
        }
        pairs
    }
}
