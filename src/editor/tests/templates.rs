//! The games that New makes, against what the textbook says of them.

use super::scene;
use crate::analysis::pure_equilibria;
use crate::editor::library::templates::{TEMPLATES, Template};
use crate::editor::scene::{OmegaMisfit, Work};
use crate::editor::state::Session;
use crate::model::Result;

fn make(template: &Template, values: impl IntoIterator<Item = i64>) -> Result<Session> {
    template.game(&values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>())
}

fn named(title: &str) -> &'static Template {
    TEMPLATES.iter().find(|template| template.title == title).unwrap()
}

/// Each pure equilibrium with its first player's payoff.
fn equilibria(title: &str, values: &[i64]) -> Vec<String> {
    let scene = scene(&make(named(title), values.iter().copied()).unwrap());
    let game = &scene.original.as_ref().unwrap().game;
    let describe = |cell| format!("{} {}", scene.document().names().profile(cell), game.payoff(0, cell));
    pure_equilibria(game).into_iter().map(describe).collect()
}

#[test]
fn each_family_has_its_textbook_equilibria() {
    // Cournot's is q = (a − c) / 3, with a profit of q².
    assert_eq!(equilibria("Cournot duopoly", &[30, 6, 0, 4, 3]), ["(q=8, q=8) 64"]);
    // Bertrand's prices fall to the cost, or to one step above it.
    assert_eq!(equilibria("Bertrand duopoly", &[20, 2, 2, 1, 5]), ["(p=2, p=2) 0", "(p=3, p=3) 8.5"]);
    assert_eq!(equilibria("Public goods", &[3, 4, 3]), ["(Keep, Keep, Keep) 4"]);
    assert_eq!(equilibria("Public goods", &[2, 4, 5]), ["(Give, Give) 10"]);
    // Bidding one's value is an equilibrium only when the price is the other's bid.
    assert!(equilibria("Second-price auction", &[4, 2, 5]).contains(&"(b=4, b=2) 2".into()));
    let first_price = equilibria("First-price auction", &[4, 2, 5]);
    assert!(
        first_price.contains(&"(b=2, b=1) 2".into()) && !first_price.iter().any(|it| it.starts_with("(b=4"))
    );
}

#[test]
fn every_template_opens_on_an_answer_in_an_omega_that_fits_at_its_usual_values_and_its_limits() {
    for template in &TEMPLATES {
        let usual = template.parameters.iter().map(|parameter| parameter.usual).collect::<Vec<_>>();
        let least = template.parameters.iter().map(|parameter| *parameter.range.start()).collect();
        let most = template.parameters.iter().map(|parameter| *parameter.range.end()).collect();
        for values in [usual, least, most] {
            let scene = Work::default().scene_for(&make(template, values).unwrap(), None);
            let answer = scene.answer.unwrap();
            assert!(
                answer.changed.rounding_cost.is_zero() && OmegaMisfit::of(&answer.solution.problem).is_none()
            );
        }
    }
}

#[test]
fn a_parameter_out_of_range_is_named() {
    for rows in ["0", "31", "2.5", ""] {
        let error = named("Blank game").game(&[rows.into(), "2".into()]).unwrap_err();
        assert_eq!(error.to_string(), "“Rows” must be a whole number from 1 to 30.");
    }
}
