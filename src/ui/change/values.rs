//! The designer's value V, which decides what “Install best” takes.

use sycamore::prelude::*;

use crate::editor::explain::grid;
use crate::editor::scene::Scene;
use crate::editor::state::{Edit, Session};
use crate::model::Value;
use crate::ui::dom::El;
use crate::ui::grid::{TypedContents, foot, typed_grid};
use crate::ui::kit::{self, hint, labelled, select};
use crate::ui::runtime::App;

/// The choices of V.
#[derive(Clone, Copy, PartialEq)]
enum BestMeans {
    Cheapest,
    PayoffSum,
    OwnValues,
}

impl BestMeans {
    fn of(value: &Value) -> Self {
        match value {
            Value::None => Self::Cheapest,
            Value::Sum => Self::PayoffSum,
            Value::Cells(_) => Self::OwnValues,
        }
    }

    fn value(self, session: &Session) -> Value {
        match self {
            Self::Cheapest => Value::None,
            Self::PayoffSum => Value::Sum,
            Self::OwnValues => session.set_aside.own_values(&session.document.shape),
        }
    }
}

/// It shows once the best target has been asked for, or V has been set.
pub fn menu(app: App) -> El {
    let options = [
        (BestMeans::Cheapest, "cheapest"),
        (BestMeans::PayoffSum, "payoff sum − cost"),
        (BestMeans::OwnValues, "my values − cost"),
    ];
    let chosen = move || BestMeans::of(&app.scene().document().value);
    let choose = move |means: BestMeans| app.edit(Edit::Value(means.value(&app.scene().session)));
    labelled("Best means", select("Best means", options, chosen, choose))
        .attr("class", "hint best-means")
        .shown_if(move || app.scene().document().target.is_none() || chosen() != BestMeans::Cheapest)
}

pub fn has_grid(scene: &Scene) -> bool {
    matches!(scene.document().value, Value::Cells(_)) && scene.shows_answer()
}

pub fn card(app: App) -> View {
    app.keyed(has_grid, move |app, scene| {
        has_grid(scene).then(|| {
            kit::card(grid::VALUES_HEADING, [])
                .attr("class", "card values")
                .with(typed_grid(app, TypedContents::Values))
                .child(foot(app).child(hint(grid::ABOUT_VALUES)))
        })
    })
}
