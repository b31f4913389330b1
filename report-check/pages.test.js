// Every kind of result renders.
import assert from "node:assert/strict";
import { test } from "node:test";
import { brush, cells, colouredPixels, onPage, screenshot } from "./browser.js";

async function assertSound(page) {
  const faulty = await page
    .locator("header, #notices, main")
    .evaluateAll((parts) =>
      parts
        .flatMap((part) => [
          part.textContent,
          ...[...part.querySelectorAll("*")].flatMap((e) => [...e.attributes].map((a) => a.value)),
        ])
        .flatMap((text) => text.match(/.{0,30}(NaN|Infinity|undefined).{0,30}/) ?? []),
    );
  assert.deepEqual(faulty, []);
  assert.ok(
    await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
    "The page is wider than the window",
  );
}

function withFront(name, check) {
  test(
    name,
    onPage(name, async (page) => {
      await screenshot(page, name);
      await assertSound(page);
      assert.ok((await colouredPixels(page, "scatter-points")) > 20);
      assert.ok((await colouredPixels(page, "parallel-lines")) > 200);
      assert.ok((await page.locator(".checkpoint").count()) > 0);
      await check(page);
      await assertSound(page);
    }),
  );
}

const ticks = (page, axis) => page.locator(".axis").nth(axis).locator("text").allTextContents();

withFront("custom", async (page) => {
  assert.deepEqual(await page.locator("#parallel-titles small").allTextContents(), [
    "↓ minimize, ≤ 11",
    "↑ maximize",
    "tracked",
    "variable",
  ]);
  assert.match(await page.locator("#design .text dd").textContent(), /^[a-d]*$/);
  assert.equal(await page.locator("#design h3", { hasText: "Tracked" }).count(), 1);
  assert.equal(
    await page.locator("optgroup option, #log-x option", { hasText: "word" }).count(),
    0,
  );
});

withFront("noisy", async (page) => {
  const values = await page.locator("#design dd").allTextContents();
  assert.deepEqual(
    values.map((text) => text.includes("±")),
    [false, true, false],
  );
  assert.match(await page.textContent("#design-title"), /\d+ samples/);
  assert.match(values[1], /^\d\.(\d{3} ± 0\.0\d\d|\d{4} ± 0\.00\d\d)$/);
  assert.match(await page.textContent("#summary"), /noisy/);
  assert.doesNotMatch(await page.textContent("#log-card"), /dominated/i);
  const [plot, title] = await Promise.all(
    ["#scatter", "#scatter .axis-title"].map((name) => page.locator(name).first().boundingBox()),
  );
  assert.ok(title.y + title.height <= plot.y + plot.height, "The note hides the axis title");
  assert.match(await page.textContent("#table-body tr"), /±/);
  const withBars = await colouredPixels(page, "scatter-points");
  assert.ok(await page.isVisible("#error-note"));
  await page.selectOption("#scatter-y", { label: "x" });
  assert.ok(await page.isHidden("#error-note"));
  assert.ok((await colouredPixels(page, "scatter-points")) < withBars);
});

withFront("objectives-2", async (page) => {
  assert.deepEqual(await page.locator("#parallel-titles small").allTextContents(), [
    "↓ minimize",
    "↑ maximize",
    "≤ 2.5e8",
    "variable",
    "variable, log scale",
    "variable",
    "variable",
    "variable",
  ]);
  assert.deepEqual(await ticks(page, 6), ["cast iron", "bronze", "steel"]);
  assert.equal(await page.textContent("#legend"), "cast ironbronzesteel");
  assert.deepEqual(await ticks(page, 7), ["false", "true"]);
  assert.match(await page.textContent("#convergence-method"), /computed exactly/);
  assert.match(await page.textContent("#settings"), /seed1termination/);
  assert.match(await page.textContent("#counts"), /Evaluations5,000/);
  await page.setViewportSize({ width: 390, height: 800 });
  await screenshot(page, "narrow");
});

withFront("long-names", async (page) => {
  assert.equal(await page.textContent("#colour :checked"), "wall thickness mm");
  await page.setViewportSize({ width: 360, height: 800 });
  await screenshot(page, "phone");
  assert.deepEqual(await page.locator("#scatter .axis-title").allTextContents(), [
    "manufacturing cost a unit, EUR (min)",
    "deflection at the tip mm (minimize)",
  ]);
  const cut = await page
    .locator("html, #parallel-titles > div, #parallel-titles strong")
    .evaluateAll((all) =>
      all
        .filter(
          (e) =>
            e.scrollWidth > e.clientWidth ||
            (e.tagName === "STRONG" && e.scrollHeight > e.clientHeight),
        )
        .map((e) => e.textContent),
    );
  assert.deepEqual(cut, []);
});

