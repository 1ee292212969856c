// The oldest browsers that the page is built for. The README states them.
export const OLDEST_BROWSERS = { chrome: 111, firefox: 115, safari: 16.4 };
