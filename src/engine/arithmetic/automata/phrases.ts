/** What the listings of the constructions share. */
import { counted } from "../../base/numbers";
import type { Domain } from "../integerSets";

/** The caption with which a construction ends. */
export const builtText = ({ size }: { size: number }): string =>
  `No new state appears. The automaton has ${counted(size, "state")}, and may not be minimal yet.`;

/** A line of pseudo-code that differs between the domains. */
export const byDomain =
  (texts: Record<Domain, string>) =>
  (_: object, domain: Domain): string =>
    texts[domain];
