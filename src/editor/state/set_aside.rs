//! Choices that another choice has displaced for now, and that come back when the user switches back.

use std::mem;
use std::sync::Arc;

use serde::Serialize;

use super::mix_edits;
use crate::formats::json::{Fields, Nested, TypedNumber};
use crate::model::{
    Concept, Document, Letter, Omega, PerCell, Result, Shape, Target, Text, Value, guess_values, limits,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SetAside {
    /// A typed V, while “best” means something else.
    pub values: Option<Arc<PerCell<Text>>>,
    /// The goal that was chosen, while the target or the players rule it out.
    pub concept: Option<Concept>,
    /// The pure or best target while there is a mix, and the mix while there isn't. It isn't stored.
    target: Option<Option<Target>>,
    /// The letters that no payoff has for now, as while one is typed again. They aren't stored.
    pub(super) letters: Vec<Letter>,
}

#[derive(Serialize)]
pub(super) struct SetAsideJson<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Nested<TypedNumber<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    concept: Option<&'static str>,
}

impl SetAside {
    /// The V that the user typed, or else zeros to type over.
    pub fn own_values(&self, shape: &Shape) -> Value {
        Value::Cells(
            self.values.clone().unwrap_or_else(|| Arc::new(shape.cells().map(|_| "0".into()).collect())),
        )
    }

    /// The target to switch to between Pure and Mixed.
    pub fn other_target(&self, document: &Document) -> Option<Target> {
        let is_of_the_other_kind =
            |it: &Option<Target>| it.as_ref().and_then(Target::mix).is_some() != document.mix().is_some();
        self.target.clone().filter(is_of_the_other_kind).unwrap_or_else(|| {
            Some(match document.mix() {
                Some(mix) => Target::Profile(mix_edits::likeliest_cell(&document.shape, mix)),
                None => Target::Mix(mix_edits::even_mix(&document.shape)),
            })
        })
    }

    pub(super) fn set_value(&mut self, document: &mut Document, value: Value) {
        match (mem::replace(&mut document.value, value), &document.value) {
            (_, Value::Cells(_)) => self.values = None,
            (Value::Cells(typed), _) => self.values = Some(typed),
            (Value::None | Value::Sum, _) => {}
        }
    }

    pub(super) fn set_target(&mut self, document: &mut Document, target: Option<Target>) {
        let was_mixed = document.mix().is_some();
        let displaced = mem::replace(&mut document.target, target);
        if was_mixed != document.mix().is_some() {
            self.target = Some(displaced);
        }
    }

    pub(super) fn set_concept(&mut self, document: &mut Document, concept: Concept) {
        document.concept = concept;
        self.concept = None;
    }

    /// Runs `reshape` with the typed V in the document, so that each value stays with its cell.
    pub(super) fn reshaping<T>(
        &mut self,
        document: &mut Document,
        reshape: impl FnOnce(&mut Document) -> T,
    ) -> T {
        self.target = None;
        let Some(typed) = self.values.take() else { return reshape(document) };
        let in_use = mem::replace(&mut document.value, Value::Cells(typed));
        let outcome = reshape(document);
        self.set_value(document, in_use);
        outcome
    }

    /// Gives `document` the chosen goal if it can have it, and otherwise the nearest that it can.
    pub(super) fn settle_concept(&mut self, document: &mut Document) {
        let chosen = self.concept.unwrap_or(document.concept);
        let nearest = [chosen, document.concept, Concept::UniqueNash, Concept::IteratedDominance];
        document.concept =
            nearest.into_iter().find(|&it| document.can_have(it)).unwrap_or(Concept::StrictNash);
        self.concept = (document.concept != chosen).then_some(chosen);
    }

    /// Gives `document` just the letters that its payoffs use. A new one starts at the value that it last had, as a
    /// letter or as a level of `earlier_omega`, or else at a guess.
    pub(super) fn settle_letters(&mut self, document: &mut Document, earlier_omega: Option<&Omega>) {
        let used = document.with_vocabulary(|words| words.letters_in(document.payoffs.iter()));
        self.letters.extend(document.letters.extract_if(.., |letter| !used.contains(&letter.name)));
        for name in used.iter().take(limits::LETTERS) {
            if document.letters.iter().all(|letter| letter.name != *name) {
                let as_a_letter = self.letters.extract_if(.., |letter| letter.name == *name).last();
                let as_a_level = || Some(Letter::new(name, earlier_omega?.named(name)?));
                document.letters.extend(as_a_letter.or_else(as_a_level));
            }
        }
        guess_values(document);
    }

    pub(super) fn read(fields: &Fields, shape: &Shape) -> Result<Self> {
        let values = fields.get("value").map(|value| value.numbers(shape.axes())).transpose()?;
        let concept = fields.get("concept").map(|it| it.one_of(Concept::name)).transpose()?;
        Ok(Self { values: values.map(|values| Arc::new(values.into())), concept, ..Self::default() })
    }

    pub(super) fn as_json(&self, shape: &Shape) -> Option<SetAsideJson<'_>> {
        let value = self.values.as_ref().map(|values| Nested::typed(shape.axes().to_vec(), &values.raw));
        let concept = self.concept.map(Concept::name);
        (value.is_some() || concept.is_some()).then_some(SetAsideJson { value, concept })
    }
}
