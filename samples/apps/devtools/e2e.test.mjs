// Drives the counter app's terminal and the real DevTools page against each other.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";

const here = import.meta.dirname;

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts a program that ends with the test. `prints` reads its output up to a matching line. */
function start(t, command, ...args) {
  const child = spawn(command, args, { cwd: here, stdio: ["pipe", "pipe", "inherit"] });
  t.after(() => child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    type: (line) => child.stdin.write(line + "\n"),
    async prints(pattern) {
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (pattern.test(line.value)) return line.value;
      }
      assert.fail(`${command} ended without printing ${pattern}`);
    },
  };
}

async function listening(port) {
  for (let tries = 0; tries < 300; tries++) {
    if (await fetch(`http://127.0.0.1:${port}/`).then((reply) => reply.ok, () => false)) return;
    await setTimeout(100);
  }
  assert.fail("The DevTools server did not start.");
}

async function openPage(t, port) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "Put chromium on the PATH, or set CHROMIUM to a Chrome binary.");
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1000, height: 620 } });
  await page.goto(`http://127.0.0.1:${port}/`);
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByText("use local (custom) server").click();
  await page.fill("#root_hostname", "127.0.0.1");
  await page.fill("#root_port", String(port));
  await page.getByRole("button", { name: "Connect", exact: true }).click();
  await page.getByRole("button", { name: "Actions", exact: true }).click();
  return page;
}

test("the page lists the app's actions, and the app follows the page", { timeout: 120_000 }, async (t) => {
  const port = await freePort();
  const app = start(t, "java", "-jar", "../target/apps.jar", "counter", "--terminal", `--devtools=${port}`);
  const count = async () => Number((await app.prints(/^Count: /)).slice("Count: ".length));
  assert.equal(await count(), 0);

  // The first action comes before the server exists, so it arrives with the history.
  app.type("inc");
  assert.equal(await count(), 1);
  const cli = "node_modules/@redux-devtools/cli/bin/redux-devtools.js";
  await start(t, process.execPath, "-r", "./loopback.cjs", cli, `--port=${port}`).prints(/Start server/);
  await listening(port);
  const page = await openPage(t, port);
  const row = (id) => page.locator(`[data-testid=actionListRows] [data-id="${id}"]`);
  const press = async (id, button) => {
    await row(id).hover();
    await row(id).getByText(button, { exact: true }).click();
  };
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
  await page.screenshot({ path: process.env.SCREENSHOT ?? join(here, "../target/devtools.png") });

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
