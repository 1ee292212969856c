//! The one-screen guide, and a presenter's keys.

/// Each with its first words, which are set in bold.
pub const HOW_TO: [(&str, &str); 3] = [
    ("Change.", "Click an outcome, and see the cheapest change that installs it. Type or drag any payoff."),
    ("Analyse.", "See what the players will do, before or after. A payoff such as 11 - f gets a slider."),
    ("Practise.", "Do an exercise, or play against a learner or a friend."),
];

pub const GLOSSARY: [(&str, &str); 12] = [
    ("Outcome, or profile", "One action for each player: a cell. The one that you choose is the target."),
    ("Ω (omega)", "The payoffs that are allowed. Every payoff of the changed game is one of them."),
    (
        "Install",
        "Change the payoffs so that the target becomes an equilibrium, of the kind that you ask for.",
    ),
    (
        "Cost (L1)",
        "How far the payoffs move, added up: 5\u{a0}→\u{a0}2 and 0\u{a0}→\u{a0}2 cost 3\u{a0}+\u{a0}2.",
    ),
    ("Best response", "An action that no other beats, given what the others play. Its payoff is underlined."),
    ("Arrows", "Who would switch: each leads to that player's best response."),
    ("Equilibrium (Nash)", "Nobody gains by being the only one to switch. It is strict if they would lose."),
    ("Mix", "Playing each action with some probability. In an equilibrium, those that are played tie."),
    ("Dominant", "Better than each other action, whatever the others play."),
    ("Elimination", "Dropping, again and again, an action that another beats in every case that is left."),
    ("V", "What an outcome is worth to you. “Install best” takes the greatest V − cost."),
    ("Q-value", "In a Markov game: today's reward, plus the discounted rewards that follow."),
];

pub const PAPER: &str = "After Han, Wu, Cheng and Zhu, “The Game Changer Problem: Controlling Equilibria with \
    Discrete Rewards”. Every answer is exact; ≈ marks a number that is only shown rounded.";

pub const PRESENTERS_KEYS: [(&str, &str); 10] = [
    ("Arrows", "target"),
    ("B", "best"),
    ("1–3", "view"),
    ("T", "topic"),
    ("G", "other game"),
    ("Space", "next"),
    ("H", "hide, reveal"),
    ("U", "undo"),
    ("Q", "QR code"),
    ("Esc", "leave"),
];
