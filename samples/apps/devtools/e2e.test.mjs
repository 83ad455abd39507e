// Drives the counter app's terminal and the real DevTools page against each other.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { freePort, openPage, startApp, startServer } from "./programs.mjs";

const patience = { timeout: 120_000 };

test("the page lists the app's actions, and the app follows the page", patience, async (t) => {
  const port = await freePort();
  const app = startApp(t, port);
  const { count } = app;
  assert.equal(await count(), 0);

  // The first action comes before the server exists, so it arrives with the history.
  app.type("inc");
  assert.equal(await count(), 1);
  await startServer(t, port);
  const { page, row, press } = await openPage(t, port);
  await row(1).getByText("INCREMENT").waitFor();

  for (const expected of [2, 3]) {
    app.type("inc");
    assert.equal(await count(), expected);
  }
  await row(3).getByText("INCREMENT").waitFor();

  await press(1, "Jump");
  assert.equal(await count(), 1);
  await press(3, "Jump");
  assert.equal(await count(), 3);
  await press(2, "Skip");
  assert.equal(await count(), 2);

  await page.getByRole("button", { name: "Show dispatcher" }).click();
  const dispatch = async (text) => {
    await page.locator(".CodeMirror").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
    await page.getByRole("button", { name: "Dispatch", exact: true }).click();
  };
  await dispatch("{ type: 'ADD_ARTICLE', title: 'Typed in the page', id: 7, }");
  await app.prints(/^#7 Typed in the page$/);
  await row(4).getByText("ADD_ARTICLE").waitFor();
  await page.getByText("articles").first().waitFor();
  await page.screenshot({ path: process.env.SCREENSHOT ?? join(import.meta.dirname, "../target/devtools.png") });

  await dispatch("{ type: 'INCREMNT' }");
  await page.getByText(/Unknown action type "INCREMNT"/).waitFor();

  await page.getByText("Commit", { exact: true }).click();
  await row(1).waitFor({ state: "detached" });
  app.type("dec");
  assert.equal(await count(), 1);
  await row(5).getByText("DECREMENT").waitFor();
  await page.getByText("Revert", { exact: true }).click();
  assert.equal(await count(), 2);
  await page.getByText("Reset", { exact: true }).click();
  assert.equal(await count(), 0);
});

test("actions are dragged to another place, and skipped as a range", patience, async (t) => {
  const port = await freePort();
  await startServer(t, port);
  const app = startApp(t, port);
  const { page, row } = await openPage(t, port);
  const add = async (id, title) => {
    app.type(`add ${title}`);
    await app.prints(new RegExp(` ${title}$`));
    await row(id).waitFor();
  };
  /** Reads the next state that the app prints, which has this many articles. */
  const titles = async (howMany) => {
    await app.count();
    let all = "";
    for (let i = 0; i < howMany; i++) all += (await app.prints(/^/)).split(" ")[1];
    return all;
  };
  const drag = async (id, onto, idsAfter) => {
    await row(onto).hover({ position: { x: 20, y: 10 } });
    const to = await row(onto).boundingBox();
    await row(id).hover({ position: { x: 20, y: 10 } });
    await page.mouse.down();
    await page.mouse.move(to.x + 20, to.y + 10, { steps: 10 });
    await page.mouse.up();
    await page.waitForFunction(
      (ids) => ids === [...document.querySelectorAll("[data-testid=actionListRows] [data-id]")].map((each) => each.dataset.id).join(),
      idsAfter.join(),
    );
  };
  await add(1, "a");
  await add(2, "b");
  await add(3, "c");

  await drag(3, 1, [0, 3, 1, 2]);
  assert.equal(await titles(3), "cab");
  await drag(3, 2, [0, 1, 2, 3]);
  assert.equal(await titles(3), "abc");

  await page.getByRole("button", { name: "Log monitor" }).click();
  const toggleFirstTwo = async () => {
    for (const index of [0, 1]) {
      await page.getByText("ADD_ARTICLE", { exact: true }).nth(index).click({ modifiers: ["Shift"] });
    }
  };
  await toggleFirstTwo();
  assert.equal(await titles(1), "c");
  await page.getByText("Sweep", { exact: true }).and(page.locator(":enabled")).waitFor();
  await toggleFirstTwo();
  assert.equal(await titles(3), "abc");

  // The page names the end by the number of rows, which after a commit can be an action's id too.
  await page.getByRole("button", { name: "Inspector" }).click();
  await page.getByText("Commit", { exact: true }).click();
  await row(1).waitFor({ state: "detached" });
  await add(4, "d");
  await add(5, "e");
  await add(6, "f");
  await drag(4, 6, [0, 5, 6, 4]);
  assert.equal(await titles(6), "abcefd");
});

test("a page that joins a busy app offers only the buttons that work", patience, async (t) => {
  const port = await freePort();
  await startServer(t, port);
  const app = startApp(t, port);
  const { page } = await openPage(t, port);
  let busy = true;
  const counting = (async () => {
    while (busy) {
      await app.count();
      app.type("inc");
      await setTimeout(20);
    }
  })();
  try {
    // Whether it sees an action or the history first is a race.
    for (let visit = 0; visit < 10; visit++) {
      await page.reload();
      await page.getByRole("button", { name: "Show dispatcher" }).waitFor();
      assert.equal(await page.getByRole("button", { name: /Import|Export|Pause|Lock|Persist/ }).count(), 0);
    }
  } finally {
    busy = false;
    await counting;
  }
});

test("a history over the server's limit is listed, and time travel reaches all of it", patience, async (t) => {
  const port = await freePort();
  const app = startApp(t, port);
  await app.count();
  // 100 states of 1.2 MB each.
  app.type(`add ${"x".repeat(1_200_000)}`);
  await app.count();
  for (let expected = 1; expected < 100; expected++) {
    app.type("inc");
    assert.equal(await app.count(), expected);
  }
  await startServer(t, port);
  const { page, row, press } = await openPage(t, port);
  await row(100).getByText("INCREMENT").waitFor();

  await page.getByText("State", { exact: true }).first().click();
  await row(3).getByText("INCREMENT").click();
  await page.getByText("left out: too large to send").waitFor();
  await press(3, "Jump");
  assert.equal(await app.count(), 2);
  await page.getByText("articles").first().waitFor();
});
