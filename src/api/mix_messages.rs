//! Why a mix, or uniqueness, can't be had, and what can be had instead.

use crate::install::Room;
use crate::model::{Concept, Document, Error, ErrorCode, Kind, Mix, Omega, Remedy, counted};

pub fn unsuited_concept(document: &Document) -> Error {
    let players = counted(document.shape.players(), "player");
    let message = match (document.concept, document.mix()) {
        (Concept::UniqueNash, Some(_)) => format!(
            "A mix is made the only equilibrium (unique-nash) for two players, but this game has {players}. \
             Choose the concept strict-nash."
        ),
        (Concept::UniqueNash, None) => format!(
            "The concept unique-nash needs two players, but this game has {players}. With iterated-dominance, the \
             target is the only equilibrium too."
        ),
        (concept @ (Concept::StrictNash | Concept::IteratedDominance | Concept::Dominant), _) => {
            format!("A mix can't have the concept {}. Choose unique-nash or strict-nash.", concept.name())
        }
    };
    Error::invalid(message).offering(Remedy::SettleForEquilibrium)
}

/// `nearest` can be installed instead, and so can this mix as one equilibrium of several if `can_settle`.
pub fn unequal_supports(document: &Document, sizes: [usize; 2], nearest: &[Mix], can_settle: bool) -> Error {
    let names = document.names();
    let message = format!(
        "{} plays {} and {} plays {}. Supports of unequal size are never a game's only equilibrium: \
         both must play the same number of actions.",
        names.player(0),
        counted(sizes[0], "action"),
        names.player(1),
        sizes[1],
    );
    let mut error = Error::new(ErrorCode::Infeasible, message);
    error.remedies.extend(nearest.iter().map(|mix| Remedy::Mix(mix.fractions())));
    error.remedies.extend(can_settle.then_some(Remedy::SettleForEquilibrium));
    error
}

/// `nearest` are mixes that can be installed instead.
pub fn mix_out_of_reach(document: &Document, nearest: &[Mix]) -> Error {
    let is_one_of_many = document.shape.kind() == Kind::GeneralSum && document.concept == Concept::StrictNash;
    let status = if is_one_of_many {
        "an equilibrium with every unplayed action worse"
    } else {
        "its only equilibrium"
    };
    let has_rules = !document.rules.restrict_nothing();
    let game = if document.shape.kind() == Kind::ZeroSum { "zero-sum game" } else { "game" };
    let keeping = if has_rules { " that keeps the rules" } else { "" };
    let mut error =
        Error::new(ErrorCode::Infeasible, format!("No {game} in Ω{keeping} has this mix as {status}."));
    if !nearest.is_empty() {
        error = error.adding("The nearest ones that were found can be had instead.");
    }
    error.remedies.extend(nearest.iter().map(|mix| Remedy::Mix(mix.fractions())));
    error.remedies.extend(has_rules.then_some(Remedy::DropRules));
    // Ties need no room, but being better or worse does.
    let has_one_level = document
        .omega
        .as_deref()
        .is_some_and(|text| Omega::parse(text).is_ok_and(|omega| omega.levels.count() == Some(1)));
    error.remedies.extend(has_one_level.then_some(Remedy::GrowOmega(Room::BestResponse.levels())));
    error
}

/// For a caller that has no buttons to offer them on.
pub fn listing_mixes(error: Error) -> Error {
    let spelt = |remedy: &Remedy| {
        if let Remedy::Mix(strategies) = remedy { Some(spell_mix(strategies)) } else { None }
    };
    let mixes: Vec<String> = error.remedies.iter().filter_map(spelt).collect();
    if mixes.is_empty() { error } else { error.adding(&format!("Try {}.", mixes.join(", or "))) }
}

/// `(1/3, 2/3) and (1/2, 1/2)`
pub fn spell_mix(strategies: &[Vec<String>]) -> String {
    strategies.iter().map(|own| format!("({})", own.join(", "))).collect::<Vec<_>>().join(" and ")
}
