//! What several matrices make together: one larger table, two players' payoffs, or more players' game.

use super::matrix::Matrix;
use crate::formats::table::conventions::out_of_a_heading;
use crate::formats::table::labels::{are_one_game, are_two_games, are_two_players, words};
use crate::formats::table::notes::Question;
use crate::model::Text;

pub const TABLES: Question = Question::because("It holds more than one table.");

impl Matrix {
    /// What tells it from its neighbours.
    pub fn heading(&self) -> &str {
        let candidates = self.captions.last().into_iter().chain([&self.label, &self.corner, &self.title]);
        candidates.map(String::as_str).find(|text| !text.is_empty()).unwrap_or_default()
    }

    /// Takes the heading out of the texts that would become the title, or be reported as left out.
    fn take_heading(&mut self) -> String {
        let own =
            [&mut self.label, &mut self.corner, &mut self.title].into_iter().find(|text| !text.is_empty());
        self.captions.pop().or(own.map(std::mem::take)).unwrap_or_default()
    }

    /// Accounts for what `other` said, once its payoffs have joined this matrix's.
    fn absorb(&mut self, other: &Self) {
        self.notes.add(&other.notes);
        for text in other.captions.iter().chain([&other.corner]) {
            if !self.captions.contains(text) {
                self.notes.leave_out_text(text);
            }
        }
    }
}

/// Joins the blocks in which a large table was set: first along each band of rows, and then the bands.
pub fn join_blocks(blocks: Vec<Matrix>) -> Vec<Matrix> {
    runs_along(runs_along(blocks, 1), 0)
}

fn runs_along(blocks: Vec<Matrix>, axis: usize) -> Vec<Matrix> {
    let across = 1 - axis;
    let continues = |one: &Matrix, next: &Matrix| {
        [one, next].iter().all(|block| block.is_block && block.axes.len() == 2)
            && !next.starts_a_part
            && (one.heading() == next.heading() || next.heading().is_empty())
            && (one.layers, &one.players) == (next.layers, &next.players)
            && (one.axes[across], &one.actions[across]) == (next.axes[across], &next.actions[across])
            && one.actions[axis].is_empty() == next.actions[axis].is_empty()
            && (one.actions[axis] != next.actions[axis] || next.actions[axis].is_empty())
    };
    let join = |run: &[Matrix]| {
        // Rows can simply be appended, so columns are turned into rows for the while.
        let upright =
            |block: &Matrix| if axis == 1 && run.len() > 1 { block.transposed() } else { block.clone() };
        let mut whole = upright(&run[0]);
        for block in run[1..].iter().map(upright) {
            whole.absorb(&block);
            whole.axes[0] += block.axes[0];
            whole.actions[0].extend_from_slice(&block.actions[0]);
            whole.payoffs.extend(block.payoffs);
        }
        upright(&whole)
    };
    blocks.chunk_by(continues).map(join).collect()
}

/// Two matrices of single numbers as one game, if their shapes and names allow it. Unless their
/// headings say that it is so, or it `is_announced`, that is a guess.
pub fn pair(first: &Matrix, second: &Matrix, is_announced: bool) -> Option<Matrix> {
    if [first, second].iter().any(|matrix| matrix.layers != 1 || matrix.axes.len() != 2) {
        return None;
    }
    let agrees = |other: &Matrix| {
        let names_agree = |(ours, theirs): (&Vec<String>, &Vec<String>)| ours == theirs || theirs.is_empty();
        other.axes == first.axes && first.actions.iter().zip(&other.actions).all(names_agree)
    };
    // The second player's table is sometimes written with that player's actions down the side.
    let mut players_swapped = second.players.clone();
    players_swapped.reverse();
    let is_turned = !agrees(second) || (players_swapped == first.players && second.players != first.players);
    let mut second = if is_turned { second.transposed() } else { second.clone() };
    if !agrees(&second) {
        return None;
    }
    let mut game = first.clone();
    let are_corners = [&game, &second].iter().all(|it| !it.corner.is_empty()) && game.corner != second.corner;
    let lone_name =
        (0..2).find(|&axis| game.players[axis] != second.players[axis] && !second.players[axis].is_empty());
    let owners = match lone_name {
        // Each table has its owner's name where a player's name would be.
        Some(axis) => [&mut game, &mut second].map(|it| std::mem::take(&mut it.players[axis])),
        None if are_corners => [&mut game, &mut second].map(|it| std::mem::take(&mut it.corner)),
        // Two sheets may have one title.
        None if game.heading() == second.heading() => [game.label.clone(), second.label.clone()],
        None => [game.take_heading(), second.take_heading()],
    };
    game.absorb(&second);
    game.layers = 2;
    game.payoffs =
        first.payoffs.iter().zip(&second.payoffs).flat_map(|(one, other)| [one, other]).cloned().collect();

    // Sheets A and B may as well be two versions of a test.
    let is_a_lettered_sheet = second.is_a_sheet && owners[1].chars().count() == 1;
    let is_said = if second.starts_a_part || is_a_lettered_sheet {
        are_two_players(&owners[0], &owners[1], &game.players)
    } else {
        is_announced
            || are_corners
            || lone_name.is_some()
            || are_one_game(&owners[0], &owners[1], &game.players)
    };
    let is_shown = !is_turned || second.actions.iter().any(|names| !names.is_empty());
    let meaning = format!(
        "the two matrices are the two players' payoffs{}",
        if is_shown { "" } else { ", the second transposed" }
    );
    game.notes.assume(if is_said && is_shown { TABLES.answer(meaning) } else { TABLES.guess(meaning) });
    if is_said || !are_two_games(&owners[0], &owners[1]) {
        game.credit([&owners[0], &owners[1]]);
    }
    Some(game)
}

