use super::scene;
use super::storage::Tab;
use crate::editor::share::Opened;
use crate::editor::state::{Edit, Settings};

fn notice(fields: &str) -> String {
    let json = format!(r#"{{"kind": "zero-sum", "payoffs": [[1, 2]], {fields}}}"#);
    Opened::from_file(json.as_bytes()).unwrap().unwrap().notice.map(|notice| notice.text).unwrap_or_default()
}

#[test]
fn a_field_that_is_ignored_is_named() {
    for (fields, words) in [
        (r#""tagret": [0, 1]"#, "The unknown field “tagret” was ignored. Did you mean “target”?"),
        (r#""Omega": "0..3""#, "The unknown field “Omega” was ignored. Did you mean “omega”?"),
        (r#""author": "me""#, "The unknown field “author” was ignored."),
        (r#""exercise": {"hint": 2}"#, "The unknown field “hint” was ignored. Did you mean “hints”?"),
        (r#""discount": 0.9"#, "“discount” was ignored: only a Markov game has it."),
        (r#""title": "A", "title": "B""#, "“title” is given more than once, and the last was used."),
    ] {
        assert_eq!(notice(fields), words);
    }
    let many: Vec<String> = (0..1000).map(|number| format!(r#""f{number}": 0"#)).collect();
    assert!(notice(&many.join(", ")).ends_with("“f4” was ignored. Other fields were ignored too."));
}

#[test]
fn an_exercise_with_no_answer_can_be_started_over() {
    let json = r#"{"kind": "zero-sum", "payoffs": [[0, 0], [0, 0]], "omega": [0, 1], "exercise": {}}"#;
    let mut workspace = Tab::default().load_page("chicken");
    workspace.import(Opened::from_file(json.as_bytes()).unwrap().unwrap().session);
    let before = workspace.current().clone();
    workspace.edit(Edit::StartExercise(scene(&before).target().cloned()), &Settings::parse("")).unwrap();
    assert_eq!(*workspace.current(), before);
}
