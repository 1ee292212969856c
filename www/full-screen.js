// Full screen, for Present. Presenting works without it too, where a frame or a phone has none.

/** @param {HTMLElement} screen What fills the screen. */
export function fullScreen(screen) {
  let watch = new AbortController();
  return {
    /** @param {() => void} onLeaving Called if the browser ends full screen, as it does on Esc. */
    enterFullScreen(onLeaving) {
      watch.abort();
      watch = new AbortController();
      let hasEntered = false;
      const follow = () => {
        if (document.fullscreenElement) hasEntered = true;
        else if (hasEntered) {
          watch.abort();
          onLeaving();
        }
      };
      document.addEventListener("fullscreenchange", follow, { signal: watch.signal });
      screen.requestFullscreen?.().catch(() => {});
    },

    leaveFullScreen() {
      watch.abort();
      if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    },
  };
}