/// Two matrices as one game, if their headings say that they are.
pub fn sure_pair(first: &Matrix, second: &Matrix) -> Option<Matrix> {
    let is_sure =
        |both: &Matrix| both.notes.assumptions.iter().all(|it| it.question != TABLES || !it.is_doubtful);
    pair(first, second, false).filter(is_sure)
}

/// One table for each choice of the third and later players, as one game.
pub fn slices(tables: &[Matrix]) -> Option<Matrix> {
    let first = &tables[0];
    let others = first.layers.checked_sub(2).filter(|&others| others > 0 && first.axes.len() == 2)?;
    let is_alike = |table: &Matrix| {
        (table.layers, &table.axes, &table.actions) == (first.layers, &first.axes, &first.actions)
    };
    if !tables.iter().all(is_alike) {
        return None;
    }
    let headings: Vec<&str> = tables.iter().map(Matrix::heading).collect();
    let choices = stated_choices(&headings, others)
        .or_else(|| (others == 1 && tables.len() > 1).then(|| plain_choices(&headings)))?;
    let mut game = first.clone();
    game.take_heading();
    game.payoffs = (0..first.axes[0] * first.axes[1])
        .flat_map(|cell| {
            tables.iter().flat_map(move |table| &table.payoffs[cell * first.layers..][..first.layers])
        })
        .cloned()
        .collect::<Vec<Text>>();
    for table in &tables[1..] {
        game.notes.add(&table.notes);
    }
    for (player, actions) in choices {
        game.players.push(player);
        game.axes.push(actions.len());
        game.actions.push(if actions.contains(&String::new()) { Vec::new() } else { actions });
    }
    Some(game)
}

/// Each further player's name and actions, from headings such as `Carol: Stay, Dan: Go` in which the
/// last player's action varies fastest.
fn stated_choices(headings: &[&str], players: usize) -> Option<Vec<(String, Vec<String>)>> {
    let split = |heading: &&str| -> Option<Vec<(String, String)>> {
        let plain = out_of_a_heading;
        let choice =
            |text: &str| text.split_once(": ").map(|(player, action)| (plain(player), plain(action)));
        heading
            .splitn(players, ", ")
            .map(choice)
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() == players)
    };
    let stated: Vec<Vec<(String, String)>> = headings.iter().map(split).collect::<Option<_>>()?;
    let mut choices = Vec::new();
    let mut stride = stated.len();
    for player in 0..players {
        let same_so_far = stated[..stride].iter().take_while(|it| it[player] == stated[0][player]).count();
        let actions: Vec<String> =
            stated[..stride].iter().step_by(same_so_far).map(|it| it[player].1.clone()).collect();
        let is_regular = stated.iter().enumerate().all(|(at, it)| {
            it[player].0 == stated[0][player].0 && it[player].1 == actions[at / same_so_far % actions.len()]
        });
        if !is_regular || actions.len() * same_so_far != stride {
            return None;
        }
        choices.push((stated[0][player].0.clone(), actions));
        stride = same_so_far;
    }
    (stride == 1).then_some(choices)
}

/// A third player's actions, from headings such as `Player 3 chooses Left`: what differs among them.
fn plain_choices(headings: &[&str]) -> Vec<(String, Vec<String>)> {
    let is_shared = |count: &usize| {
        let start = |heading: &&str| heading.split(' ').take(*count).collect::<Vec<_>>().join(" ");
        headings
            .iter()
            .all(|heading| heading.split(' ').count() > *count && start(heading) == start(&headings[0]))
    };
    let shared = (1..=words(headings[0]).len()).take_while(is_shared).count();
    let action = |heading: &&str| {
        heading.splitn(shared + 1, ' ').last().unwrap_or_default().trim_end_matches(':').into()
    };
    vec![(String::new(), headings.iter().map(action).collect())]
}
