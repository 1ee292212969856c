//! The current session, and the ones to undo and redo to.

use std::sync::Arc;

use super::{Edit, EditError, Field, LessonPlace, Session, omega_edits};
use crate::model::Omega;

const MAX_STEPS: usize = 500;
/// Each step may hold its own copy of the payoffs, so a large game gets fewer steps.
const MAX_ENTRIES: usize = 10_000_000;

pub struct History {
    current: Moment,
    past: Vec<Moment>,
    future: Vec<Moment>,
    gesture: Option<Gesture>,
    /// The last Ω that could be read, which still knows its names while the next is half typed.
    readable_omega: Option<Omega>,
}

struct Moment {
    session: Session,
    /// Where in a lesson the game was opened, however it has been edited since.
    place: Option<LessonPlace>,
}

/// Edits that undo together.
#[derive(Clone, Copy, PartialEq)]
enum Gesture {
    Typing(Field),
    DraggingTheMix,
    Sliding(usize),
}

impl Gesture {
    fn of(edit: &Edit) -> Option<Self> {
        if let Edit::Type(field, _) = edit {
            Some(Self::Typing(*field))
        } else if let Edit::Slide(letter, _) = edit {
            Some(Self::Sliding(*letter))
        } else {
            matches!(edit, Edit::Drag(_)).then_some(Self::DraggingTheMix)
        }
    }
}

impl History {
    #[cfg(test)]
    pub fn new(session: Session) -> Self {
        Self::at(session, None)
    }

    pub fn at(session: Session, place: Option<LessonPlace>) -> Self {
        let current = Moment { session, place };
        Self { current, past: Vec::new(), future: Vec::new(), gesture: None, readable_omega: None }
    }

    pub fn current(&self) -> &Session {
        &self.current.session
    }

    pub fn place(&self) -> Option<&LessonPlace> {
        self.current.place.as_ref()
    }

    /// The game at `place`, as it was last left.
    pub fn latest_at(&self, place: &LessonPlace) -> Option<&Session> {
        let mut moments = self.past.iter().chain([&self.current]).rev();
        Some(&moments.find(|moment| moment.place.as_ref() == Some(place))?.session)
    }

    /// An edit that fails changes nothing.
    pub fn apply(&mut self, edit: Edit) -> Result<(), EditError> {
        let gesture = Gesture::of(&edit);
        let mut next = self.current().clone();
        edit.apply(&mut next)?;
        if next.document.omega != self.current().document.omega {
            self.follow_omega(&mut next);
        } else if !Arc::ptr_eq(&next.document.payoffs, &self.current().document.payoffs)
            && !next.has_half_typed_names()
        {
            next.set_aside.settle_letters(&mut next.document, None);
        }
        if gesture.is_some() && gesture == self.gesture {
            self.current.session = next;
        } else if next != *self.current() {
            self.open(next, self.current.place.clone());
            self.gesture = gesture;
        }
        Ok(())
    }

    fn follow_omega(&mut self, next: &mut Session) {
        let read = |session: &Session| Omega::parse(session.document.omega.as_deref()?).ok();
        self.readable_omega = read(self.current()).or(self.readable_omega.take());
        if let (Some(before), Some(now)) = (&self.readable_omega, read(next)) {
            omega_edits::keep_values_of_lost_names(&mut next.document, before, &now);
            if before.has_names() || now.has_names() {
                next.set_aside.settle_letters(&mut next.document, Some(before));
            }
        }
    }

    /// Replaces the session, as one step that can be undone.
    pub fn open(&mut self, session: Session, place: Option<LessonPlace>) {
        self.past.push(std::mem::replace(&mut self.current, Moment { session, place }));
        self.future.clear();
        self.gesture = None;
        let size = |moment: &Moment| moment.session.document.shape.entry_count();
        while self.past.len() > MAX_STEPS
            || (self.past.len() > 1 && self.past.iter().map(size).sum::<usize>() > MAX_ENTRIES)
        {
            self.past.remove(0);
        }
    }

    /// Replaces the session, with no step to undo.
    pub fn amend(&mut self, session: Session, place: Option<LessonPlace>) {
        self.current = Moment { session, place };
    }

    /// The next keystroke or drag starts a step of its own, even in the same field.
    pub fn finish_typing(&mut self) {
        self.gesture = None;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.gesture = None;
        if let Some(earlier) = self.past.pop() {
            let left = self.go_to(earlier);
            self.future.push(left);
        }
    }

    pub fn redo(&mut self) {
        self.gesture = None;
        if let Some(later) = self.future.pop() {
            let left = self.go_to(later);
            self.past.push(left);
        }
    }

    /// Returns the moment that was left. A wrong guess still counts when it has been taken back.
    fn go_to(&mut self, moment: Moment) -> Moment {
        let left = std::mem::replace(&mut self.current, moment);
        let (now, before) = (&mut self.current.session, &left.session);
        if now.id == before.id
            && now.is_same_exercise(before)
            && let Some((now, before)) = now.guessing_mut().zip(before.guessing())
        {
            now.wrong = now.wrong.max(before.wrong);
        }
        left
    }
}
