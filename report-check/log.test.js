// The cards on the log.
import assert from "node:assert/strict";
import { test } from "node:test";
import { colouredPixels, onPage, screenshot } from "./browser.js";

const picked = (page, id) => page.locator(`#${id} option:checked`).textContent();

test(
  "evaluations off the front show on request",
  onPage("crashes", async (page) => {
    assert.ok(await page.isHidden("#log-plot"));
    assert.match(await page.textContent("#causes"), /diverged at step #/);
    assert.match(await page.textContent("#causes"), /'depth' is outside its bounds/);
    assert.match(await page.textContent("#counts"), /Reused\d+/);
    await page.check("#show-dominated");
    const best = await colouredPixels(page, "log-points");
    assert.ok(best > 20);
    await page.check("#show-infeasible");
    assert.notEqual(await colouredPixels(page, "log-points"), best);
    await screenshot(page, "log-outputs");
    await page.check("#show-failed");
    assert.deepEqual(
      [await picked(page, "log-x"), await picked(page, "log-y")],
      ["width", "depth"],
    );
    await screenshot(page, "log-failures");
    for (const standing of ["non_dominated", "dominated", "infeasible"]) {
      await page.uncheck(`#show-${standing}`);
    }
    await page.press("#log-plot", "ArrowRight");
    assert.match(await page.textContent("#evaluation"), /Evaluation \d+: failed.*width/);
    const { x, y } = await page.locator("#log-marks circle").boundingBox();
    const first = await page.textContent("#evaluation");
    await page.press("#log-plot", "ArrowRight");
    assert.notEqual(await page.textContent("#evaluation"), first);
    await page.mouse.click(x + 8, y + 8);
    assert.equal(await page.textContent("#evaluation"), first);
    await page.selectOption("#log-y", { label: "mass" });
    assert.match(await page.textContent("#log-axes"), /none/);
    await page.setViewportSize({ width: 390, height: 800 });
    await screenshot(page, "log-narrow");
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  }),
);

test(
  "importances name the drivers, and say when they cannot",
  onPage("crashes", async (page) => {
    const lists = page.locator("#importances > div");
    assert.match(await lists.first().textContent(), /^mass.*paint0%.*explains \d+%/);
    assert.match(await lists.last().textContent(), /^vibration.*Do not rely on/);
  }),
);

for (const name of ["hostile", "extreme", "infeasible", "kinds", "one-objective", "order-only"]) {
  test(
    `the evaluations of ${name}`,
    onPage(name, async (page) => {
      for (const box of await page.locator("#standings input").all()) {
        await box.check();
      }
      await page.press("#log-plot", "ArrowRight");
      await screenshot(page, `log-${name}`);
      assert.ok((await colouredPixels(page, "log-points")) > 10);
      assert.doesNotMatch(await page.textContent("#log-card"), /NaN|Infinity|undefined/);
      assert.equal(await page.evaluate(() => window.hacked), undefined);
    }),
  );
}
