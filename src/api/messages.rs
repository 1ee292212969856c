//! What the solver and the checker found wrong, in words.

use crate::analysis::{Flaw, Unlistable};
use crate::install::{Conflict, Refusal, Room, TooFewLevels};
use crate::model::{
    Concept, DenominatorTooLong, Direction, Document, Entry, Error, ErrorCode, Goal, Kind, Mix, Omega, Place,
    Remedy, counted, limits,
};

/// The error for the solver's `refusal` of `document`.
pub fn refusal_error(refusal: Refusal, document: &Document) -> Error {
    let code = refusal.code();
    let error = |message: &str| Error::new(code, message);
    match refusal {
        Refusal::NoOmega => error("Ω is missing. Give the allowed payoffs as “omega”.").at(Place::Omega),
        Refusal::WrongKindOfTarget => {
            error("A Markov game's target is a policy, and any other game's is a profile.")
        }
        Refusal::UnsuitedConcept => unsuited_concept(document),
        Refusal::TooFewLevels(shortage) => shortage.into(),
        Refusal::TooFewLevelsForPolicy => {
            error("Ω has too few levels for this policy. Three are enough for any policy.")
                .at(Place::Omega)
                .offering(Remedy::GrowOmega(Room::SaddlePoint.levels()))
        }
        Refusal::Conflict(conflict) => conflict_error(&conflict, document),
        Refusal::NoOrderOfElimination(conflict) => {
            conflict_error(&conflict, document).within("No order of elimination works. In the simplest")
        }
        Refusal::NoProfile(conflict) => {
            conflict_error(&conflict, document).within("No profile can be installed. The first, for one")
        }
        Refusal::NoTarget(first) => {
            refusal_error(*first, document).within("No target can be installed. The first, for one")
        }
        Refusal::AlwaysAnotherEquilibrium => error(
            "The target can be made a strict equilibrium, but under these rules every such game in Ω has \
             another one.",
        )
        .offering(Remedy::DropRules)
        .offering(Remedy::SettleForEquilibrium),
        Refusal::UnequalSupports(sizes) => unequal_supports(document, sizes, &[], false),
        Refusal::MixOutOfReach => mix_out_of_reach(document, &[]),
        Refusal::DenominatorTooLong => DenominatorTooLong.into(),
        Refusal::TooLargeToSearch => error(&search_limits(document.goal())),
        Refusal::TooLargeForUniqueMix if document.shape.kind() == Kind::ZeroSum => {
            error("A zero-sum game's mix can play up to 8 actions of each player.")
        }
        Refusal::TooLargeForUniqueMix => error(
            "A mix is made the only equilibrium of general-sum games up to 8×8, or narrower ones as hard \
             as that.",
        )
        .offering(Remedy::SettleForEquilibrium),
        Refusal::NumbersTooLongToSearch => error(
            "The payoffs, Ω or the probabilities have too many digits to install a mix. Round them to fewer.",
        ),
        Refusal::OmegaTooLongToSearch => error(&format!(
            "No game near these payoffs works, and a search can try at most {} levels of Ω. Give a \
             shorter Ω.",
            limits::SEARCH_LEVELS
        ))
        .at(Place::Omega),
        Refusal::OutOfMemory => error(&memory_limit(document.goal())),
        Refusal::Undecided => error(
            "The search has found no game that works yet, nor shown that there is none. It needs more work.",
        ),
        Refusal::NoProgram => error(match document.goal() {
            Goal::MixedEquilibrium | Goal::UniqueMix | Goal::ZeroSumMix => {
                "A mix has no integer program here. Choose a pure target."
            }
            Goal::UniqueNash => "Uniqueness has no integer program here. Choose dominant or strict-nash.",
            Goal::SaddlePoint
            | Goal::StrictNash
            | Goal::IteratedDominance
            | Goal::Dominant
            | Goal::MarkovPerfect => {
                "Iterated dominance has no integer program here. Choose dominant or strict-nash."
            }
        }),
        Refusal::ProgramWithoutLevels => error("Ω has no levels."),
        Refusal::ProgramTooLarge => {
            error(&format!("The program would have more than {} binary variables.", limits::BINARIES))
        }
    }
}

