import { expect, test } from "../ide";

/** A plane circles or lands; from the gate it only taxies. So EG airborne loses one state in each round. */
const PLANE = `init cruise
cruise {airborne}; holding {airborne}; descent {airborne}; flare {airborne}; gate {}
cruise -> holding, descent
holding -> holding, descent
descent -> flare
flare -> gate
gate -> gate
ctl EG airborne
`;

test("a lecturer shows EG on a projector, and takes the frames to the slides", async ({ ide, page }) => {
  await ide.open("plane.kripke", PLANE);
  await expect(ide.caption).toContainText("EG airborne");
  await ide.button("Present").click();
  await expect(ide.region("Editor")).toBeHidden();

  const rows = () =>
    ide
      .region("OBDD")
      .getByText(/^state\.\d$/)
      .allTextContents()
      .then((names) => new Set(names));
  for (const dropped of ["gate", "flare", "descent"]) {
    await page.keyboard.press("PageDown");
    await expect(ide.caption).toContainText(`drops ${dropped}`);
    expect((await rows()).size).toBe(3);
  }
  await expect(ide.region("States").locator('[data-state][data-lit="true"]')).toContainText([
    /cruise/,
    /holding/,
  ]);

  await page.keyboard.press("Escape");
  await ide.share("Export…");
  await ide.button("Whole run").click();
  const frames = (await ide.download("Beamer")).text.split("\\begin{frame}").slice(1);
  const drops = frames.flatMap((frame) => /drops (\w+)/.exec(frame)?.[1] ?? []);
  expect(drops).toEqual(["gate", "flare", "descent"]);
  for (const frame of frames.filter((each) => each.includes("drops"))) expect(frame).toContain("tikzpicture");
});
