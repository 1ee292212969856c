//! The levels of Ω around one payoff, for choosing one without typing.

use crate::editor::state::{Field, Session};
use crate::model::{Number, Omega, Text, Vocabulary};

/// As many as two rows of buttons hold on a phone.
const MAX_OFFERED: i64 = 12;

pub struct LevelChoice {
    pub field: Field,
    omega: Omega,
    typed: Text,
    /// 0 while the payoff is half typed.
    value: Number,
}

impl LevelChoice {
    /// `None` while Ω is half typed or empty, and for an expression, which a slip of the hand would lose.
    pub fn of(session: &Session, field: Field) -> Option<Self> {
        let omega =
            Omega::parse(session.omega_text()).ok().filter(|omega| omega.levels.count() != Some(0))?;
        let typed = field.read(session);
        let words = Vocabulary { omega: Some(&omega), letters: &session.document.letters };
        if words.expression(&typed).is_some() {
            return None;
        }
        let value = words.read_plain(&typed).unwrap_or_default();
        Some(Self { field, omega, typed, value })
    }

    pub fn count(&self) -> Option<usize> {
        self.omega.levels.count()
    }

    /// What to type for the level that is `steps` higher.
    pub fn text_after(&self, steps: i64) -> Text {
        match steps {
            0 => self.typed.clone(),
            _ => self.omega.label(&self.omega.levels.step_from(&self.value, steps)),
        }
    }

    /// All of a short Ω, or else the levels nearest to the payoff; each with whether the payoff is on it.
    pub fn offered(&self) -> Vec<(Text, bool)> {
        let levels = &self.omega.levels;
        let highest = levels.step_from(&self.value, MAX_OFFERED / 2);
        let lowest = levels.step_from(&highest, 1 - MAX_OFFERED);
        let mut offered: Vec<Number> =
            (0..MAX_OFFERED).map(|steps| levels.step_from(&lowest, steps)).collect();
        offered.dedup();
        offered.iter().map(|level| (self.omega.label(level), *level == self.value)).collect()
    }
}
