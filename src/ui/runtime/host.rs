//! What the playground asks of the page around it. www/host.js provides it, and says more.

use js_sys::Promise;
use wasm_bindgen::prelude::*;

use crate::editor::gradebook::CourseSite;
use crate::editor::state::Storage;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method, getter, js_name = ownsDocument)]
    pub fn owns_document(this: &Host) -> bool;
    #[wasm_bindgen(method, getter, js_name = pageUrl)]
    pub fn page_url(this: &Host) -> String;
    #[wasm_bindgen(method, getter, js_name = scriptUrl)]
    pub fn script_url(this: &Host) -> Option<String>;

    /// In a course package, its options as JSON.
    #[wasm_bindgen(method, getter, js_name = packageOptions)]
    pub fn package_options(this: &Host) -> Option<String>;
    #[wasm_bindgen(method, js_name = callCourseSite)]
    fn call_course_site(this: &Host, name: &str, values: Vec<String>) -> Option<String>;

    #[wasm_bindgen(method)]
    pub fn recall(this: &Host) -> Option<String>;
    #[wasm_bindgen(method)]
    pub fn remember(this: &Host, work: &str, keeps_link: bool) -> bool;
    #[wasm_bindgen(method, js_name = savedNames)]
    pub fn saved_names(this: &Host) -> Vec<String>;
    #[wasm_bindgen(method)]
    pub fn load(this: &Host, name: &str) -> Option<String>;
    #[wasm_bindgen(method)]
    pub fn save(this: &Host, name: &str, text: &str) -> bool;
    #[wasm_bindgen(method)]
    pub fn remove(this: &Host, name: &str);
    #[wasm_bindgen(method, js_name = solvedExercises)]
    fn solved_exercises(this: &Host) -> Vec<String>;
    #[wasm_bindgen(method, js_name = markSolved)]
    fn mark_solved(this: &Host, exercise: &str);

    #[wasm_bindgen(method, js_name = formatTime)]
    pub fn format_time(this: &Host, milliseconds: f64) -> String;
    #[wasm_bindgen(method, js_name = scrollUpTo)]
    pub fn scroll_up_to(this: &Host, node: &web_sys::Element);
    #[wasm_bindgen(method)]
    pub fn reveal(this: &Host, node: &web_sys::Element);
    #[wasm_bindgen(method, js_name = keepClear)]
    pub fn keep_clear(this: &Host, node: &web_sys::Element, cover: &web_sys::Element);
    #[wasm_bindgen(method, js_name = paintedSvg)]
    pub fn painted_svg(this: &Host, plot: &web_sys::Element) -> String;
    #[wasm_bindgen(method)]
    pub fn report(this: &Host, result: &str);

    /// Ends once the browser has seen to whatever else was waiting, and the playground is in view.
    #[wasm_bindgen(method, js_name = nextTurn)]
    pub async fn next_turn(this: &Host);
    /// Ends once what has been drawn has been painted.
    #[wasm_bindgen(method, js_name = nextFrame)]
    pub async fn next_frame(this: &Host);
    #[wasm_bindgen(method)]
    pub async fn wait(this: &Host, milliseconds: u32);

    // A browser allows these two only in answer to a click, so they begin at once, as an `async fn` would not.
    /// Resolves if the browser ends full screen, as it does on Esc.
    #[wasm_bindgen(method, js_name = enterFullScreen)]
    pub fn enter_full_screen(this: &Host) -> Promise;
    /// Rejects if the text couldn't be copied.
    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &str) -> Promise;

    #[wasm_bindgen(method, js_name = leaveFullScreen)]
    pub fn leave_full_screen(this: &Host);
    #[wasm_bindgen(method)]
    pub fn download(this: &Host, name: &str, text: &str);
    #[wasm_bindgen(method, catch, js_name = downloadStandalone)]
    pub async fn download_standalone(this: &Host, name: &str, start: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = downloadPackage)]
    pub async fn download_package(
        this: &Host,
        name: &str,
        start: &str,
        manifest: &str,
    ) -> Result<(), JsValue>;
    #[wasm_bindgen(method)]
    pub fn print(this: &Host, html: &str);

    #[wasm_bindgen(method, js_name = chosenFile)]
    pub fn chosen_file(this: &Host, event: &web_sys::Event) -> Option<web_sys::File>;
    /// The reader's answer, as JSON text.
    #[wasm_bindgen(method)]
    pub async fn read(this: &Host, data: Vec<u8>) -> JsValue;
    #[wasm_bindgen(method, js_name = isPlainTextEnough)]
    pub async fn is_plain_text_enough(this: &Host, html: &str) -> JsValue;

    #[wasm_bindgen(method, js_name = solveProgram)]
    pub fn solve_program(this: &Host, program: &str) -> RunningProgram;

    /// HiGHS at work.
    pub type RunningProgram;

    /// Resolves to a `ProgramFinding`.
    #[wasm_bindgen(method, getter)]
    pub fn finding(this: &RunningProgram) -> Promise;
    #[wasm_bindgen(method)]
    pub fn stop(this: &RunningProgram);

    pub type ProgramFinding;

    #[wasm_bindgen(method, getter, js_name = isLoaded)]
    pub fn is_loaded(this: &ProgramFinding) -> bool;
    #[wasm_bindgen(method, getter)]
    pub fn status(this: &ProgramFinding) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub fn ones(this: &ProgramFinding) -> Vec<String>;
    #[wasm_bindgen(method, getter)]
    pub fn milliseconds(this: &ProgramFinding) -> f64;
}

#[wasm_bindgen]
extern "C" {
    /// Milliseconds, for measuring.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// Milliseconds since 1970.
pub fn timestamp() -> u64 {
    js_sys::Date::now() as u64
}

impl Storage for Host {
    fn recall(&self) -> Option<String> {
        Host::recall(self)
    }

    fn remember(&self, work: &str, keeps_link: bool) -> bool {
        Host::remember(self, work, keeps_link)
    }

    fn names(&self) -> Vec<String> {
        self.saved_names()
    }

    fn load(&self, name: &str) -> Option<String> {
        Host::load(self, name)
    }

    fn save(&self, name: &str, text: &str) -> bool {
        Host::save(self, name, text)
    }

    fn remove(&self, name: &str) {
        Host::remove(self, name);
    }

    fn solved(&self) -> Vec<String> {
        self.solved_exercises()
    }

    fn mark_solved(&self, name: &str) {
        Host::mark_solved(self, name);
    }

    fn now(&self) -> u64 {
        timestamp()
    }
}

impl CourseSite for Host {
    fn call(&self, function: &str, arguments: &[&str]) -> Option<String> {
        self.call_course_site(function, arguments.iter().map(|&argument| argument.into()).collect())
    }
}
