// Constants that scripts/site-files.js writes into the bundles.

/** The files that scripts fetch, each with a hash of its content in its name: the wasm modules, and HiGHS. */
declare const FILES: Record<string, string>;
declare const WASM_BASE64: string;
/** For each module that is loaded later, by its name. */
declare const LATER_GZIP_BASE64: Record<string, string>;
/** The playground's stylesheet. */
declare const STYLES: string;
/** The frame that shows until the wasm has arrived. */
declare const LOADING: string;
/** A hash of this release. */
declare const RELEASE: string;
