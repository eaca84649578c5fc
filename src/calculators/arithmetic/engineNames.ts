/** On its own, so that the command line can list the engines without loading them. */
export const ARITHMETIC_ENGINES = ["automata", "omega", "circuit"] as const;
export type ArithmeticEngine = (typeof ARITHMETIC_ENGINES)[number];