fn memory_limit(goal: Goal) -> String {
    match goal {
        Goal::MixedEquilibrium => format!(
            "Against this mix, one player's payoffs have more than {} weighted sums, which is all that the search \
             can hold in memory. Use simpler probabilities, fewer players or fewer levels in Ω.",
            limits::MIX_SUMS
        ),
        Goal::UniqueMix | Goal::ZeroSumMix => {
            "The search reached its limit on memory before it found a game. Use \
             simpler probabilities, fewer actions or fewer levels in Ω."
                .into()
        }
        Goal::SaddlePoint
        | Goal::StrictNash
        | Goal::Dominant
        | Goal::IteratedDominance
        | Goal::UniqueNash
        | Goal::MarkovPerfect => {
            "The search reached its limit on memory before it found a game. Use fewer actions or fewer rules."
                .into()
        }
    }
}

fn search_limits(goal: Goal) -> String {
    let sizes = format!(
        "{} actions for each player, {} payoffs and {} levels",
        limits::SEARCH_ACTIONS,
        limits::SEARCH_ENTRIES,
        limits::SEARCH_LEVELS
    );
    match goal {
        Goal::MarkovPerfect => format!("A Markov game is solved with up to {sizes}."),
        Goal::IteratedDominance => format!("Iterated dominance works with up to {sizes}."),
        Goal::UniqueNash => format!("The only equilibrium is sought with up to {sizes}."),
        Goal::MixedEquilibrium | Goal::UniqueMix | Goal::ZeroSumMix => {
            format!("A mix is installed with up to {sizes}.")
        }
        Goal::SaddlePoint | Goal::StrictNash | Goal::Dominant => {
            format!("A search works with up to {sizes}.")
        }
    }
}

fn conflict_error(conflict: &Conflict, document: &Document) -> Error {
    let rules = &document.rules;
    let describe = |&entry: &Entry| {
        let name = document.names().entry(entry);
        let payoff = &document.payoffs[entry];
        if rules.locks(entry) { format!("{name} (locked at {payoff})") } else { format!("{name} ({payoff})") }
    };
    let with_direction = |error: Error| {
        let whose = match document.shape.kind() {
            Kind::GeneralSum => "Payoffs".into(),
            Kind::ZeroSum | Kind::Markov => format!("{}'s payoffs", document.names().player(0)),
        };
        match rules.direction {
            Direction::Any => error,
            Direction::Raise => error.adding(&format!("{whose} may only rise.")),
            Direction::Lower => error.adding(&format!("{whose} may only fall.")),
        }
    };
    let entries = conflict.entries().iter().map(describe).collect::<Vec<_>>().join("; ");
    let error = match conflict {
        Conflict::Stranded(entry) if rules.locks(*entry) => {
            infeasible(format!("{entries} is not in Ω. Unlock it, or add it to Ω."))
        }
        Conflict::Stranded(_) => {
            with_direction(infeasible(format!("{entries} has no level of Ω to move to.")))
        }
        Conflict::Order(_) => with_direction(infeasible(format!(
            "These can't be put in the order that the target needs: {entries}."
        ))),
    };
    error.at(Place::Entries(conflict.entries().to_vec())).offering(Remedy::DropRules)
}

/// For a game in floats, whose entries have `paths` but no names.
pub fn unnamed_conflict_error(paths: &[Vec<usize>]) -> Error {
    infeasible(format!("The rules leave no levels of Ω that would do for the payoffs at {paths:?}."))
}

pub fn pricing_unfinished() -> Error {
    Error::too_large("Pricing every profile needs more work than the limit allows.")
}

fn infeasible(message: String) -> Error {
    Error::new(ErrorCode::Infeasible, message)
}

