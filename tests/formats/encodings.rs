//! Files in the encodings that spreadsheets and editors save.

use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, KOI8_R, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
    WINDOWS_1253, WINDOWS_1254,
};
use game_changer::{TableOptions, parse, readings};
use serde_json::{Value, json};

use crate::document;

/// A game in which both players have these two actions, and the names that it should be read with.
fn file(encoding: &'static Encoding, [first, second]: [&str; 2]) -> (Vec<u8>, Value) {
    let text = format!(",{first},{second}\r\n{first},3,0\r\n{second},5,-1\r\n");
    (encoding.encode(&text).0.into(), json!([[first, second], [first, second]]))
}

#[test]
fn every_form_of_unicode_gives_the_same_names() {
    let text = ",Café,“Œ”\nUp,1,2\nDown,3,4";
    let wide = |bom: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{bom}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        wide("\u{feff}", u16::to_le_bytes),
        wide("\u{feff}", u16::to_be_bytes),
        wide("", u16::to_le_bytes),
        wide("", u16::to_be_bytes),
        b",Caf\xe9,\x93\x8c\x94\nUp,1,2\nDown,3,4".to_vec(),
        [b",Caf\xe9", ",“Œ”\nUp,1,2\nDown,3,4".as_bytes()].concat(),
    ] {
        assert_eq!(document(&parse(&bytes).unwrap()), document(&parse(text.as_bytes()).unwrap()));
    }
}

#[test]
fn names_that_tell_their_code_page_are_read_with_no_question() {
    for (encoding, names) in [
        (WINDOWS_1252, ["Coopérer", "Théâtre"]),
        (WINDOWS_1252, ["Größe", "Ausweichen"]),
        (WINDOWS_1252, ["Træ", "Høj"]),
        (WINDOWS_1252, ["Ação", "Não"]),
        (WINDOWS_1252, ["Où", "± 5 m²"]),
        (WINDOWS_1251, ["Молчать", "Сознаться"]),
        (KOI8_R, ["Камень", "Бумага"]),
        (WINDOWS_1253, ["Συνεργασία", "Προδοσία"]),
        (SHIFT_JIS, ["値上げ", "値下げ"]),
        (SHIFT_JIS, ["タカ", "ハト"]),
    ] {
        let (bytes, expected) = file(encoding, names);
        assert_eq!(document(&parse(&bytes).unwrap())["actions"], expected);
    }
}

#[test]
fn names_that_are_too_few_to_tell_are_offered_and_never_garbled() {
    for (encoding, names) in [
        (WINDOWS_1250, ["Współpraca", "Gołąb"]),
        (WINDOWS_1250, ["Mlčet", "Přiznat"]),
        (WINDOWS_1254, ["Yukarı", "Aşağı"]),
        (WINDOWS_1251, ["Да", "Нет"]),
        (SHIFT_JIS, ["黙秘", "自白"]),
        (EUC_JP, ["協力", "参入"]),
        (GBK, ["合作", "背叛"]),
        (BIG5, ["進入", "退出"]),
        (EUC_KR, ["협력", "배신"]),
    ] {
        let (bytes, expected) = file(encoding, names);
        match parse(&bytes) {
            Ok(problem) => assert_eq!(document(&problem)["actions"], expected),
            Err(error) => assert!(error.to_string().contains(encoding.name()), "{error}"),
        }
        let offered = readings(&bytes, &TableOptions::default()).unwrap();
        assert!(offered.iter().any(|reading| document(&reading.problem)["actions"] == expected), "{names:?}");
    }
}
