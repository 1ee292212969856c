// Seeded random games, for tests and benchmarks.

/** Uniform on [0, 1), from a 32-bit counter and a hash. */
export function generator(seed) {
  let counter = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const tensor = ([length, ...inner], leaf) => Array.from({ length }, () => (inner.length ? tensor(inner, leaf) : leaf()));

/** Payoffs and levels uniform on [−10, 10], as in the paper, to `places` decimal places. */
export function randomProblem(seed, kind, axes, { levels = 10, places = 2 } = {}) {
  const random = generator(seed);
  const number = () => Number((random() * 20 - 10).toFixed(places));
  const omega = new Set();
  while (omega.size < levels) omega.add(number());
  const profile = (sizes) => sizes.map((size) => Math.floor(random() * size));
  const payoffs = tensor(kind === "general-sum" ? [axes.length, ...axes] : axes, number);
  if (kind !== "markov") return { kind, payoffs, omega: [...omega], target: profile(axes) };
  const distribution = () => {
    const weights = tensor([axes[0]], () => Math.floor(random() * 5));
    weights[Math.floor(random() * axes[0])] += 1;
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.map((weight) => `${weight}/${total}`);
  };
  const target = tensor([axes[0]], () => profile(axes.slice(1)));
  return { kind, payoffs, omega: [...omega], target, discount: 0.9, transitions: tensor(axes, distribution) };
}

/** Whole payoffs on `levels` even levels. Each player plays their first `played` actions, with `weights` from 1 to 3. */
export function randomMix(seed, kind, size, played, levels) {
  const random = generator(seed);
  const below = (count) => Math.floor(random() * count);
  const weights = tensor([2], () => Array.from({ length: size }, (_, action) => (action < played ? 1 + below(3) : 0)));
  const mix = weights.map((own) => own.map((weight) => `${weight}/${own.reduce((total, each) => total + each)}`));
  return { kind, payoffs: tensor(kind === "zero-sum" ? [size, size] : [2, size, size], () => below(levels)), omega: `0..${levels - 1}`, mix, weights };
}

/** A random problem as a Float64Array. `level` and `payoff` turn a uniform draw into a number. */
export function floatProblem(seed, kind, axes, levels, { level = (u) => u * 20 - 10, payoff = level } = {}) {
  const random = generator(seed);
  const shape = kind === "general-sum" ? [axes.length, ...axes] : axes;
  const draw = (length, shaped) => Float64Array.from({ length }, () => shaped(random()));
  const target = axes.map((size) => Math.floor(random() * size));
  return { kind, shape, target, omega: draw(levels, level), payoffs: draw(shape.reduce((a, b) => a * b), payoff) };
}
