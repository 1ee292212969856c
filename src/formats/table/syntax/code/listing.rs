//! Code without its prompts and comments. Lines keep their numbers.

const PROMPTS: [&str; 7] = [">>> ", "... ", "...: ", ">> ", "> ", "julia> ", "sage: "];

pub fn bare_code(text: &str) -> String {
    // In R's console, a plus sign starts each further line of a statement.
    let is_r_console = text.lines().any(|line| line.starts_with("> "));
    let mut code = String::new();
    for line in text.lines() {
        let line = line.trim_start();
        let prompts = PROMPTS.iter().copied().chain(is_r_console.then_some("+ "));
        let line = prompts
            .filter_map(|prompt| line.strip_prefix(prompt))
            .next()
            .or_else(|| after_numbered_prompt(line))
            .unwrap_or(line);
        if line != "<BLANKLINE>" {
            code += before_comment(line);
        }
        code.push('\n');
    }
    code
}

/// `In [3]:` or `Out[3]=`
fn after_numbered_prompt(line: &str) -> Option<&str> {
    let bracket = ["In [", "In[", "Out [", "Out["].iter().find_map(|start| line.strip_prefix(start))?;
    Some(bracket.split_once(']')?.1.trim_start_matches([':', '=']))
}

fn before_comment(line: &str) -> &str {
    let mut is_quoted = false;
    let mut previous = ' ';
    for (at, letter) in line.char_indices() {
        let rest = &line[at..];
        let starts_a_comment = letter == '#'
            || (letter == '%' && !previous.is_ascii_digit() && !rest.starts_with("%*%"))
            || (rest.starts_with("//")
                && previous == ' '
                && !rest[2..].trim_start().starts_with(|it: char| it.is_ascii_digit()))
            || (rest.starts_with("(*") && line.trim_end().ends_with("*)"));
        if starts_a_comment && !is_quoted {
            return &line[..at];
        }
        is_quoted ^= letter == '"';
        previous = letter;
    }
    // MATLAB's mark that a line goes on. One after a comma or on its own stands for what was left out.
    line.trim_end().strip_suffix("...").filter(|start| start.trim_end().ends_with(';')).unwrap_or(line)
}
