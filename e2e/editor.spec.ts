import { expect, test } from "./ide";
import { ENDLESS } from "./models";

const LIGHT = `MODULE main
VAR light : {red, green};
ASSIGN init(light) := red;
SPEC AG EF light = green
`;

test("completion, a snippet, hover, rename and formatting", async ({ ide, page }) => {
  const suggestions = page.locator(".suggest-widget .monaco-list-row");
  await ide.paste(LIGHT);
  await page.keyboard.type("reacha");
  await expect(suggestions.first()).toContainText("reachability (CTL)");
  await page.keyboard.press("Tab");
  await page.keyboard.type("light=");
  await page.keyboard.press("Control+Space");
  await expect(suggestions.first()).toContainText(/red.*value of light/);
  await page.keyboard.press("Tab");
  await expect(ide.text).toContainText(/CTLSPEC\sEF\s\(light=red\)/);
  await expect(ide.verdicts).toHaveText([/holds/, /holds/]);

  await ide.text.getByText("AG", { exact: true }).hover();
  await expect(page.getByRole("tooltip").filter({ hasText: "In words" })).toContainText("it stays possible");

  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ControlOrMeta+ArrowRight");
  await page.keyboard.press("ArrowRight");
  const rename = async (name: string) => {
    await page.keyboard.press("F2");
    await expect(page.locator(".rename-box input")).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press("Enter");
  };
  await rename("green");
  await expect(page.locator(".monaco-editor-overlaymessage")).toContainText(
    "already the name of the constant",
  );
  await rename("lamp");
  await expect(ide.region("Properties")).toContainText("AG EF lamp = green");
  await expect(ide.text).not.toContainText("light");

  await ide.text.getByText("VAR").click({ button: "right" });
  await expect(page.locator(".monaco-menu-container .monaco-scrollable-element")).toHaveCSS(
    "background-color",
    "rgb(255, 255, 255)",
  );
  await page.keyboard.press("Escape");
  await ide.chooseInDocuments("Format");
  await expect(ide.text).toContainText(/\(lamp\s=\sred\)/);
  await ide.chooseInDocuments("Go to a name…");
  await expect(page.locator(".quick-input-list")).toContainText("init(lamp)");
});

test("a quick fix mends a misspelt name, and the editor answers while a check runs", async ({
  ide,
  page,
}) => {
  await ide.paste(LIGHT.replace("= green\n", "= grene"));
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("green");
  await page.keyboard.press("Enter");
  await expect(ide.verdicts).toHaveText([/holds/]);

  await ide.paste(ENDLESS);
  await expect(ide.button("Stop")).toBeVisible();
  await ide.text.getByText("EF", { exact: true }).hover();
  await expect(page.getByRole("tooltip").filter({ hasText: "In words" })).toContainText("Some path reaches");
});
