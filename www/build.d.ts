// Constants that scripts/assemble.js writes into the bundles.

/** The wasm module's address, relative to the site. */
declare const WASM_PATH: string;
declare const WASM_BASE64: string;
/** The same for each module that is fetched later, by its name. */
declare const LATER_PATHS: Record<string, string>;
declare const LATER_GZIP_BASE64: Record<string, string>;
/** The playground's stylesheet. */
declare const STYLES: string;
/** The frame that shows until the wasm has arrived. */
declare const LOADING: string;
/** A hash of this release. */
declare const RELEASE: string;
/** The addresses that the page needs in order to start, separated by spaces. */
declare const SHELL: string;