impl From<TooFewLevels> for Error {
    fn from(TooFewLevels { needed, found }: TooFewLevels) -> Self {
        let need = match needed {
            Room::AnyPayoff => "A game needs at least one allowed payoff.",
            Room::BestResponse => {
                "This game needs two allowed payoffs: one for the target action and one for its rivals."
            }
            Room::SaddlePoint => {
                "A zero-sum game needs three allowed payoffs: one for the target, one below and one above."
            }
        };
        let supply = match found {
            0 => "Ω has none.",
            1 => "Ω has one.",
            _ => "Ω has two.",
        };
        infeasible(need.into()).adding(supply).at(Place::Omega).offering(Remedy::GrowOmega(needed.levels()))
    }
}

impl From<Flaw> for Error {
    fn from(flaw: Flaw) -> Self {
        let finding = match flaw {
            Flaw::OutsideOmega => "The solver's game has a payoff outside Ω, so it is withheld.",
            Flaw::BreaksRules => "The solver's game breaks the designer's rules, so it is withheld.",
            Flaw::WrongCost => "The solver's game doesn't cost what was claimed, so it is withheld.",
            Flaw::TargetNotInstalled => "The solver's game doesn't install the target, so it is withheld.",
            Flaw::Uncheckable(cause) => return cause.into(),
        };
        Self::new(ErrorCode::Internal, finding).adding("This is a bug in Game Changer.")
    }
}

impl From<Unlistable> for Error {
    fn from(reason: Unlistable) -> Self {
        match reason {
            Unlistable::MarkovGame => {
                Self::invalid("Equilibria are listed for zero-sum and general-sum games, not Markov games.")
            }
            Unlistable::TooLarge { rows, columns } => Self::too_large(format!(
                "A {rows}×{columns} game is too large to list all its equilibria. The limit is 14×14, or a narrower \
                 game as hard as that with at most 64 actions in all."
            )),
            Unlistable::TooMany => Self::too_large(format!(
                "This game has too many equilibria to list. The limit is {}, or fewer in a huge game.",
                limits::EQUILIBRIA
            )),
            Unlistable::NoneWithinReach { rows, columns } => Self::too_large(format!(
                "This {rows}×{columns} game has no pure equilibrium, and a mixed one is too much work to find. \
                 The limit is about 150×150 in one-digit payoffs, and less in longer ones."
            )),
        }
    }
}

fn unsuited_concept(document: &Document) -> Error {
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
    let has_rules = !document.rules.restrict_nothing();
    let message = match (is_one_of_many, document.shape.kind() == Kind::ZeroSum, has_rules) {
        (true, _, false) => "No game in Ω has this mix as an equilibrium with every unplayed action worse.",
        (true, _, true) => {
            "No game in Ω that keeps the rules has this mix as an equilibrium with every unplayed action worse."
        }
        (false, true, false) => "No zero-sum game in Ω has this mix as its only equilibrium.",
        (false, true, true) => {
            "No zero-sum game in Ω that keeps the rules has this mix as its only equilibrium."
        }
        (false, false, false) => "No game in Ω has this mix as its only equilibrium.",
        (false, false, true) => "No game in Ω that keeps the rules has this mix as its only equilibrium.",
    };
    let mut error = infeasible(message.into());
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
    let text_of = |remedy: &Remedy| {
        if let Remedy::Mix(strategies) = remedy { Some(mix_text(strategies)) } else { None }
    };
    let mixes: Vec<String> = error.remedies.iter().filter_map(text_of).collect();
    if mixes.is_empty() { error } else { error.adding(&format!("Try {}.", mixes.join(", or "))) }
}

/// `(1/3, 2/3) and (1/2, 1/2)`
pub fn mix_text(strategies: &[Vec<String>]) -> String {
    strategies.iter().map(|own| format!("({})", own.join(", "))).collect::<Vec<_>>().join(" and ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flaw_is_never_blamed_on_the_input() {
        for flaw in [Flaw::OutsideOmega, Flaw::BreaksRules, Flaw::WrongCost, Flaw::TargetNotInstalled] {
            assert_eq!(Error::from(flaw).code(), ErrorCode::Internal);
        }
    }
}
