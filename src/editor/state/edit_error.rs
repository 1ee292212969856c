//! Why something that the user did changed nothing.

use crate::model::Error;

#[derive(Debug, PartialEq)]
pub enum EditError {
    /// The teacher, or the exercise, has fixed that part.
    Fixed,
    PastedCellsDoNotFit,
    PastedCellsAreAmbiguous,
    ProbabilitiesSumToZero,
    SavedGameIsGone,
    /// The text can't be read, or the game would be past a limit.
    Refused(Error),
}

impl From<Error> for EditError {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}
