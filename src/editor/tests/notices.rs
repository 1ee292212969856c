use super::storage::Tab;
use super::{contents, open_file, scene};
use crate::editor::share::Opened;
use crate::editor::state::Edit;
use crate::formats;
use crate::formats::table::TableOptions;

fn notice(fields: &str) -> String {
    let json = format!(r#"{{"kind": "zero-sum", "payoffs": [[1, 2]], {fields}}}"#);
    open_file(json.as_bytes()).unwrap().notice.map(|notice| notice.text).unwrap_or_default()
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
    workspace.add(open_file(json.as_bytes()).unwrap().session);
    let before = workspace.current().clone();
    workspace.edit(Edit::StartExercise(scene(&before).target().cloned())).unwrap();
    assert_eq!(*workspace.current(), before);
}

fn told(table: &str) -> Option<String> {
    open_file(table.as_bytes()).unwrap().notice.map(|notice| notice.text)
}

#[test]
fn what_a_table_leaves_open_or_out_is_said() {
    assert_eq!(told("My game\n,L,R\nU,3,0\nD,5,-1"), None);
    assert_eq!(
        told(",L,R\nU,3,0\nD,5,-1\nTotal,8,-1\n\nSource: week 2").unwrap(),
        "The game that was read is 2×2, zero-sum. Left out: “Source: week 2”, the row “Total”."
    );
    assert_eq!(
        told("3 0\n5 -1\n\n1 4\n2 6").unwrap(),
        "This could be more than one game. Pick the one that you meant."
    );
}

#[test]
fn a_reader_hands_the_page_just_what_it_read() {
    let files: [&[u8]; 5] = [
        "Title\nMe \\ You,Café,\"a, b\"\nUp,2/8,0.50\nDown,007,-1\nTotal,7.25,-0.5".as_bytes(),
        b"3,5\t1,2",
        b"<table><tr><td>1, 2<td>3, 4</table>",
        b",\xc4\xe0,\xcd\xe5\xf2\nUp,1,2",
        b"{\"kind\": \"zero-sum\", \"title\": \"Caf\xe9\", \"payoffs\": [[1]]}",
    ];
    for file in files {
        assert_eq!(contents(file), formats::read(file, &TableOptions::default()));
    }
}

#[test]
fn another_reading_takes_the_place_of_the_first() {
    let mut workspace = Tab::default().load_page("chicken");
    let Opened { session, notice, .. } = open_file(b"3 0\n5 -1\n\n1 4\n2 6").unwrap();
    workspace.add(session);
    let id = workspace.current().id;
    workspace.reread(Opened::from_readings(notice.unwrap().readings, 1).session);
    assert_eq!(workspace.current().id, id);
    assert_eq!(workspace.current().document.shape.axes(), [4, 2]);
    assert_eq!(workspace.current().document.omega.as_deref(), Some("-2, -1, 0, 1, 2, 3, 4, 5, 6, 7"));
}
