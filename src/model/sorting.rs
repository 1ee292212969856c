//! One sort for every list whose sorting isn't hot. Each use of the standard sorts adds a copy of
//! the algorithm to the download.

use std::cmp::Ordering;

/// `0..len` in the order that `compare` gives, with equals in their own order.
pub fn ranking(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..len).collect();
    indices.sort_unstable_by(|&one, &other| compare(one, other).then(one.cmp(&other)));
    indices
}

/// A stable sort.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let mut sources = ranking(items.len(), &|one, other| compare(&items[one], &items[other]));
    for start in 0..items.len() {
        // Rotate the cycle through `start`, marking each place as settled.
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            items.swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = fastrand::Rng::with_seed(5);
        for len in 0..100 {
            let mut ours: Vec<(u8, usize)> = (0..len).map(|index| (random.u8(..9), index)).collect();
            let mut standard = ours.clone();
            super::sort_by(&mut ours, |one, other| one.0.cmp(&other.0));
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
        }
    }
}
