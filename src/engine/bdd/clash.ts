import { type Bdd, type BddManager, FALSE } from "./manager";

/** Some of the rules, in order, that cannot all hold within `given`, and none of which can be spared. Empty if all can hold. */
export function clashAmong<Rule extends { readonly allows: Bdd }>(
  bdd: BddManager,
  given: Bdd,
  rules: readonly Rule[],
): Rule[] {
  // Each round adds rules until nothing is left. The last one added is needed, so it joins the core.
  const core: Rule[] = [];
  for (let kept = given, candidates = rules.length; kept !== FALSE;) {
    let [left, used] = [kept, 0];
    while (left !== FALSE && used < candidates) left = bdd.and(left, rules[used++].allows);
    if (left !== FALSE) return [];
    candidates = used - 1;
    core.unshift(rules[candidates]);
    kept = bdd.and(kept, rules[candidates].allows);
  }
  return core;
}
