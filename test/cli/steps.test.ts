import { expect, test } from "vitest";
import { builtCommand } from "./builtCommand";

const { run, write } = builtCommand();

const MODEL = `MODULE main VAR n : 0..3;
  ASSIGN init(n) := 0; next(n) := case n = 0 : 1; n = 1 : {0, 2}; n = 2 : {2, 3}; TRUE : 3; esac;
  SPEC EG n < 2
  MUSPEC mu Y . n = 1 | EX Y
  INVARSPEC n < 2
  COMPUTE MIN [n = 0, n = 3]
  COMPUTE MAX [n = 0, n = 1]
  LTLSPEC F n = 3
  CTLSTARSPEC E (G F n = 0) & n = 0`;

test("--steps tells the run of every logic, and with no graph to look at, names states by their values", () => {
  const { properties } = JSON.parse(run("check", write("m.smv", MODEL), "--steps", "--json").stdout);
  const [ctl, mu, invariant, min, max, ltl, ctlStar] = properties.map(({ steps }) => steps);
  expect(ctl).toContain("Z₁ drops ⟨n = 2⟩ and ⟨n = 3⟩, where n < 2 is false.");
  expect(mu).toContain("Y₂ adds ⟨n = 0⟩: it is n = 1 ∨ EX Y₁.");
  expect(invariant.at(-1)).toBe("The property fails: 1 reachable state does not satisfy n < 2.");
  expect(min.at(-1)).toContain("the minimum is 3 steps");
  expect(max.at(-1)).toContain("the maximum is 1 step.");
  expect(ltl).toContain("Z₁ drops (⟨n = 3⟩, 0): no successor is left in Z₀.");
  expect(ctlStar).toEqual([
    expect.stringContaining("holds in 2 states, found from the tableau"),
    "The result is compared with the fair initial states: the property holds.",
  ]);
});
