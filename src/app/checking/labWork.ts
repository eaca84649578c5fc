/**
 * The limits of a check in the lab: about 20 s and 60 s on a fast computer. They are in units of work, so that a slow
 * one reaches the same verdicts, later.
 */
export const LAB_WORK = { first: 20_000_000, longer: 60_000_000 };
