//! Whole combinations of some vectors that are short, by the algorithm of Lenstra, Lenstra and Lovász (1982).

/// Two neighbours are swapped if that shrinks the earlier one's squared height to less than this part.
const WORTH_A_SWAP: f64 = 0.75;
/// What a unit of weight adds to a combination's length, so that weights stay small and no length is 0.
const LENGTH_OF_A_WEIGHT: f64 = 1e-4;
/// For each pair of vectors. Rounding errors could otherwise keep the swaps going for ever.
const MAX_SWAPS: usize = 20;
/// For counting work.
const PRODUCTS_PER_UNIT: usize = 400;

pub struct Combination {
    /// Whole numbers, one for each vector.
    pub weights: Vec<f64>,
    /// Along axes that are chosen so that the k-th combination needs only the first k.
    coordinates: Vec<f64>,
}

impl Combination {
    pub fn length(&self) -> f64 {
        dot(&self.coordinates, &self.coordinates).sqrt()
    }
}

/// As many combinations as there are vectors, of which each vector is again a whole combination; and the work.
///
/// # Example
///
/// The vectors (100, 0) and (101, 1) give their difference (1, 1), and one that is about (50, −50).
pub fn short_combinations(vectors: &[Vec<f64>]) -> (Vec<Combination>, u64) {
    let count = vectors.len();
    let mut basis = on_their_own_axes(vectors);
    let mut swaps = 0;
    let mut next = 1;
    while next < count && swaps < MAX_SWAPS * count * count {
        let (earlier, later) = basis.split_at_mut(next);
        shorten(&mut later[0], earlier);
        let [along, across] = [next - 1, next].map(|axis| basis[next].coordinates[axis]);
        let height = basis[next - 1].coordinates[next - 1];
        if along * along + across * across >= WORTH_A_SWAP * height * height {
            next += 1;
            continue;
        }
        basis.swap(next - 1, next);
        // Turning the two axes keeps the earlier one off the later axis.
        let radius = (along * along + across * across).sqrt();
        for combination in &mut basis[next - 1..] {
            let [one, other] = [next - 1, next].map(|axis| combination.coordinates[axis]);
            combination.coordinates[next - 1] = (along * one + across * other) / radius;
            combination.coordinates[next] = (along * other - across * one) / radius;
        }
        swaps += 1;
        next = (next - 1).max(1);
    }
    (basis, ((3 * count + 2 * swaps) * count * count / PRODUCTS_PER_UNIT) as u64)
}

/// Gram–Schmidt orthogonalisation.
fn on_their_own_axes(vectors: &[Vec<f64>]) -> Vec<Combination> {
    let mut axes: Vec<Vec<f64>> = Vec::new();
    let combination = |(index, vector): (usize, &Vec<f64>)| {
        let weights: Vec<f64> = (0..vectors.len()).map(|other| f64::from(other == index)).collect();
        let mut rest: Vec<f64> =
            vector.iter().copied().chain(weights.iter().map(|weight| weight * LENGTH_OF_A_WEIGHT)).collect();
        let mut coordinates = vec![0.0; vectors.len()];
        for (coordinate, axis) in coordinates.iter_mut().zip(&axes) {
            *coordinate = dot(&rest, axis);
            subtract(&mut rest, *coordinate, axis);
        }
        coordinates[index] = dot(&rest, &rest).sqrt();
        axes.push(rest.iter().map(|part| part / coordinates[index]).collect());
        Combination { weights, coordinates }
    };
    vectors.iter().enumerate().map(combination).collect()
}

fn shorten(combination: &mut Combination, earlier: &[Combination]) {
    for (axis, other) in earlier.iter().enumerate().rev() {
        let times = (combination.coordinates[axis] / other.coordinates[axis]).round_ties_even();
        if times != 0.0 {
            subtract(&mut combination.coordinates, times, &other.coordinates[..=axis]);
            subtract(&mut combination.weights, times, &other.weights);
        }
    }
}

pub fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(one, other)| one * other).sum()
}

fn subtract(from: &mut [f64], times: f64, other: &[f64]) {
    from.iter_mut().zip(other).for_each(|(own, other)| *own -= times * other);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let (short, _) = short_combinations(&[vec![100.0, 0.0], vec![101.0, 1.0]]);
        assert_eq!(short[0].weights, [-1.0, 1.0]);
        assert_eq!(short.iter().map(|it| it.length().round()).collect::<Vec<_>>(), [1.0, 71.0]);
    }
}
