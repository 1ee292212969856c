// Checks of what is on screen. Each runs in the page, in any engine, and so uses nothing from outside itself.

/** Whatever a student would find clipped, covered or overlapping, in words. */
export function layoutFaults() {
  const box = (node) => node.getBoundingClientRect();
  const shown = (selector, within = document) => [...within.querySelectorAll(selector)].filter((node) => box(node).width > 1 && box(node).height > 1);
  const overlap = (one, other) => Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1.5 && Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 1.5;
  const holds = (outer, inner) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1 && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
  const faults = new Set();

  if (document.documentElement.scrollWidth > innerWidth) faults.add("the page scrolls sideways");
  for (const node of shown("input.name, input.chance, .omega input, .slot input:not([data-masked]), .number, .before, .price")) {
    if (node.scrollWidth > node.clientWidth + 1) faults.add(`“${node.value ?? node.textContent}” is cut short`);
  }
  for (const room of shown(".matrix:not([data-large]) .room")) {
    if (room.scrollWidth > room.clientWidth + 1 || room.scrollHeight > room.clientHeight + 1) faults.add("a grid scrolls");
  }
  for (const cell of shown(".matrix:not([data-large]) .cell")) {
    for (const number of shown(".number, .before", cell)) {
      if (!holds(box(cell), box(number))) faults.add("a payoff is outside its cell");
      for (const label of shown(".tag, .price", cell)) {
        if (overlap(box(label), box(number))) faults.add(`“${label.innerText}” covers a payoff`);
      }
    }
    for (const tag of shown(".tag", cell)) {
      if (!holds(box(cell), box(tag))) faults.add(`“${tag.innerText}” is outside its cell`);
    }
  }
  if (document.querySelector("[data-presenting]")) {
    for (const node of [document.documentElement, ...shown(".panel, .scroller")]) {
      if (node.scrollHeight > node.clientHeight + 1 || node.scrollWidth > node.clientWidth + 1) faults.add(`Present scrolls in ${node.className || "the page"}`);
    }
  }
  return [...faults];
}

/** Those of `selectors` with no match on show, or with one that is partly off the screen or covered. */
export function outOfView(selectors) {
  const isWhollyInView = (node) => {
    // Words that wrap have a box for each line.
    return [...node.getClientRects()].every(({ left, right, top, bottom }) => {
      const isOnTop = (y) => node.contains(document.elementFromPoint((left + right) / 2, y));
      return left >= 0 && right <= innerWidth && top >= 0 && bottom <= innerHeight + 0.5 && isOnTop(top + 3) && isOnTop(bottom - 3);
    });
  };
  return selectors.filter((selector) => {
    const nodes = [...document.querySelectorAll(selector)].filter((node) => node.getClientRects().length > 0);
    return nodes.length === 0 || !nodes.every(isWhollyInView);
  });
}

/** The controls that are less than 40 px either way. A checkbox counts with its label, and a number in a sentence is text. */
export function smallTargets() {
  const controls = [...document.querySelectorAll("button:not(.rounded), select, input, summary")].map((node) => (node.type === "checkbox" ? node.closest("label") : node));
  const isSmall = ({ width, height }) => width > 0 && Math.min(width, height) < 39.5;
  return [...new Set(controls.filter((node) => isSmall(node.getBoundingClientRect())).map((node) => node.ariaLabel ?? node.textContent))];
}

/** The text in the grids that is set in less than 12 px. Words that a narrow cell leaves out have no size at all. */
export function smallType() {
  const texts = [...document.querySelectorAll(".matrix :is(.number, .before, .price, .tag, th, caption, .axis)")].filter((node) => node.getClientRects().length > 0);
  return [...new Set(texts.filter((node) => Number.parseFloat(getComputedStyle(node).fontSize) < 11.95).map((node) => node.className || node.tagName))];
}

/**
 * Makes `window.tour`, with which a test goes through many states in one call, since each call from outside takes
 * far longer than a look. It is given the checks above.
 */
export function startTour(checks, isTouched) {
  const nextTurn = () => new Promise((resolve) => setTimeout(resolve));
  // Present is to keep this size, and not take that of the real screen.
  Element.prototype.requestFullscreen = undefined;
  const tour = {
    faults: [],

    /** Without loading the page again. */
    open: (link) =>
      new Promise((resolve) => {
        addEventListener("hashchange", () => nextTurn().then(resolve), { once: true });
        location.hash = link;
        scrollTo(0, 0);
      }),

    /** By script, which doesn't scroll. Waits for what is then worked out, and says whether there was such a control. */
    async press(selector, index = 0) {
      const control = document.querySelectorAll(selector)[index];
      control?.click();
      await tour.settled();
      return control !== undefined;
    },

    async settled() {
      do await nextTurn();
      while (document.querySelector(".panel [aria-busy=true]"));
    },

    async look(state, inView = []) {
      await tour.settled();
      const found = [...checks.layoutFaults(), ...checks.outOfView(inView).map((selector) => `${selector} is not wholly in view`)];
      if (isTouched) found.push(...checks.smallTargets().map((name) => `“${name}” is small to touch`));
      if (isTouched && document.querySelector("[data-sliced]")) found.push(...checks.smallType().map((name) => `${name} is under 12 px`));
      tour.faults.push(...found.map((fault) => `${state.slice(0, 60)}: ${fault}`));
      tour.looks += 1;
    },
    looks: 0,

    /** Looks at each fold of Change and each part of the other views, and at their first steps. `inChange` is in view there. */
    async eachPart(link, inChange, inEveryView) {
      const { press } = tour;
      for (const view of ["change", "analyse", "practise"]) {
        // That is where the switch is.
        scrollTo(0, 0);
        await press(`[data-view=${view}]`);
        const inView = view === "change" ? inChange : inEveryView;
        await tour.look(`${link.slice(0, 30)} ${view}`, inView);
        const parts = "[data-part]:not(.folds [hidden])";
        for (let part = 0; await press(parts, part); part++) {
          const name = `${link.slice(0, 30)} ${document.querySelectorAll(parts)[part].textContent}`;
          await tour.look(name, inView);
          for (let step = 1; step <= 3 && (await press("[data-step=next]:not([aria-disabled=true]), .moves button")); step++) await tour.look(`${name} step ${step}`, inView);
          for (let company = 1; await press(".panel .segments button", company); company++) await tour.look(`${name} ${company}`, inView);
          await press(".panel .segments button");
        }
        if (await press(".versions button", 1)) await tour.look(`${link.slice(0, 30)} ${view} changed`, inView);
        await press(".folds [aria-expanded=true], .tabs [data-part]");
      }
      await press("[data-view=change]");
    },
  };
  window.tour = tour;
}
