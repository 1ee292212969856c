//! What a teacher chooses for a link or an embed: link parameters and element attributes alike.

use super::{Edit, Session, Subject};
use crate::formats::link::parameter;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tab {
    Why,
    Equilibria,
    Steps,
    Try,
    Designer,
}

impl Tab {
    pub const ALL: [Self; 5] = [Self::Why, Self::Equilibria, Self::Steps, Self::Try, Self::Designer];

    pub fn name(self) -> &'static str {
        ["why", "equilibria", "steps", "try", "designer"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Why it works", "Equilibria", "Steps", "Try it yourself", "Designer"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// Compact, for a frame or an element in another page.
    pub is_embedded: bool,
    pub fixes_game: bool,
    pub fixes_omega: bool,
    pub tabs: Vec<Tab>,
    /// The tab to open on.
    pub tab: Tab,
}

impl Settings {
    /// From `embed&fixed=game,omega&tabs=why,steps&tab=steps`. What isn't known is ignored.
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
            tabs: Tab::ALL.into_iter().filter(|tab| lists("tabs", tab.name()) != Some(false)).collect(),
            tab: Tab::ALL.into_iter().find(|tab| lists("tab", tab.name()) == Some(true)).unwrap_or(Tab::Why),
        }
    }

    pub fn allows(&self, session: &Session, edit: &Edit) -> bool {
        self.can_edit(session, edit.subject())
    }

    /// An exercise fixes the whole problem, whatever else the teacher has fixed.
    pub fn can_edit(&self, session: &Session, subject: Subject) -> bool {
        let is_exercise = session.attempt.is_some();
        match subject {
            Subject::Game => !is_exercise && !self.fixes_game,
            Subject::Omega => !is_exercise && !self.fixes_omega,
            Subject::Question => !is_exercise,
            Subject::Attempt | Subject::Title => true,
        }
    }

    /// The settings, but for `embed`, that differ from the defaults.
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let fixed: Vec<&str> = [self.fixes_game.then_some("game"), self.fixes_omega.then_some("omega")]
            .into_iter()
            .flatten()
            .collect();
        let tabs: Vec<&str> = self.tabs.iter().map(|tab| tab.name()).collect();
        let pairs = [
            (!fixed.is_empty()).then(|| ("fixed", fixed.join(","))),
            (tabs.len() < Tab::ALL.len())
                .then(|| ("tabs", if tabs.is_empty() { "none".into() } else { tabs.join(",") })),
            (self.tab != Tab::Why).then(|| ("tab", self.tab.name().into())),
        ];
        pairs.into_iter().flatten().collect()
    }
}
