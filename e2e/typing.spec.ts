/** Whole documents, typed key by key. Pasting would hide what the editor adds or changes. */
import { expect, type Ide, test } from "./ide";

/** Types over the whole text, without the indentation. At each `‸` it waits until suggestions are on offer. */
async function typeOver({ page, text }: Ide, script: string): Promise<void> {
  await text.click();
  await page.keyboard.press("ControlOrMeta+A");
  const suggestions = page.locator(".suggest-widget.visible .monaco-list-row.focused");
  for (const part of script.replace(/^ +/gm, "").split(/(?<=‸)/)) {
    await page.keyboard.type(part.replace("‸", ""));
    const word = /(\w+)‸/.exec(part)?.[1];
    if (word) await expect(suggestions).toContainText(word);
  }
}

async function expectText({ page }: Ide, text: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+C");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
}

const DOCUMENTS = {
  "typed.smv": `MODULE main
VAR
  s : {on, off};
  SPECIAL : boolean;
ASSIGN
  next(s) := case‸
    s = on : case
      SPECIAL : on;
      TRUE : off;
    esac;
    TRUE : on;
  esac;
SPEC AG EF s = on‸
`,
  "typed.kripke": "init opening\nopening -> open‸\nopen -> opening\n",
  "typed.fst": "model m {\n  var x;\n  transition t := {\n    guard := (x > 0);\n  };\n}\n",
  "typed.al": "module main()\n  integer x;\nendmodule\n",
  "typed.spec": "vars\n  a\nrules\n  a >= 1 -> a' = a - 1;\ninit a = 1\n",
  "typed.hoa": "--BODY--\nState: 0\n  [t] 1\nState: 1\n  [t] 0\n--END--\n",
  "typed.smt2": "(assert\n  (and\n    true\n  )\n)\n",
};

test("a document is what was typed, and its indentation comes back out", async ({ ide }) => {
  for (const [name, script] of Object.entries(DOCUMENTS)) {
    await ide.open(name, "old");
    await expect(ide.text).toHaveText("old");
    await typeOver(ide, script);
    await expectText(ide, script.replaceAll("‸", ""));
  }
});

test("Tab accepts a pattern, which starts a section of its own", async ({ ide, page }) => {
  await typeOver(ide, "MODULE main\nVAR\np : boolean;\nreacha‸");
  await page.keyboard.press("Tab");
  await page.keyboard.type("p");
  await expectText(ide, "MODULE main\nVAR\n  p : boolean;\nCTLSPEC EF (p)");
});
