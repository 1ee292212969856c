//! What a playground starts with: the link or the file that it was given, and what was kept from before.

use std::rc::Rc;

use super::host::{Host, timestamp};
use crate::editor::explain::practise::homework::LOST_WORK;
use crate::editor::gradebook::{InMemory, Visit};
use crate::editor::share::{Notice, Opened};
use crate::editor::state::Workspace;
use crate::model::Result;

pub struct Starting {
    pub workspace: Workspace,
    /// In a course package.
    pub visit: Option<Visit>,
    pub notice: Option<Notice>,
}

impl Starting {
    /// With the work from before if there is any, or else `file`, the link or the first example.
    pub fn new(host: &Host, parameters: &str, file: Option<Result<Opened>>) -> Self {
        let given = file.or_else(|| Opened::from_link(parameters, timestamp()));
        let failure = given
            .as_ref()
            .and_then(|it| it.as_ref().err())
            .map(|error| Notice::of_failure(error, parameters));
        let (link, notice) = Opened::into_link(given.and_then(Result::ok), parameters);
        let host = Rc::new(host.clone());
        let options = host.package_options().and_then(|json| serde_json::from_str(&json).ok());
        let Some((place, options)) = link.place.as_ref().zip(options) else {
            let (workspace, arrival) = Workspace::start(host, link);
            return Self {
                workspace,
                visit: None,
                notice: failure.or(notice).or(Notice::on_arrival(arrival)),
            };
        };
        let (visit, progress) = Visit::start(host.clone(), host, &place.lesson, options);
        let link = link.moved_to(visit.lesson.at(progress.index).unwrap_or(place.clone()));
        let (workspace, _) = Workspace::start(Rc::new(InMemory::holding(&progress)), link);
        Self {
            workspace,
            notice: visit.has_lost_work.then(|| LOST_WORK.to_string().into()),
            visit: Some(visit),
        }
    }
}
