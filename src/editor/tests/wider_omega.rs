//! When Ω's ends are what make a target impossible, the page says so, and its offer works.

use fastrand::Rng;

use super::claims::random_session;
use super::{after, cost, scene, variant_cost};
use crate::editor::explain::change::result::summary;
use crate::editor::scene::{Variant, VariantCost};
use crate::editor::state::{Edit, Session, omega_edits};
use crate::model::{Direction, Entry, Omega};

fn with_omega(session: &Session, omega: &str) -> Session {
    let mut session = session.clone();
    Edit::Omega(omega.into()).apply(&mut session).unwrap();
    session
}

#[test]
fn a_plain_fine_needs_only_a_lower_level() {
    let sticks = after("prisoners-dilemma", [Edit::Direction(Direction::Lower)]);
    let stuck = scene(sticks.current());
    let words = summary(&stuck);
    assert_eq!(words.headline.to_string(), "Ω is too narrow for this.");
    assert!(words.detail.to_string().ends_with("It can be done if Ω goes down to −1, past 0."));
    assert_eq!(variant_cost(&stuck, Variant::Direction(Direction::Raise)), VariantCost::NeedsWiderOmega);
    let wider = stuck.wider_omega.unwrap().text;
    assert_eq!((&*wider, &*cost(&with_omega(sticks.current(), &wider))), ("-1, 0, 1, 2, 3, 4, 5", "10"));
}

#[test]
fn locks_that_no_omega_would_help_are_not_blamed_on_it() {
    let locked = after("prisoners-dilemma", [Entry(0), Entry(2)].map(Edit::ToggleLock));
    let stuck = scene(locked.current());
    assert_eq!(
        (summary(&stuck).headline.to_string(), stuck.wider_omega),
        ("This can't be done.".into(), None)
    );
}

#[test]
fn it_is_offered_just_where_more_room_would_do_and_keeps_every_level() {
    let mut offers = 0;
    for seed in 0..400 {
        let session = random_session(&mut Rng::with_seed(seed));
        let stuck = scene(&session);
        let is_the_ends = stuck.answer.is_err() && scene(&with_omega(&session, "-6..9")).answer.is_ok();
        assert_eq!(stuck.wider_omega.is_some(), is_the_ends, "seed {seed}");
        let Some(wider) = stuck.wider_omega else { continue };
        assert!(scene(&with_omega(&session, &wider.text)).answer.is_ok(), "seed {seed}");
        let [before, now] =
            [session.omega_text(), &wider.text].map(|text| Omega::parse(text).unwrap().levels);
        assert!(before.list(100).unwrap().iter().all(|level| now.contains(&level)), "seed {seed}");
        assert_eq!(now.ends(), Some(wider.ends), "seed {seed}");
        offers += 1;
    }
    assert!(offers > 20, "{offers}");
}

#[test]
fn widening_keeps_the_steps_and_the_names() {
    let widened = |text| omega_edits::widened(text, &"-1.5".parse().unwrap(), &"11".parse().unwrap());
    assert_eq!(
        ["0..10 step 1/2", "0, 1, 4, 8", "F=0, C=2, A=10", "0,5; 10,5", "-5..20", "integers", "3"]
            .map(widened),
        [
            Some("-1.5..11 step 0.5"),
            Some("-2, -1, 0, 1, 4, 8, 12"),
            Some("-2, F=0, C=2, A=10, 18"),
            Some("-9.5, 0.5, 10.5, 20.5"),
            Some("-5..20"),
            None,
            None
        ]
        .map(|text| text.map(String::from))
    );
}
