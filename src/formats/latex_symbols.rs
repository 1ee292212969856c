//! Letters and signs that LaTeX writes as commands in maths mode.

/// From α and from Α, in Unicode's order. There is no capital final sigma.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma \
    sigma tau upsilon phi chi psi omega";
const CAPITALS: &str = "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho  \
    Sigma Tau Upsilon Phi Chi Psi Omega";
#[rustfmt::skip]
const SIGNS: [(char, &str); 44] = [
    ('→', "rightarrow"), ('←', "leftarrow"), ('↑', "uparrow"), ('↓', "downarrow"), ('↔', "leftrightarrow"),
    ('⇒', "Rightarrow"), ('⇐', "Leftarrow"), ('⇔', "Leftrightarrow"),
    ('≤', "leq"), ('≥', "geq"), ('≠', "neq"), ('≈', "approx"), ('≡', "equiv"), ('≻', "succ"), ('≺', "prec"),
    ('∼', "sim"), ('∞', "infty"), ('∈', "in"), ('∉', "notin"), ('⊂', "subset"), ('⊆', "subseteq"), ('∪', "cup"),
    ('∩', "cap"), ('∅', "emptyset"), ('∧', "wedge"), ('∨', "vee"), ('∀', "forall"), ('∃', "exists"), ('∑', "sum"),
    ('∂', "partial"), ('√', "surd"), ('⟨', "langle"), ('⟩', "rangle"), ('ℓ', "ell"), ('♠', "spadesuit"),
    ('♥', "heartsuit"), ('♦', "diamondsuit"), ('♣', "clubsuit"), ('ϑ', "vartheta"), ('ϕ', "phi"),
    ('ϵ', "epsilon"), ('ε', "varepsilon"), ('φ', "varphi"), ('★', "star"),
];
/// Greek letters that LaTeX leaves out because they look like these Latin ones.
const LOOK_ALIKES: (&str, &str) = ("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo");

fn greek() -> impl Iterator<Item = (char, &'static str)> {
    ('α'..).zip(GREEK.split(' ')).chain(('Α'..).zip(CAPITALS.split(' '))).filter(|(_, name)| !name.is_empty())
}

/// Without its backslash.
pub fn command_for(letter: char) -> Option<&'static str> {
    SIGNS.into_iter().chain(greek()).find(|&(known, _)| known == letter).map(|(_, name)| name)
}

/// How our own LaTeX writes `letter` in maths mode, if it does.
pub fn in_maths(letter: char) -> Option<String> {
    match letter {
        '′' => Some("^\\prime".into()),
        '₀'..='₉' => Some(format!("_{}", u32::from(letter) - u32::from('₀'))),
        _ => command_for(letter).map(|command| format!("\\{command}")),
    }
}

/// The inverse of [`in_maths`].
pub fn letter_in_maths(maths: &str) -> Option<char> {
    match maths.strip_prefix('\\') {
        Some(command) => {
            SIGNS.into_iter().chain(greek()).find(|&(_, name)| name == command).map(|(letter, _)| letter)
        }
        None => ('₀'..='₉').chain(['′']).find(|&letter| in_maths(letter).is_some_and(|own| own == maths)),
    }
}

/// The letter that people mean by `command`: `\phi` is φ, whichever way it is drawn.
pub fn letter_of(command: &str) -> Option<char> {
    greek().chain(SIGNS).find(|&(_, name)| name == command).map(|(letter, _)| letter)
}

/// Defines the commands in `body` that LaTeX lacks.
pub fn definitions(body: &str) -> String {
    let define = |(greek, latin): (char, char)| {
        let name = command_for(greek).filter(|name| body.contains(&format!("{{\\{name}}}")))?;
        Some(format!("\\providecommand{{\\{name}}}{{\\mathrm{{{latin}}}}}\n"))
    };
    LOOK_ALIKES.0.chars().zip(LOOK_ALIKES.1.chars()).filter_map(define).collect()
}
