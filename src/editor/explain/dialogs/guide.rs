//! The one-screen guide, and a presenter's keys.

/// Each with its first words, which are set in bold.
pub const HOW_TO: [(&str, &str); 3] = [
    ("Set the game.", "Type or drag any payoff, and say which payoffs are allowed."),
    ("Choose an outcome.", "Each cell of the changed game shows its price."),
    ("Read the change.", "5\u{a0}→\u{a0}2 is a payoff that moved. The tabs say why it works."),
];

pub const GLOSSARY: [(&str, &str); 11] = [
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
    ("Best response", "An action that no other beats, given what the others play."),
    ("Equilibrium (Nash)", "Nobody gains by being the only one to switch. It is strict if they would lose."),
    ("Mix", "Playing each action with some probability. In an equilibrium, those that are played tie."),
    ("Dominant", "Better than each other action, whatever the others play."),
    ("Elimination", "Dropping, again and again, an action that another beats in every case that is left."),
    ("V", "What an outcome is worth to you. “Install best” takes the greatest V − cost."),
    ("Q-value", "In a Markov game: today's reward, plus the discounted rewards that follow."),
];

pub const PAPER: &str = "After Han, Wu, Cheng and Zhu, “The Game Changer Problem: Controlling Equilibria with \
    Discrete Rewards”. Every answer is exact; ≈ marks a number that is only shown rounded.";

pub const PRESENTERS_KEYS: [(&str, &str); 8] = [
    ("Arrows", "target"),
    ("B", "best"),
    ("0–6", "tabs"),
    ("PgDn", "step"),
    ("H", "hide"),
    ("U", "undo"),
    ("Q", "QR code"),
    ("Esc", "leave"),
];
