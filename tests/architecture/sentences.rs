//! The page's sentences are all in `editor/explain`, and the solver and the checker have none.

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, ExprMethodCall, Lit, LitStr, Macro};

use crate::source::modules;

const WITHOUT_SENTENCES: [&str; 4] = ["ui", "editor", "install", "analysis"];
/// The second writes comments into LP files.
const EXCEPT: [&str; 2] = ["editor/explain", "install/integer_program"];
/// A view may name a control in this many words.
const LONGEST_NAME: usize = 4;

fn is_a_sentence(text: &str) -> bool {
    let outside_markup: String = text.split(['<', '>']).step_by(2).collect::<Vec<_>>().join("\n");
    outside_markup.lines().any(|line| {
        let is_word = |word: &&str| {
            word.trim_end_matches([',', ':', '.', '!', '?', '…'])
                .chars()
                .all(|letter| letter.is_alphabetic() || letter == '\'')
        };
        let words = line.split_whitespace().filter(is_word).count();
        words > LONGEST_NAME
            || (words > 0 && line.ends_with(['.', '!', '?', '…']) && line.contains(char::is_alphabetic))
    })
}

#[derive(Default)]
struct Texts(Vec<String>);

impl Texts {
    fn visit_tokens(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.visit_tokens(group.stream()),
                TokenTree::Literal(literal) => self.visit_lit(&Lit::new(literal)),
                TokenTree::Ident(_) | TokenTree::Punct(_) => {}
            }
        }
    }
}

impl Visit<'_> for Texts {
    fn visit_lit_str(&mut self, text: &LitStr) {
        self.0.push(text.value());
    }

    /// Doc comments, like the messages of `expect` and `unreachable!`, are for programmers.
    fn visit_attribute(&mut self, _: &Attribute) {}

    fn visit_expr_method_call(&mut self, call: &ExprMethodCall) {
        if call.method == "expect" {
            self.visit_expr(&call.receiver);
        } else {
            visit::visit_expr_method_call(self, call);
        }
    }

    fn visit_macro(&mut self, call: &Macro) {
        if !call.path.is_ident("unreachable") && !call.path.is_ident("macro_rules") {
            self.visit_tokens(call.tokens.clone());
        }
    }
}

/// The sentences in the files whose paths are `wanted`.
fn sentences_in(wanted: impl Fn(&str) -> bool) -> Vec<String> {
    let mut texts = Texts::default();
    for (path, file) in modules() {
        if wanted(&path.join("/")) {
            texts.visit_file(&file);
        }
    }
    texts.0.into_iter().filter(|text| is_a_sentence(text)).collect()
}

#[test]
fn no_sentence_has_strayed() {
    let is_in = |folders: &[&str], path: &str| folders.iter().any(|folder| path.starts_with(folder));
    assert_eq!(sentences_in(|path| is_in(&WITHOUT_SENTENCES, path) && !is_in(&EXCEPT, path)), [""; 0]);
}

#[test]
fn sentences_are_recognised_where_they_belong() {
    let found = sentences_in(|path| path.starts_with("editor/explain"));
    for sentence in ["Cancelled.", "{target} is now the only equilibrium.", "Type or drag any payoff"] {
        assert!(found.contains(&sentence.into()), "{sentence}");
    }
}
