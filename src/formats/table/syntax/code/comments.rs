//! Code without its prompts and comments. Lines keep their numbers.

use crate::formats::table::labels::starts_a_part;

const PROMPTS: [&str; 7] = [">>> ", "... ", "...: ", ">> ", "> ", "julia> ", "sage: "];

pub struct BareCode {
    pub text: String,
    pub lines: Vec<Line>,
}

/// What a line had that its bare code hasn't.
#[derive(Clone, Copy, Default)]
pub struct Line {
    /// It starts another exercise or part of one, in a comment or not.
    pub starts_a_part: bool,
    pub indent: usize,
}

pub fn bare_code(text: &str) -> BareCode {
    // In R's console, a plus sign starts each further line of a statement.
    let is_r_console = text.lines().any(|line| line.starts_with("> "));
    let is_python = ["import ", "np.", "numpy."].iter().any(|sign| text.contains(sign));
    let mut code = BareCode { text: String::new(), lines: Vec::new() };
    let mut continued_lines = 0;
    for whole in text.lines() {
        let line = whole.trim_start();
        let prompts = PROMPTS.iter().copied().chain(is_r_console.then_some("+ "));
        let line = prompts
            .filter_map(|prompt| line.strip_prefix(prompt))
            .next()
            .or_else(|| after_numbered_prompt(line))
            .unwrap_or(line);
        code.lines.push(Line {
            starts_a_part: starts_a_part(line.trim_start_matches(['#', '%', '/'])),
            indent: whole.len() - line.trim_start().len(),
        });
        // LaTeX's `A = \begin{pmatrix}` may stand between two pieces of code.
        let bare = if line == "<BLANKLINE>" || line.contains("\\begin{") {
            ""
        } else {
            before_comment(line, is_python)
        };
        // After a backslash, Python's line goes on.
        if let Some(start) = bare.trim_end().strip_suffix(" \\") {
            code.text += start;
            code.text.push(' ');
            continued_lines += 1;
        } else {
            code.text += bare;
            code.text += &"\n".repeat(1 + std::mem::take(&mut continued_lines));
        }
    }
    code
}

/// `In [3]:` or `Out[3]=`
fn after_numbered_prompt(line: &str) -> Option<&str> {
    let bracket = ["In [", "In[", "Out [", "Out["].iter().find_map(|start| line.strip_prefix(start))?;
    Some(bracket.split_once(']')?.1.trim_start_matches([':', '=']))
}

/// Whether the per cent sign at `at` is one of the two in `%*%` or `%>%`.
fn is_r_operator(line: &str, at: usize) -> bool {
    ["%*%", "%>%"].iter().any(|operator| line[at..].starts_with(operator) || line[..=at].ends_with(operator))
}

/// In Python, `%` and `//` are arithmetic.
fn before_comment(line: &str, is_python: bool) -> &str {
    let mut is_quoted = false;
    let mut previous = ' ';
    for (at, letter) in line.char_indices() {
        let rest = &line[at..];
        // Julia's `1 // 2` is a fraction, and Mathematica's `// Transpose` a call.
        let is_an_operand =
            |after: &str| after.starts_with(|it: char| it.is_ascii_digit()) || after.starts_with("Transpose");
        let starts_a_comment = match letter {
            '#' => true,
            '%' => !is_python && !previous.is_ascii_digit() && !is_r_operator(line, at),
            '/' => {
                !is_python
                    && previous == ' '
                    && rest.strip_prefix("//").is_some_and(|it| !is_an_operand(it.trim_start()))
            }
            _ => rest.starts_with("(*") && line.trim_end().ends_with("*)"),
        };
        if starts_a_comment && !is_quoted {
            return &line[..at];
        }
        is_quoted ^= letter == '"';
        previous = letter;
    }
    // MATLAB's mark that a line goes on. One after a comma or on its own stands for what was left out.
    line.trim_end().strip_suffix("...").filter(|start| start.trim_end().ends_with(';')).unwrap_or(line)
}
