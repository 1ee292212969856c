//! The policies among which the best is sought.

use crate::install::refusal::Refusal;
use crate::model::{Cell, Shape, Target, limits, unflatten};

pub fn all_policies(shape: &Shape) -> Result<impl Iterator<Item = Target>, Refusal> {
    let profiles = shape.profiles_per_state();
    let count = profiles.checked_pow(shape.states() as u32).filter(|&count| count <= limits::POLICIES);
    let policy = move |index| {
        let profile_in = unflatten(index, &vec![profiles; shape.states()]);
        Target::playing(shape, |state| Cell(shape.first_cell_in(state).index() + profile_in[state]))
    };
    Ok((0..count.ok_or(Refusal::TooManyPolicies)?).map(policy))
}
