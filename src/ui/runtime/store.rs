//! What a playground owns, apart from its signals.

use std::cell::{Cell, RefCell};

use web_sys::Element;

use super::background::Lifetime;
use super::host::{Host, timestamp};
use crate::editor::scene::{Scene, Showing, Work};
use crate::editor::share::{Notice, Opened};
use crate::editor::state::Workspace;
use crate::model::Result;

pub struct Store {
    pub(super) root: Element,
    pub(super) host: Host,
    pub(super) workspace: RefCell<Workspace>,
    pub lifetime: Lifetime,
    pub(super) work: RefCell<Work>,
    /// Counts the starts of background work, so that an earlier one can tell that it was overtaken.
    pub(super) turn: Cell<u64>,
    /// Counts what the user does, so that a file that is read late can tell that they have moved on.
    pub(super) acts: Cell<u64>,
}

impl Store {
    /// Work from before a reload comes first, then `file`, then the link, and then the first example.
    pub fn start(
        root: Element,
        host: Host,
        parameters: &str,
        file: Option<Result<Opened>>,
    ) -> (Self, Scene, Option<Notice>) {
        let given = file.or_else(|| Opened::from_link(parameters, timestamp()));
        let failure = given.as_ref().and_then(|given| given.as_ref().err()).map(|it| it.to_string().into());
        let (link, notice) = Opened::into_link(given.and_then(Result::ok), parameters);
        let (workspace, arrival) = Workspace::start(Box::new(host.clone()), link);
        let notice = failure.or(notice).or(Notice::on_arrival(arrival));
        let (mut scene, work) = Work::start(workspace.current(), None);
        scene.showing = Showing::under(&scene.session.settings, Showing::Answer);
        let store = Self {
            root,
            host,
            workspace: RefCell::new(workspace),
            lifetime: Lifetime::of_this_view(),
            work: RefCell::new(work),
            turn: Cell::new(0),
            acts: Cell::new(0),
        };
        (store, scene, notice)
    }
}
