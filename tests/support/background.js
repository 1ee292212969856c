// What the page does in the background, under a test's control. Call each before the page is opened.

/** The page is never idle, so it fetches its reader only when a file needs it. */
export const neverIdle = (page) => page.addInitScript(() => void (window.requestIdleCallback = () => {}));

/**
 * Allows each long computation only its first steps, so that a small game is still being worked on, however fast
 * the solver and the machine are. Returns a function that lifts the limit.
 */
export async function limitWork(page) {
  await page.addInitScript(() => {
    const now = performance.now.bind(performance);
    const post = MessagePort.prototype.postMessage;
    let [skipped, held] = [0, []];
    // A slice of work ends at its first look at the clock, and then waits for a message before the next one.
    performance.now = () => now() + (held ? (skipped += 10) : skipped);
    MessagePort.prototype.postMessage = function (...message) {
      const send = () => post.apply(this, message);
      if (held) held.push(send);
      else send();
    };
    window.liftWorkLimit = () => {
      for (const send of held) send();
      held = undefined;
    };
  });
  return () => page.evaluate(() => window.liftWorkLimit());
}

/** Returns a function that says how many slices of work have been asked for. Each opens a channel. */
export async function countSlices(page) {
  await page.addInitScript(() => {
    window.slices = 0;
    window.MessageChannel = new Proxy(MessageChannel, { construct: (Channel) => (window.slices++, new Channel()) });
  });
  return () => page.evaluate(() => window.slices);
}
