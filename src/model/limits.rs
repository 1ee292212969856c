//! Sizes past which input is refused at once. docs/api.md lists them for users.

/// Payoffs in a game, and probabilities in a Markov game.
pub const ENTRIES: usize = 10_000_000;
/// Levels of an Ω that has to be listed. A lone range or `integers` needn't be.
pub const LEVELS: usize = 2_000_000;
pub const PLAYERS: usize = 20;
/// Lists within lists that are looked into: enough to tell that there are too many players.
pub const NESTING: usize = PLAYERS + 2;
/// Characters in one number.
pub const DIGITS: usize = 1000;
/// Wide enough for every `f64`.
pub const EXPONENT: i64 = 400;
/// Characters in one expression, and brackets within brackets.
pub const EXPRESSION_LENGTH: usize = 200;
pub const BRACKETS: usize = 20;
pub const POWER: usize = 100;
/// Bits of a numerator or a denominator that an expression works out, so that its value can be written in `DIGITS`.
pub const EXPRESSION_BITS: usize = 664;
/// A number with more bits than that has at least this many digits.
pub const EXPRESSION_DIGITS: usize = 200;
pub const LETTERS: usize = 32;
/// Bits of the denominator that all of a game's numbers share.
pub const DENOMINATOR_BITS: usize = 100_000;
/// Bits of all of a game's numbers together, once they share a denominator.
pub const TOTAL_BITS: u64 = 1 << 32;
pub const STATES: usize = 32;
/// Bytes of a file or a JSON text.
pub const FILE_BYTES: usize = FILE_MEGABYTES * 1_000_000;
pub const FILE_MEGABYTES: usize = 400;
/// Bytes of a workbook once it is unpacked, and cells from A1 to the last that is filled, in all its sheets.
pub const WORKBOOK_BYTES: usize = WORKBOOK_MEGABYTES * 1_000_000;
pub const WORKBOOK_MEGABYTES: usize = 200;
pub const WORKBOOK_CELLS: usize = 2_000_000;
/// Cells that the spanning cells of a file's tables cover.
pub const SPANNED_CELLS: usize = 1_000_000;
/// Cells of the copies that code makes of its matrices, by passing them to one call after another.
pub const COPIED_CELLS: usize = 1_000_000;
/// Games that are offered for one file.
pub const READINGS: usize = 30;
pub const LESSON_GAMES: usize = 50;

/// What a search is allowed, unless its caller says otherwise.
pub const DEFAULT_WORK: u64 = 10_000_000;
/// Levels of Ω in a search, which tries every level.
pub const SEARCH_LEVELS: usize = 5000;
/// Actions of one player, and payoffs in all, in a search.
pub const SEARCH_ACTIONS: usize = 50;
pub const SEARCH_ENTRIES: usize = 5000;
/// Weighted sums of one player's payoffs that the search for a mix holds in memory.
pub const MIX_SUMS: usize = 2_000_000;
/// Pairs of supports in a game whose only equilibrium is sought or confirmed: as many as an 8×8 game has.
pub const UNIQUE_SUPPORTS: u128 = 12_870;
/// Equilibria that are listed.
pub const EQUILIBRIA: usize = 100_000;
/// Probabilities in a partial list of equilibria: one for each action in each of them.
pub const LISTED_PROBABILITIES: usize = 20_000_000;
/// Cells times ways of disobeying, in the program for a correlated equilibrium: as many as a 20×20 game has.
pub const CORRELATED_ENTRIES: usize = 304_000;
/// Binary variables of an integer program.
pub const BINARIES: usize = 2_000_000;
