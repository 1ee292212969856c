//! A course package: the single file with a lesson in it, and the SCORM 1.2 manifest that a course site reads.

use crate::editor::pictures::escape;
use crate::editor::state::{Lesson, Settings, digest};

/// The single file's name in the package. www/files.js gives it that.
const PAGE: &str = "index.html";
const MAX_TITLE_LETTERS: usize = 200;

/// Nothing can be edited or opened, and a game without an exercise shows no change, which might be an exercise's answer.
pub fn settings() -> Settings {
    Settings::parse("embed&fixed=game,omega&show=game")
}

/// It has no mastery score, by which a course site would mark half-done work as failed.
pub fn manifest(lesson: &Lesson) -> String {
    let title = escape(&lesson.title().trim().chars().take(MAX_TITLE_LETTERS).collect::<String>());
    let identifier = digest(&lesson.to_json());
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="game-changer-{identifier}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="lesson" identifierref="page" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="{PAGE}">
      <file href="{PAGE}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}
