// Corners of the language, each with the answer that NuSMV 2.7.0 gives.
import { expect, test } from "vitest";
import { check } from "../../../../../src/kinds/finite/checking/check";

const run = (body) => check({ name: "m.smv", text: `MODULE main ${body}` }, { vacuity: "off" });
const CLOCK = "VAR n : 0..5; ASSIGN init(n) := 0; next(n) := (n + 1) mod 6; DEFINE odd := n mod 2 = 1;";

test.each([
  ["VAR a : {+1, -2}; b : +1..+3; SPEC (a = 1 | a = -2) & b < +4", true],
  ["VAR a : case TRUE : 0; esac..3; SPEC a < 4", true],
  ["VAR a : boolean; a.1 : boolean; INIT a.1 SPEC a", false],
  ["VAR a : boolean; SPEC a /-- | !a", false],
  ["VAR p : process m; LTLSPEC G (_process_selector_ = p <-> p.running) MODULE m", true],
  ["VAR p : process m; LTLSPEC G (_process_selector_ = main <-> running) MODULE m", true],
  ["VAR x : boolean; LTLSPEC O[1,2] TRUE", false],
  [`${CLOCK} LTLSPEC odd U[1,2] TRUE`, false],
  [`${CLOCK} LTLSPEC X (odd S[1,1] n = 0)`, true],
  [`${CLOCK} PSLSPEC next_event(odd)(n = 1);`, true],
  [`${CLOCK} PSLSPEC next_event!(odd)[2](n = 3);`, true],
  [`${CLOCK} PSLSPEC next_event(FALSE)(FALSE);`, true],
  [`${CLOCK} PSLSPEC next_event!(FALSE)(TRUE);`, false],
  [`${CLOCK} PSLSPEC next_event_a(odd)[2:3](n > 1);`, true],
  [`${CLOCK} PSLSPEC next_event_a!(odd)[2:4](n > 1);`, false],
  [`${CLOCK} PSLSPEC next_event_e(odd)[2:3](n = 1);`, false],
  [`${CLOCK} PSLSPEC next_event_e!(odd)[2:4](n = 1);`, true],
])("%s is %s", (body, verdict) => {
  expect(run(body).properties.map((property) => property.verdict)).toEqual([verdict]);
});

test.each([
  ["VAR e : {a, b}; c : m; MODULE m VAR a : boolean;", "ambiguous-name"],
  ["VAR p : process m; MODULE m VAR running : boolean;", "reserved-name"],
  ["VAR p : process m; e : {running, idle}; MODULE m", "reserved-name"],
])("%s is refused", (body, code) => {
  expect(run(body).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
});
