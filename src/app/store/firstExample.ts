import text from "../../../examples/fixpoints/mutex.smv?raw";

/** The first screen's, and so the only one whose text comes with the page. */
export const firstExample = { path: "fixpoints/mutex.smv", name: "mutex.smv", text };
