import type { Product } from "../bdd/cover";
import { FALSE, TRUE, type Bdd } from "../bdd/manager";
import { AutomatonTooLarge, type Alphabet } from "./alphabet";
import type { SizeLimits } from "./automaton";

/**
 * Groups the letters by what is left of `f` once they are read: a map from each rest but false to its letters.
 * As letter variables lie on top, the rests are the nodes at which paths leave them.
 */
export function splitByLetter(alphabet: Alphabet, f: Bdd, limits: SizeLimits): Map<Bdd, Bdd> {
  const { bdd } = alphabet;
  const reaching = new Map([[f, TRUE]]);
  for (const variable of bdd.support(f).filter((each) => alphabet.isLetterVariable(each))) {
    for (const [node, letters] of [...reaching]) {
      if (bdd.topVariable(node) !== variable) continue;
      reaching.delete(node);
      for (const value of [true, false]) {
        const child = value ? bdd.high(node) : bdd.low(node);
        const narrowed = bdd.and(letters, bdd.literals([[variable, value]]));
        reaching.set(child, bdd.or(reaching.get(child) ?? FALSE, narrowed));
      }
    }
    if (reaching.size > limits.edges) throw new AutomatonTooLarge(limits.edges, "edges");
  }
  reaching.delete(FALSE);
  return reaching;
}

/** A map from each least rest that some letter leaves of `f`, which is a product, to the letters that leave it. */
export function leastDemands(alphabet: Alphabet, f: Bdd, implicants: (f: Bdd) => Product[]): Map<Bdd, Bdd> {
  const { bdd } = alphabet;
  const support = bdd.support(f);
  const letters = bdd.cube(support.filter((variable) => alphabet.isLetterVariable(variable)));
  const others = bdd.cube(support.filter((variable) => !alphabet.isLetterVariable(variable)));
  const demands = implicants(bdd.exists(f, letters)).map((product) => bdd.literals(product));
  return new Map(demands.map((demand) => [demand, bdd.forall(bdd.restrict(f, demand), others)]));
}
