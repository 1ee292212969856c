//! Why each entry of a changed game moved: only to get into Ω, or to install the target.

use dashu_int::IBig;

use super::scalar::Exact;
use super::setting::Setting;
use crate::model::{Number, Problem, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Movement {
    pub is_rise: bool,
    /// It went further than rounding alone would have taken it.
    pub is_for_target: bool,
}

pub struct Breakdown {
    pub rounding_cost: Number,
    /// `None` for an entry that didn't move.
    pub movements: Vec<Option<Movement>>,
}

impl Breakdown {
    /// `chosen` is each entry's level, as the solver numbers them.
    pub fn new(problem: &Problem, chosen: &[u32]) -> Result<Self> {
        let setting = Setting::new(problem)?;
        if setting.fits_machine_integers() {
            Self::of::<i64>(&setting, chosen)
        } else {
            Self::of::<IBig>(&setting, chosen)
        }
    }

    fn of<T: Exact>(setting: &Setting, chosen: &[u32]) -> Result<Self> {
        let board = setting.board::<T>()?;
        let movement = |(entry, &level): (usize, &u32)| {
            let order = board.levels[level as usize].order(&board.payoffs[entry]);
            order.is_ne().then(|| Movement {
                is_rise: order.is_gt(),
                is_for_target: board.extra(entry, level as usize) > T::default(),
            })
        };
        let movements = chosen.iter().enumerate().map(movement).collect();
        Ok(Self { rounding_cost: setting.number(board.rounding_cost), movements })
    }
}
