import type { Method } from "./method";

/** Every method, in the order in which they take turns. */
export const METHODS: readonly Method[] = [];
