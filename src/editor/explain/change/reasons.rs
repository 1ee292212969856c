//! Why an answer works: the inequalities that hold, and what they guarantee.

use super::{goals, mixes};
use crate::analysis::{Condition, conditions};
use crate::editor::explain::prose::{MAX_LINES, Prose, prose};
use crate::editor::scene::{AnnotatedGame, Answer};
use crate::model::{Document, Entry, Kind, counted};

/// Past this many rivals, only the best is named.
const MAX_RIVALS: usize = 3;

/// `claim`, said of the choice that `player` faces at `entry`.
pub fn in_situation(document: &Document, player: usize, entry: Entry, claim: Prose) -> Prose {
    let shape = &document.shape;
    let plays = |other| {
        let name = Prose::player(document, other);
        prose!("{name} plays {action}", name, action = Prose::action_at(document, other, entry))
    };
    let others_play =
        Prose::listed((0..shape.players()).filter(|&other| other != player).map(plays).collect());
    if shape.players() == 1 {
        claim
    } else if shape.kind() == Kind::Markov {
        let state = Prose::verbatim(&document.names().state(shape.state(shape.cell_of(entry))));
        prose!("In {state}, if {others_play}, {claim}", state, others_play, claim)
    } else {
        prose!("If {others_play}, {claim}", others_play, claim)
    }
}

/// The number that `player` compares at `entry`.
pub fn payoff(game: &AnnotatedGame, player: usize, entry: Entry) -> Prose {
    Prose::amount(player, &game.decisive_numeral(entry)).about([game.game.shape.cell_of(entry)])
}

/// `If Column plays Left, Row gets 3 from Up, against 2 from Down.`, for conditions that share their chosen entry:
/// just one, or one for each of its rivals.
pub fn comparison(document: &Document, game: &AnnotatedGame, group: &[Condition]) -> Prose {
    let Condition { player, chosen, .. } = group[0];
    let pays = document.shape.minimises(player);
    let option = |entry| {
        let amount = payoff(game, player, entry);
        let action = Prose::action_at(document, player, entry);
        if pays {
            prose!("{amount} with {action}", amount, action)
        } else {
            prose!("{amount} from {action}", amount, action)
        }
    };
    let rivals = if group.len() <= MAX_RIVALS {
        Prose::listed(group.iter().map(|condition| option(condition.rival)).collect())
    } else {
        let rivals = group.iter().map(|condition| condition.rival);
        let closest = rivals.max_by(|&one, &other| game.decisive.ranks(player, one, other)).unwrap_or(chosen);
        let amount = payoff(game, player, closest);
        if pays {
            prose!("at least {amount} with any other action", amount)
        } else {
            prose!("at most {amount} from any other action", amount)
        }
    };
    let name = Prose::player(document, player);
    let best = option(chosen);
    let claim = if pays {
        prose!("{name} pays {best}, against {rivals}.", name, best, rivals)
    } else {
        prose!("{name} gets {best}, against {rivals}.", name, best, rivals)
    };
    in_situation(document, player, chosen, claim)
}

/// The inequalities that hold now, one choice to a line, or a mix's sums.
pub fn comparisons(document: &Document, answer: &Answer) -> Vec<Prose> {
    if let Some(mix) = answer.solution.target.proper_mix() {
        return mixes::indifference(document, &answer.changed.game, mix);
    }
    let all: Vec<Condition> = conditions(&document.shape, document.goal(), &answer.solution.target).collect();
    let mut groups = all.chunk_by(|one, next| one.player == next.player && one.chosen == next.chosen);
    let shown = groups.by_ref().take(MAX_LINES);
    let mut lines: Vec<Prose> = shown.map(|group| comparison(document, &answer.changed, group)).collect();
    let rest = groups.count();
    if rest > 0 {
        lines.push(prose!("The same holds in {cases}.", cases = counted(rest, "more case")));
    }
    lines
}

/// What those comparisons guarantee, and in what sense the cost is the least.
pub fn guarantee(document: &Document, answer: &Answer) -> Vec<Prose> {
    let mut lines = vec![goals::consequence(document, &answer.solution.target, &answer.changed.game)];
    if answer.solution.is_optimal() && !answer.solution.cost.is_zero() {
        lines.push(goals::nothing_is_cheaper(document));
    }
    lines
}

/// That a mix was moved by the other player's payoffs alone, if it was.
pub fn surprise(document: &Document, answer: &Answer) -> Option<Prose> {
    mixes::only_the_other_moved(document, answer.solution.target.mix()?, &answer.changed)
}
