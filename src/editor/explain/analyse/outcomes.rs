//! Correlated equilibria and Pareto efficiency, in words.

use super::equilibria::payoffs;
use crate::analysis::Correlated;
use crate::editor::explain::prose::{MAX_NAMED, Prose, prose};
use crate::editor::scene::{Plane, PlanePoint};
use crate::model::{Cell, Document};

pub const ABOUT_CORRELATED: &str = "In a correlated equilibrium an outcome is drawn by lot, each player is told \
    only their own action, and nobody gains by playing another.";
pub const ABOUT_PARETO: &str =
    "✓ marks a Pareto-efficient outcome: no other is better for someone and worse for nobody.";
pub const PLANE_LIMIT: &str = "The plane of payoffs is drawn for two players with up to 6 actions each.";
pub const EFFICIENT_BADGE: &str = "✓";
const ON_THE_GRID: &str = "The grid shows its probabilities.";

/// The plane's key, a line at a time.
pub const OUTCOME: [&str; 1] = ["Outcome"];
pub const NASH: [&str; 1] = ["Nash"];
pub const CORRELATED: [&str; 2] = ["Correlated", "equilibria"];
pub const FRONTIER: [&str; 2] = ["Pareto", "frontier"];

pub fn plane_description(plane: &Plane) -> String {
    let region = match plane.region.len() {
        1 => "a single point".into(),
        2 => "a line".into(),
        corners => format!("a region with {corners} corners"),
    };
    format!("The two players' payoffs. Correlated equilibria reach {region}.")
}

pub fn point(document: &Document, plane: &Plane, point: &PlanePoint) -> Prose {
    let pays = payoffs(&point.payoffs);
    let what = match (point.outcome().map(|cell| Prose::profile(document, cell)), point.is_nash) {
        (Some(profile), true) => prose!("{profile} is a Nash equilibrium, and pays {pays}.", profile, pays),
        (Some(profile), false) => prose!("{profile} pays {pays}, but is no equilibrium.", profile, pays),
        (None, true) => prose!("This mixed Nash equilibrium pays {pays}.", pays),
        (None, false) => prose!("This correlated equilibrium pays {pays}.", pays),
    };
    let rank = if !point.is_correlated_equilibrium() {
        if point.is_efficient {
            prose!("No other outcome Pareto-dominates it.")
        } else {
            prose!("Another outcome Pareto-dominates it.")
        }
    } else if plane.region.len() == 1 {
        prose!("Every correlated equilibrium pays just that.")
    } else if point.total() == plane.points[0].total() {
        prose!("No correlated equilibrium pays more in total.")
    } else {
        Prose::default()
    };
    Prose::sentences([what, rank])
}

pub fn best_correlated(best: &Correlated) -> Prose {
    let pays = payoffs(&best.payoffs);
    let found = prose!("This correlated equilibrium pays {pays}, and none pays more in total.", pays);
    Prose::sentences([found, ON_THE_GRID.into()])
}

/// `equilibria` are the pure ones.
pub fn efficient_outcomes(document: &Document, efficient: &[Cell], equilibria: &[Cell]) -> Prose {
    let names = |cells| Prose::profiles(document, cells);
    let all = document.shape.cell_count();
    let which = match efficient.len() {
        count if count == all => return prose!("Every outcome is efficient."),
        1 => prose!("Only {name} is efficient.", name = names(efficient)),
        2..=MAX_NAMED => prose!("The efficient outcomes are {names}.", names = names(efficient)),
        count => prose!("{count} of the {all} outcomes are efficient.", count, all),
    };
    let wasteful: Vec<Cell> =
        equilibria.iter().copied().filter(|cell| efficient.binary_search(cell).is_err()).collect();
    let verdict = match wasteful.len() {
        0 if equilibria.is_empty() => Prose::default(),
        0 => prose!("Every pure equilibrium is efficient."),
        1 => prose!("The equilibrium {name} is not.", name = names(&wasteful)),
        count => prose!("{count} pure equilibria are not.", count),
    };
    Prose::sentences([which, verdict])
}
