//! Pictures and tables for slides.

use super::{example, open_file, scene};
use crate::editor::scene::Version;
use crate::editor::share::export::{Content, EXPORTS, Request};

fn exported(name: &str, extension: &str, request: Request) -> String {
    let export = EXPORTS.iter().find(|export| export.extension == extension).unwrap();
    export.text(&scene(&example(name)), &request).unwrap()
}

const CHANGED: Request = Request::of(Content::Game(Version::Changed));

#[test]
fn a_picture_has_the_games_and_the_marks_that_were_asked_for() {
    let picture = |request| exported("prisoners-dilemma", "svg", request);
    let has = |svg: &str| {
        [">Prisoner's dilemma<", ">Row<", ">Column<", "Nash", "★", "5→2", "cost 10"]
            .map(|it| svg.matches(it).count().min(2))
    };
    assert_eq!(has(&picture(Request::of(Content::BothGames))), [1, 2, 2, 2, 1, 2, 2]);
    assert_eq!(has(&picture(CHANGED)), [1, 1, 1, 1, 1, 2, 2]);
    assert_eq!(has(&picture(Request::ORIGINAL)), [1, 1, 1, 1, 0, 0, 0]);
    let bare = picture(Request { has_marks: false, ..Request::of(Content::BothGames) });
    assert_eq!((has(&bare), bare.contains("polyline")), ([1, 2, 2, 0, 0, 0, 0], false));
}

#[test]
fn only_a_changed_game_with_its_marks_has_a_box() {
    let has_box = |request| exported("prisoners-dilemma", "tex", request).contains("box");
    assert_eq!(
        [Request::ORIGINAL, CHANGED].map(|it| has_box(Request { is_just_the_table: true, ..it })),
        [false, true]
    );
    assert!(!has_box(Request { is_just_the_table: true, has_marks: false, ..CHANGED }));
    assert!(!exported("prisoners-dilemma", "tex", Request::ORIGINAL).contains("\\fbox"));
}

#[test]
fn just_the_table_reads_back_as_its_game() {
    for name in ["prisoners-dilemma", "rock-paper-scissors", "volunteers-dilemma"] {
        for (version, request) in Version::BOTH.into_iter().zip([Request::ORIGINAL, CHANGED]) {
            let table = exported(name, "tex", Request { is_just_the_table: true, ..request });
            assert!(table.ends_with("\\end{tabular}\n") && !table.contains("document"), "{table}");
            let read = open_file(table.as_bytes()).unwrap().session.document;
            assert_eq!(read.payoffs, scene(&example(name)).game(version).unwrap().texts, "{table}");
        }
    }
}
