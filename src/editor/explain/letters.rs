//! Letters in words: a cell's expressions, and which pure equilibria hold at which values.

use crate::editor::explain::prose::{MAX_NAMED, Prose, prose};
use crate::editor::scene::{Band, NoBand, Numeral, Standing, Stretch};
use crate::model::{Cell, Document, Letter, Number, Vocabulary};

/// `2, 11 − f`, if any of the cell's payoffs is an expression.
pub fn expressions(document: &Document, words: Vocabulary, cell: Cell) -> Option<Prose> {
    let shape = &document.shape;
    let typed = (0..shape.layers()).map(|owner| (owner, &document.payoffs[shape.entry(owner, cell)]));
    typed
        .clone()
        .any(|(_, text)| words.expression(text).is_some())
        .then(|| Prose::joined(typed.map(|(owner, text)| Prose::tinted(owner, &typeset(text))), ", "))
}

/// On one line, with the signs of print.
fn typeset(expression: &str) -> String {
    expression.trim().replace('-', "−").replace('*', "·").replace(',', ".").replace(' ', "\u{a0}")
}

pub fn slider(letter: &str) -> String {
    format!("Slider for {letter}")
}

pub fn set_to(letter: &str, threshold: &Number) -> String {
    format!("Set {letter} to {threshold}")
}

pub fn starting_guesses(letters: &[Letter]) -> String {
    format!("The letters' values are starting guesses: {}. Set them under the grid.", values(letters))
}

/// For under a printed grid, which has only numbers: the letters' values, and each cell that has an expression.
pub fn on_paper(document: &Document) -> Vec<String> {
    if document.letters.is_empty() {
        return Vec::new();
    }
    let mut lines = vec![format!("The grid shows the payoffs for {}.", values(&document.letters))];
    document.with_vocabulary(|words| {
        let line = |cell| {
            Some(format!("At {}: {}", document.names().cell(cell), expressions(document, words, cell)?))
        };
        lines.extend(document.shape.cells().filter_map(line));
    });
    lines
}

/// `f = 4, c = 1/2`
fn values(letters: &[Letter]) -> String {
    let each = |Letter { name, value, .. }: &Letter| format!("{name} = {value}");
    letters.iter().map(each).collect::<Vec<_>>().join(", ")
}

pub fn no_band(letter: &str, cause: NoBand) -> Prose {
    let letter = Prose::verbatim(letter);
    match cause {
        NoBand::HalfTyped => Prose::default(),
        NoBand::Markov => prose!("Thresholds aren't shown for a Markov game."),
        NoBand::NotLinear => {
            prose!(
                "Thresholds aren't shown, since a payoff multiplies {letter} by itself, divides by it or has it in a power.",
                letter
            )
        }
        NoBand::TooLarge => prose!("Thresholds aren't shown for a game this large."),
    }
}

/// For the band itself: the equilibria by name, and in brief for where those don't fit.
pub fn on_the_band(document: &Document, equilibria: &[Cell]) -> [Prose; 2] {
    let count = equilibria.len();
    match count {
        0 => [prose!("No pure equilibrium"), prose!("None")],
        1 => [Prose::profiles(document, equilibria), prose!("1 pure")],
        2..=MAX_NAMED => [Prose::profiles(document, equilibria), prose!("{count} pure", count)],
        _ => [prose!("{count} pure equilibria", count), prose!("{count} pure", count)],
    }
}

/// What holds at `value`, and how far that goes.
pub fn at_value(document: &Document, band: &Band, value: &Number) -> Prose {
    match band.standing(value) {
        Standing::Within(stretch) => along(document, band, &stretch),
        Standing::On(tie, equilibria) => prose!(
            "At {letter} = {value} exactly, {player} gets as much at {cell} as at {rival}, and {held}.",
            letter = Prose::verbatim(&band.letter),
            value = threshold(band, value),
            player = Prose::player(document, tie.player),
            cell = Prose::profile(document, tie.cell),
            rival = Prose::profile(document, tie.rival),
            held = held(document, &equilibria)
        ),
    }
}

pub fn along(document: &Document, band: &Band, Stretch { from, to, equilibria }: &Stretch) -> Prose {
    let (letter, held) = (Prose::verbatim(&band.letter), held(document, equilibria));
    match [from, to].map(|end| end.as_ref().map(|end| threshold(band, end))) {
        [None, None] => prose!("Whatever {letter} is, {held}.", letter, held),
        [Some(from), None] => prose!("For {letter} above {from}, {held}.", letter, from, held),
        [None, Some(to)] => prose!("For {letter} below {to}, {held}.", letter, to, held),
        [Some(from), Some(to)] => {
            prose!("For {letter} strictly between {from} and {to}, {held}.", letter, from, to, held)
        }
    }
}

/// Where the changed game is in view too.
pub fn of_the_original(sentence: Prose) -> Prose {
    prose!("Original game: {sentence}", sentence)
}

pub fn threshold(band: &Band, value: &Number) -> Numeral {
    Numeral::among(value, band.thresholds())
}

fn held(document: &Document, equilibria: &[Cell]) -> Prose {
    match equilibria.len() {
        0 => prose!("no cell is an equilibrium"),
        1 => prose!("the only pure equilibrium is {name}", name = Prose::profiles(document, equilibria)),
        2..=MAX_NAMED => {
            prose!("the pure equilibria are {names}", names = Prose::profiles(document, equilibria))
        }
        count => prose!("there are {count} pure equilibria", count).about(equilibria.iter().copied()),
    }
}
