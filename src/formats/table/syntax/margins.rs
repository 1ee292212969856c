//! What notes put around a table: a code fence, a quotation's `>`, and the `##` before knitr's output.

const MARGINS: [&str; 3] = [">", "##", "#>"];

/// Lines keep their numbers, and end in `\n`.
pub fn without_margins(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut lines: Vec<&str> = text.split('\n').map(unless_a_fence).collect();
    for paragraph in lines.split_mut(|line| line.trim().is_empty()).filter(|paragraph| paragraph.len() > 1) {
        let has_margin = |margin: &str, line: &str| {
            // Code that was put out of use stays a comment.
            let is_code = margin != ">" && (line.contains('=') || line.contains("<-"));
            !is_code && line.strip_prefix(margin).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
        };
        if let Some(margin) =
            MARGINS.iter().find(|margin| paragraph.iter().all(|line| has_margin(margin, line)))
        {
            for line in paragraph {
                *line = unless_a_fence(line.get(margin.len() + 1..).unwrap_or_default());
            }
        }
    }
    lines.join("\n")
}

/// `` ``` ``, `` ```python `` or `` ```{r echo=FALSE} `` is as good as an empty line.
fn unless_a_fence(line: &str) -> &str {
    let is_language = |text: &str| text.starts_with('{') || text.chars().all(char::is_alphanumeric);
    if line.trim_start().strip_prefix("```").is_some_and(|rest| is_language(rest.trim())) { "" } else { line }
}
