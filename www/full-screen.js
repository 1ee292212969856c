// Full screen, for Present. Presenting works without it too, where a frame or a phone has none.

function exit() {
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** @param {HTMLElement} screen What fills the screen. */
export function fullScreen(screen) {
  /** @type {AbortController | undefined} */
  let watch;

  function stopWatching() {
    watch?.abort();
    watch = undefined;
  }

  return {
    /** Resolves if the browser ends full screen, as it does on Esc. @returns {Promise<void>} */
    enterFullScreen: () =>
      new Promise((resolve) => {
        stopWatching();
        watch = new AbortController();
        const { signal } = watch;
        const follow = () => {
          if (signal.aborted || document.fullscreenElement) return;
          stopWatching();
          resolve();
        };
        // Only the request's promise shows that it began: the events come a frame late, when it may be over again.
        const entered = () => {
          if (!watch) return exit();
          document.addEventListener("fullscreenchange", follow, { signal });
          follow();
        };
        screen.requestFullscreen?.().then(entered, () => {});
      }),

    leaveFullScreen() {
      stopWatching();
      exit();
    },
  };
}
