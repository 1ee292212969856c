//! The paper's outer problem, the choice among targets. It solves once for each, while here one
//! induced cost for each line serves them all.

mod best_so_far;
mod best_target;
mod cost_map;
mod cost_map_fast;
mod row_column_costs;
mod tangent_bound;

pub use best_target::best_target;
pub use cost_map::cost_map;
pub use cost_map_fast::cost_map_fast;
