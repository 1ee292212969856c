//! A game as a LaTeX document. Its tables need no package, so they can be pasted into any other.

use super::plain_number;
use crate::model::{Problem, Sheet, sort_by};

/// Writes `shown`, marking where it differs from `original` and boxing its target.
pub fn write_latex(shown: &Problem, original: &Problem) -> String {
    let (document, sheet) = (&shown.document, Sheet::whole(shown.shape()));
    let (shape, names) = (&document.shape, document.names());
    let is_changed = |entry| shown.game.payoffs.get(entry) != original.game.payoffs.get(entry);
    let payoff = |entry| match is_changed(entry) {
        true => format!("({} \\to \\mathbf{{{}}})", label(original, entry), label(shown, entry)),
        false => label(shown, entry),
    };
    let cell = |cell: usize| {
        let payoffs: Vec<String> =
            (0..shape.layers()).map(|player| payoff(shape.entry(player, cell))).collect();
        let maths = format!("${}$", payoffs.join(",\\ "));
        if document.target.iter().flatten().any(|&target| target == cell) {
            format!("\\fbox{{{maths}}}")
        } else {
            maths
        }
    };

    let mut body = String::new();
    if !document.title.is_empty() {
        body += &format!("\\textbf{{{}}}\n\n\\medskip\n", escape(&document.title));
    }
    let players: Vec<String> =
        (0..shape.players().min(2)).map(|player| escape(&names.player(player))).collect();
    for &slice in &sheet.slices {
        let head = sheet
            .columns
            .clone()
            .map(|column| format!(" & {}", escape(&Sheet::column_label(document, column))));
        body += &format!(
            "{}\n\n\\begin{{tabular}}{{r|*{{{}}}{{c}}}}\n",
            escape(&Sheet::caption(document, slice)),
            sheet.columns.len()
        );
        body += &format!("{}{} \\\\ \\hline\n", players.join(" $\\backslash$ "), head.collect::<String>());
        for row in sheet.rows.clone() {
            let cells =
                sheet.columns.clone().map(|column| format!(" & {}", cell(sheet.cell(slice, row, column))));
            // The braces keep a name that starts with * or [ from joining the line break before it.
            body += &format!("{{{}}}{} \\\\\n", escape(&names.action(0, row)), cells.collect::<String>());
        }
        body += "\\end{tabular}\n\n\\medskip\n";
    }
    if (0..shape.entries()).any(is_changed) {
        body += "A change reads (old $\\to$ \\textbf{new}). The target is boxed.\n";
    }
    format!(
        "\\documentclass{{article}}\n\\usepackage{{iftex}}\n\\ifPDFTeX\n\\usepackage[T1]{{fontenc}}\n{}\\fi\n\
         \\renewcommand{{\\arraystretch}}{{1.5}}\n\\begin{{document}}\n\\begin{{center}}\n{body}\\end{{center}}\n\\end{{document}}\n",
        stand_ins(&body)
    )
}

/// For maths mode.
fn label(problem: &Problem, entry: usize) -> String {
    let name = problem.omega.as_ref().and_then(|omega| omega.name_of(&problem.game.payoffs.get(entry)));
    name.map_or_else(
        || format!("{{{}}}", plain_number(problem, entry)),
        |name| format!("\\mbox{{{}}}", escape(name)),
    )
}

fn escape(text: &str) -> String {
    let letter = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '"' => "\\textquotedbl{}".into(),
        // Each of these can start a ligature.
        '-' | '<' | '>' | ',' | '`' | '\'' | '!' | '?' => format!("{letter}{{}}"),
        _ if letter.is_control() => " ".into(),
        _ => letter.into(),
    };
    text.chars().map(letter).collect()
}

/// pdfLaTeX stops at a letter that it doesn't know, so each such letter gets its code point to show instead.
fn stand_ins(body: &str) -> String {
    let mut unusual: Vec<char> = body.chars().filter(|&letter| letter > 'ÿ').collect();
    sort_by(&mut unusual, char::cmp);
    unusual.dedup();
    let stand_in = |&letter: &char| {
        let code = u32::from(letter);
        format!(
            "\\ifcsname u8:\\detokenize{{{letter}}}\\endcsname\\else\\DeclareUnicodeCharacter{{{code:04X}}}{{[U+{code:04X}]}}\\fi\n"
        )
    };
    let advice = (!unusual.is_empty())
        .then(|| "% To set other scripts, use LuaLaTeX with a font that has them.\n".into());
    advice.into_iter().chain(unusual.iter().map(stand_in)).collect()
}
