import { LONG_MODELS } from "../bench/programs/longModels";
import { expect, test } from "./ide";

test("20,000 conjuncts and 5,000 case arms are checked in the worker", async ({ ide }) => {
  await ide.paste(LONG_MODELS["conjuncts in INIT"](20_000));
  await expect(ide.verdicts).toHaveText(["holds"], { timeout: 30_000 });
  await ide.paste(`${LONG_MODELS["case arms"](5_000)}\nSPEC AX n < 2000`);
  await expect(ide.verdicts).toHaveText(["holds", "fails"], { timeout: 30_000 });
});

test("a property that holds for the wrong reason says why", async ({ ide, page }) => {
  await ide.paste(
    "MODULE main\nVAR req : boolean; ack : boolean;\nASSIGN req := FALSE;\nSPEC AG (req -> AF ack)\n",
  );
  await expect(ide.verdicts).toHaveText(["holds vacuously"]);
  await expect(page.getByText(/req.? never holds, so .?AF ack.? does not matter/).first()).toBeVisible();
});
