import { expect, it } from "vitest";
import { check } from "../../../../../src/kinds/finite/checking/check";

it.each(["MUSPEC", "CTLSTARSPEC", "ABSTRACTION"])(
  "%s is a name in a file that declares it, as for NuSMV",
  (word) => {
    const texts = [
      `MODULE main VAR ${word} : boolean; INIT ${word} SPEC ${word} SPEC AG ${word}`,
      `MODULE main VAR s : {${word}, other}; INIT s = ${word} SPEC s != other SPEC AG s = ${word}`,
      `MODULE ${word} VAR p : boolean; INIT p MODULE main VAR m : ${word}; SPEC m.p SPEC AG m.p`,
    ];
    for (const text of texts)
      expect(
        check({ name: "m.smv", text }).properties.map(({ verdict }) => verdict),
        text,
      ).toEqual([true, false]);
  },
);
