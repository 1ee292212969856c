//! The commands and environments that are known, and what each shows.

use crate::formats::latex_symbols::letter_of;
use crate::formats::table::cell::COMBINING_UNDERLINE;

/// Commands that show nothing of their own, by the number of arguments that aren't shown either. An
/// argument after those is shown as any group is.
const UNSEEN_ARGUMENTS: [&str; 4] = [
    "hline toprule midrule bottomrule hdashline vline centering noindent protect displaystyle textstyle \
     scriptstyle strut mathstrut nonumber notag relax hfill hfil small footnotesize scriptsize tiny large Large \
     LARGE huge Huge normalsize bf it em rm sf tt sc cal bfseries itshape boldmath nopagebreak raggedright \
     raggedleft arraybackslash endhead endfirsthead endfoot big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr \
     textbf textit textsf textrm texttt textsc textsl textup textnormal emph text mbox hbox fbox boxed mathbf \
     mathit mathrm mathsf mathtt mathcal mathbb boldsymbol bm pmb hl \
     operatorname ensuremath num circled textcircled alert smash red blue green fitted thead makecell shortstack \
     makebox framebox ! / -",
    "cline cdashline hhline noalign rowcolor cellcolor arrayrulecolor color textcolor colorbox hspace vspace \
     phantom hphantom vphantom label footnote tnote Xhline rotatebox raisebox parbox scalebox adjustbox \
     usepackage documentclass tag cite ref rnode Rnode",
    "rule setlength renewcommand newcommand fcolorbox resizebox multicolumn multirow Xcline ncline",
    "specialrule definecolor",
];
/// The commands that take options, but have no argument to hide.
const WITH_OPTIONS: &str =
    "toprule midrule bottomrule addlinespace thead makecell shortstack makebox framebox";

const SYMBOLS: [(&str, &str); 21] = [
    ("backslash textbackslash setminus", "\\"),
    ("textasciicircum", "^"),
    ("textasciitilde", "~"),
    ("textquotedbl", "\""),
    ("textminus", "−"),
    ("textdollar", "$"),
    ("top intercal", "⊤"),
    ("sqrt", "√"),
    ("neg lnot", "¬"),
    ("pm", "±"),
    ("le", "≤"),
    ("ge", "≥"),
    ("ast star bigstar", "*"),
    ("dagger dag", "†"),
    ("to", "→"),
    ("pounds", "£"),
    ("euro", "€"),
    ("prime", "'"),
    ("cdot", "·"),
    ("times", "×"),
    ("dots ldots cdots vdots ddots", "…"),
];
/// Accents, and the combining mark that draws each.
const ACCENTS: [(&str, char); 12] = [
    ("'", '\u{301}'),
    ("`", '\u{300}'),
    ("^ hat widehat", '\u{302}'),
    ("\" ddot", '\u{308}'),
    ("~ tilde widetilde", '\u{303}'),
    ("c", '\u{327}'),
    ("v check", '\u{30c}'),
    ("dot", '\u{307}'),
    ("vec", '\u{20d7}'),
    ("bar", '\u{304}'),
    ("overline", OVERLINE),
    ("underline uline ul underbar", COMBINING_UNDERLINE),
];
pub const OVERLINE: char = '\u{305}';

fn is_in(list: &str, name: &str) -> bool {
    list.split(' ').any(|listed| listed == name)
}

pub fn unseen_arguments(command: &str) -> Option<usize> {
    UNSEEN_ARGUMENTS.iter().position(|list| is_in(list, command)).or(takes_options(command).then_some(0))
}

pub fn takes_options(command: &str) -> bool {
    is_in(WITH_OPTIONS, command)
}

pub fn symbol(command: &str) -> Option<String> {
    let own = SYMBOLS.iter().find(|(names, _)| is_in(names, command)).map(|&(_, symbol)| symbol.into());
    own.or_else(|| letter_of(command).map(String::from))
}

pub fn accent(command: &str) -> Option<char> {
    ACCENTS.iter().find(|(names, _)| is_in(names, command)).map(|&(_, mark)| mark)
}

/// The arguments between `\begin{name}` and the rows, or `None` if `name` is no table.
pub fn table_arguments(name: &str) -> Option<usize> {
    match name {
        "tabular*" | "tabularx" | "tabulary" | "game" | "game*" => Some(2),
        "tabular" | "array" | "longtable" | "blockarray" | "tblr" | "NiceTabular" | "NiceArray" => Some(1),
        _ => is_matrix(name).then_some(0),
    }
}

/// `pmatrix`, `bmatrix*`, `smallmatrix`, `pNiceMatrix` and their kin, and plain TeX's commands.
pub fn is_matrix(name: &str) -> bool {
    name.trim_end_matches('*').ends_with("matrix") || name.ends_with("NiceMatrix")
}

/// The arguments after `\begin{name}` that aren't text.
pub fn environment_arguments(name: &str) -> usize {
    let is_box = matches!(name, "block" | "minipage" | "subtable" | "subfigure" | "alignat");
    table_arguments(name).unwrap_or(usize::from(is_box))
}
