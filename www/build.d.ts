// Constants that scripts/site-files.js writes into the bundles, and the types that they share.

/** Gets the bytes of one of the two wasm modules. */
type Wasm = (name: "playground" | "reader") => Promise<BufferSource>;

/** The files that scripts fetch, each with a hash of its content in its name: the wasm modules, and HiGHS. */
declare const FILES: Record<string, string>;
/** For the single file: each wasm module by its name, gzipped and in base64. */
declare const PACKED_WASM: Record<string, string>;
/** The playground's stylesheet. */
declare const STYLES: string;
/** The frame that shows until the wasm has arrived. */
declare const LOADING: string;
/** A hash of this release. */
declare const RELEASE: string;
