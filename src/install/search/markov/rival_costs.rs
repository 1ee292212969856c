//! What one rival of the policy costs, as a step function of the room that it is left.

/// A rival, mirrored if need be so that more room is better.
pub struct RivalCosts {
    /// The room that a unit of its own state's reward gives it.
    pub own_weight: f64,
    /// The same for the other states, whose sum is its *drift*. Zero for its own state.
    pub drift_weights: Vec<f64>,
    /// One for each level that it might take. The room ascends, and the cost descends.
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy)]
pub struct Step {
    /// The room that this level needs.
    pub room: f64,
    pub cost: f64,
}

/// A step, with the drift that it needs in place of its room.
#[derive(Clone, Copy)]
pub struct Choice {
    pub drift: f64,
    pub cost: f64,
}

/// The first two and the last two steps within reach. Between those, cost is linear in room, so no
/// other is ever the cheapest.
#[derive(Clone, Copy)]
pub struct Choices([Choice; 4]);

impl RivalCosts {
    /// The last step that fits in `room`.
    fn step_within(&self, room: f64) -> Option<usize> {
        self.steps.partition_point(|step| step.room <= room).checked_sub(1)
    }

    pub fn cost_within(&self, room: f64) -> f64 {
        self.step_within(room).map_or(f64::INFINITY, |step| self.steps[step].cost)
    }

    pub fn choices(&self, own_room: f64, least_drift: f64, most_drift: f64) -> Choices {
        let Some(last) = self.step_within(own_room + most_drift) else {
            return Choices([Choice { drift: 0.0, cost: f64::INFINITY }; 4]);
        };
        let first = self.step_within(own_room + least_drift).unwrap_or(0);
        let ends = [first, (first + 1).min(last), last.saturating_sub(1).max(first), last];
        Choices(ends.map(|index| {
            let Step { room, cost } = self.steps[index];
            let needed = room - own_room;
            // `f64::max` is a function call in wasm.
            Choice { drift: if needed > least_drift { needed } else { least_drift }, cost }
        }))
    }
}

impl Choices {
    /// The cheapest one when drift has this `price`, with the price counted in its cost.
    #[inline]
    pub fn cheapest(&self, price: f64) -> Choice {
        let [first, rest @ ..] =
            self.0.map(|Choice { drift, cost }| Choice { drift, cost: cost + price * drift });
        rest.into_iter().fold(first, |best, choice| if choice.cost < best.cost { choice } else { best })
    }
}
