import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 30_000;

/** Calls `attempt` until it doesn't throw, and throws its last error if that takes too long. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}
