// What is asked of each shipped game, both of a release when its answers are recorded and of this build.

function questions(problem) {
  const best = { ...problem, target: undefined };
  const asked = {
    solve: (api) => api.solve(problem),
    best: (api) => api.solve(best),
    bestForSum: (api) => api.solve({ ...best, value: "sum" }),
    costMap: (api) => api.costMap(problem),
    analyze: (api) => api.analyze(problem),
    parse: (api) => api.parse(JSON.stringify(problem)),
    json: (api) => api.format(problem, "json", { changed: true }),
    nfg: (api) => api.format(problem, "nfg"),
  };
  for (const direction of ["raise", "lower"]) asked[direction] = (api) => api.solve({ ...problem, direction });
  if (problem.kind === "general-sum") {
    for (const concept of ["strict-nash", "unique-nash", "iterated-dominance", "dominant"]) {
      asked[concept] = (api) => api.solve({ ...problem, concept });
    }
  }
  if (problem.mix) asked.bestPure = (api) => api.solve({ ...best, mix: undefined });
  // Only the payoff that is maximised, since no tie among correlated equilibria is promised.
  for (const coarse of [false, true]) {
    const weights = problem.kind === "general-sum" ? problem.payoffs.map((_, player) => Number(player === 0)) : [1, 0];
    asked[coarse ? "coarse" : "correlated"] = (api) => api.correlated(problem, { weights, coarse }).payoffs[0];
  }
  return asked;
}

/** Each question's answer from `api`. Of a refusal only the code is promised, not the words. */
export function answers(api, problem) {
  const answer = (ask) => {
    try {
      return ask(api);
    } catch (error) {
      if (!error.code) throw error;
      return { refused: error.code };
    }
  };
  return Object.fromEntries(Object.entries(questions(problem)).map(([name, ask]) => [name, answer(ask)]));
}
