// Starts the counter app, the real DevTools server and its page, each for the length of one test.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";

const here = import.meta.dirname;

export async function freePort() {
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

export function startApp(t, port) {
  const jar = ["-Xmx256m", "-jar", "../target/apps.jar"];
  const app = start(t, "java", ...jar, "counter", "--terminal", `--devtools=${port}`);
  return { ...app, count: async () => Number((await app.prints(/^Count: /)).slice("Count: ".length)) };
}

export async function startServer(t, port) {
  const cli = "node_modules/@redux-devtools/cli/bin/redux-devtools.js";
  await start(t, process.execPath, "-r", "./loopback.cjs", cli, `--port=${port}`).prints(/Start server/);
  await listening(port);
}

export async function openPage(t, port) {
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
  const row = (id) => page.locator(`[data-testid=actionListRows] [data-id="${id}"]`);
  const press = async (id, button) => {
    await row(id).hover();
    await row(id).getByText(button, { exact: true }).click();
  };
  return { page, row, press };
}