withFront("objectives-3", async (page) => {
  const front = await page.textContent("#shown");
  await page.check("#archive");
  assert.ok(Number((await page.textContent("#shown")).replace(/\D/g, "")) > 100);
  await screenshot(page, "archive");
  await page.click("#next");
  await page.click("#next");
  await page.locator("#table-body tr", { hasText: "archive" }).last().click();
  await page.uncheck("#archive");
  assert.equal(await page.textContent("#shown"), front);
  assert.match(await page.textContent("#design-title"), /knee/);
});

for (const count of [8, 15]) {
  withFront(`objectives-${count}`, async (page) => {
    assert.equal(await page.locator(".axis").count(), count);
    assert.match(await page.textContent("#convergence"), /estimate/);
    assert.match(await page.textContent("#convergence-method"), /estimated from/);
  });
}

withFront("points-5000", async (page) => {
  assert.equal(await page.textContent("#shown"), "5,000 designs");
  await brush(page, 14, 0.5, 1.02);
  const limit = Number((await page.textContent("#filters")).match(/≥ ([\d.]+)/)[1]);
  const passing = await page.evaluate((least) => {
    const { columns } = JSON.parse(document.getElementById("data").textContent);
    return columns[14].values.filter((value) => value >= least).length;
  }, limit);
  assert.equal(
    await page.textContent("#shown"),
    `${passing.toLocaleString("en-US")} of 5,000 designs`,
  );
  await screenshot(page, "brushed");
});

withFront("variables-1000", async (page) => {
  assert.equal(await page.locator("#design dd").count(), 1002);
  await page.selectOption("#column-page", { label: "x[990] – x[999]" });
  assert.match(await page.locator("thead th").last().textContent(), /x\[999]/);
  await page.selectOption("#new-axis", { label: "x[999]" });
  await page.click("#add-axis");
  assert.equal(await page.locator("#parallel-titles strong").last().textContent(), "x[999]");
  await page.getByLabel("Remove the axis x[0]").click();
  assert.doesNotMatch(await page.textContent("#parallel-titles"), /x\[0]/);
});

withFront("variables-3000", async (page) => {
  assert.match(await page.textContent("#notices"), /2,000 of the 3,000 variables/);
});

withFront("extreme", async (page) => {
  assert.deepEqual(await ticks(page, 0), ["-1e308", "0", "1e308"]);
  assert.deepEqual(await ticks(page, 3), ["1.798e308"]);
  assert.ok(new Set(await cells(page, 3)).size > 20, "Close values look the same");
  for (const axis of [0, 1, 2, 4]) {
    await brush(page, axis, 0.25, 0.75);
    assert.match(await page.textContent("#shown"), /^[3-6]\d of 100/);
    await page.click("#clear");
  }
});

withFront("one-objective", async (page) => {
  assert.match(await page.textContent("#notices"), /one objective/);
  assert.match(
    await page.getAttribute("#convergence-curve", "aria-label"),
    /to best 3 after 1,000/,
  );
});

for (const name of ["one-point", "all-constant"]) {
  withFront(name, async (page) => {
    assert.match(await page.textContent("#notices"), /single design/);
    assert.deepEqual(await cells(page, 0), ["0"]);
    assert.equal(await page.locator(".knee-mark").count(), 0);
  });
}

withFront("one-constant", async (page) => {
  assert.deepEqual(await ticks(page, 1), ["5"]);
  await brush(page, 1, 0.3, 0.7);
  assert.equal(await page.textContent("#shown"), "100 of 100 designs");
});

withFront("hostile", async (page) => {
  const name = '</script><img src=x onerror="window.hacked=1"><!--{{data}}$1\\';
  assert.equal(await page.textContent("h1"), name);
  assert.ok((await page.title()).startsWith(name));
  assert.equal(await page.locator("thead span").nth(1).textContent(), name);
  assert.ok((await cells(page, 5)).includes(name));
  await brush(page, 0, 0.2, 0.8);
  await page.locator(".knee-mark").hover({ force: true });
  assert.match(await page.textContent("#tooltip"), /<b>lift<\/b>/);
  assert.equal(await page.locator("img, b, [onload], [onerror]").count(), 0);
  assert.equal(await page.evaluate(() => window.hacked), undefined);
});

test(
  "infeasible",
  onPage("infeasible", async (page) => {
    await screenshot(page, "infeasible");
    await assertSound(page);
    assert.match(
      await page.textContent("#notices"),
      /no design met.*least-violating design misses/,
    );
    assert.equal(await page.locator("#notices .notice").count(), 1);
    assert.equal(await page.textContent("#design-title"), "Closest to feasible");
    assert.deepEqual(await page.locator(".violated").allTextContents(), [
      "margin≥ 2010 (violated)",
    ]);
    assert.deepEqual(await page.locator("#design dd.inactive").allTextContents(), ["none"]);
    assert.equal(await page.isVisible("#scatter"), false);
  }),
);

