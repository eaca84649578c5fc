import { expect, test } from "vitest";
import { opensLevel, outdented } from "../../../src/app/editor/indentation";
import { language as smvLanguage } from "../../../src/kinds/finite/ui/syntax/smv";

test.each([
  ["MODULE main\nASSIGN\n  x := case\n      SPEC", 0],
  ["MODULE main\n  VAR\n    x : boolean;\n    SPEC", 2],
  ["MODULE main\n  VAR\n    x : boolean;\n    MODULE", 0],
  ["MODULE a\nVAR\nMODULE main\n  VAR", 2],
  ["VAR\n  SPECIAL", 2],
  ["  VAR\nSPEC", 0],
  ["  x := case\n    a : case b : c; esac; -- in this case\n    lower-case : d;\n    esac", 2],
  ["x := 1;\n  esac", 2],
  [" x := (a &\n   (b | c)\n   )", 1],
])("the last line of %j is indented by %i", (text, width) => {
  const [line, ...above] = text.split("\n").reverse();
  expect(outdented(smvLanguage.nesting, line, above)).toBe(" ".repeat(width));
});

test.each([
  ["VAR -- the state", true],
  ["VAR x : boolean;", false],
  ["MODULE main", false],
  ["  x := case -- by cases", true],
  ["  x := case a : b; esac;", false],
  ["  x := y; -- just in case", false],
  ["SPEC AG (p ->", true],
])("whether Enter indents after %j is %s", (line, indents) => {
  expect(opensLevel(smvLanguage.nesting, line)).toBe(indents);
});
