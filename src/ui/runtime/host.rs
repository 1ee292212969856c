//! What the playground asks of the page around it. www/host.js provides it, and says more.

use wasm_bindgen::prelude::*;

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
    pub fn solved_exercises(this: &Host) -> Vec<String>;
    #[wasm_bindgen(method, js_name = markSolved)]
    pub fn mark_solved(this: &Host, exercise: &str);

    #[wasm_bindgen(method, js_name = spellTime)]
    pub fn spell_time(this: &Host, milliseconds: f64) -> String;
    #[wasm_bindgen(method, js_name = scrollUpTo)]
    pub fn scroll_up_to(this: &Host, node: &web_sys::Element);
    #[wasm_bindgen(method)]
    pub fn reveal(this: &Host, node: &web_sys::Element);
    #[wasm_bindgen(method)]
    pub fn defer(this: &Host, callback: JsValue);
    #[wasm_bindgen(method)]
    pub fn report(this: &Host, result: &str);
    #[wasm_bindgen(method)]
    pub fn after(this: &Host, milliseconds: u32, callback: JsValue);
    #[wasm_bindgen(method, js_name = enterFullScreen)]
    pub fn enter_full_screen(this: &Host, on_leaving: JsValue);
    #[wasm_bindgen(method, js_name = leaveFullScreen)]
    pub fn leave_full_screen(this: &Host);
    #[wasm_bindgen(method)]
    pub fn download(this: &Host, name: &str, text: &str);
    #[wasm_bindgen(method, js_name = downloadStandalone)]
    pub fn download_standalone(this: &Host, name: &str, start: &str, failed: JsValue);
    #[wasm_bindgen(method)]
    pub fn print(this: &Host, html: &str);
    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &str, done: JsValue);
    #[wasm_bindgen(method)]
    pub fn compress(this: &Host, text: &str, done: JsValue);
    #[wasm_bindgen(method, js_name = readFile)]
    pub fn read_file(this: &Host, event: &web_sys::Event, most_bytes: usize, done: JsValue) -> bool;
    #[wasm_bindgen(method, js_name = askReader)]
    pub fn ask_reader(this: &Host, reader: &str, data: &[u8], slow: JsValue, done: JsValue);
    #[wasm_bindgen(method, js_name = solveProgram)]
    pub fn solve_program(this: &Host, program: &str, done: JsValue) -> js_sys::Function;

    #[wasm_bindgen(method, js_name = loadExplorer)]
    pub fn load_explorer(this: &Host, done: JsValue);
    #[wasm_bindgen(method, js_name = mountExplorer)]
    pub fn mount_explorer(this: &Host, hear: JsValue) -> MountedExplorer;

    /// An `Explorer` in the other module.
    #[derive(Clone)]
    pub type MountedExplorer;

    #[wasm_bindgen(method, getter)]
    pub fn node(this: &MountedExplorer) -> web_sys::Element;
    #[wasm_bindgen(method, js_name = setGames)]
    pub fn set_games(this: &MountedExplorer, games: Option<String>);
    #[wasm_bindgen(method, js_name = setView)]
    pub fn set_view(this: &MountedExplorer, tab: &str, side: &str);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &MountedExplorer);

    /// What `read_file` hands to `done`.
    pub type ChosenFile;

    #[wasm_bindgen(method, getter)]
    pub fn name(this: &ChosenFile) -> String;
    #[wasm_bindgen(method, getter, js_name = isTooLarge)]
    pub fn is_too_large(this: &ChosenFile) -> bool;
    #[wasm_bindgen(method, getter)]
    pub fn bytes(this: &ChosenFile) -> Option<Vec<u8>>;

    /// What `solve_program` hands to `done`.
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

    fn now(&self) -> u64 {
        timestamp()
    }
}