test(
  "a value has as many digits as put it on the right side of its limit",
  onPage("near-miss", async (page) => {
    assert.deepEqual((await page.locator("#design dd").allTextContents()).slice(1, 4), [
      "1.500 (violated)",
      "1.0000001 (violated)",
      "0.99996",
    ]);
    await page.check("#exact");
    assert.match(await page.textContent("#design"), /1\.4999999989999948/);
  }),
);

withFront("ties", async (page) => {
  assert.deepEqual(await cells(page, 1), ["1", "2", "3", "4", "5"]);
  assert.match(await page.textContent("#standings"), /Non-dominated \(10\)/);
  assert.match(await page.textContent("#log-guide"), /only 5 of these 10, since .* tie/);
  await page.setViewportSize({ width: 360, height: 800 });
  for (const font of ["sans-serif", "monospace"]) {
    await page.evaluate((family) => (document.body.style.fontFamily = family), font);
    // Removing an axis lays out the others anew.
    await page.locator("#parallel-titles button").last().dispatchEvent("click");
    const lines = await page.locator("#parallel-titles strong").evaluateAll((titles) =>
      titles.map((title) => {
        const range = document.createRange();
        range.selectNodeContents(title);
        return range.getClientRects().length;
      }),
    );
    assert.deepEqual([...new Set(lines)], [1], "A word is broken");
  }
});

withFront("short-log", async (page) => {
  assert.match(await page.textContent("#log-guide"), /has 25, since .* log was full/);
});

withFront("surrogate", async (page) => {
  assert.doesNotMatch(await page.textContent("#counts"), /Generations/);
  assert.doesNotMatch(await page.textContent("#log-guide"), /archive|sample/);
});

withFront("nsga-ii", async (page) => {
  assert.match(await page.textContent("#counts"), /Generations4/);
});

test(
  "unstarted",
  onPage("unstarted", async (page) => {
    await screenshot(page, "unstarted");
    await assertSound(page);
    assert.match(await page.textContent("#notices"), /nothing was evaluated/);
  }),
);

test(
  "the policy refuses a request",
  onPage("staffing", async (page, faults) => {
    // A data URL is fetched unless the policy forbids it, and involves no host.
    const outcome = await page.evaluate(() =>
      fetch("data:,").then(
        () => "fetched",
        () => "refused",
      ),
    );
    assert.equal(outcome, "refused");
    assert.match(faults.splice(0).join(), /Content Security Policy/);
  }),
);

withFront("kinds", async (page) => {
  assert.match(await page.textContent("#summary"), /5 variables/);
  assert.deepEqual((await page.locator("#table-head span").allTextContents()).slice(3), [
    "van",
    "charger kW",
    "route",
    "days",
    "load",
  ]);
  const vans = await cells(page, 3);
  const chargers = await cells(page, 4);
  await page.click("#next");
  vans.push(...(await cells(page, 3)));
  chargers.push(...(await cells(page, 4)));
  await page.click("#previous");
  assert.ok(vans.includes("diesel") && vans.includes("electric"));
  chargers.forEach((text, row) =>
    assert.match(text, vans[row] === "diesel" ? /^inactive$/ : /^\d+(\.\d)?$/),
  );
  assert.equal((await ticks(page, 3))[0], "inactive");
  const route = await page.locator("#design .permutation li").allTextContents();
  assert.deepEqual(route.toSorted(), ["<b>Shop</b>", "Farm", "Mill", "Old Dock", "School", "Yard"]);
  assert.ok(
    (await page.textContent("#table-body [aria-current=true]")).includes(route.join(" → ")),
  );
  const shares = await page.locator("#design .shares span").allTextContents();
  assert.ok(Math.abs(shares.reduce((sum, text) => sum + Number(text), 0) - 100) < 0.02);
  await page.selectOption("#colour", { label: "charger kW" });
  await page.selectOption("#scatter-x", { label: "charger kW" });
  assert.match(await page.textContent("#legend"), /inactive$/);
  await page.locator("#table-head button").nth(4).click();
  assert.equal((await cells(page, 4))[0], "inactive");
  await page.locator("#table-body tr").first().click();
  assert.equal(await page.textContent("#design .inactive"), "inactive");
  await screenshot(page, "inactive");
  await brush(page, 3, 0.3, 0.9);
  assert.deepEqual([...new Set(await cells(page, 3))], ["electric"]);
});

test(
  "order-only",
  onPage("order-only", async (page) => {
    await screenshot(page, "order-only");
    await assertSound(page);
    assert.equal(await page.locator("#design .permutation li").last().textContent(), "…");
    assert.match(await page.textContent("#notices"), /2,000 of the 2,500/);
    assert.doesNotMatch(await page.textContent("#settings"), /localSearch|variation/);
  }),
);
