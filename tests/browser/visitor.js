// Opens dist/index.html in Chromium from file://, and acts on it as a person does.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

export function onPath(...names) {
  const folders = process.env.PATH.split(path.delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find(existsSync);
  assert.ok(found, `None of ${names.join(", ")} is on PATH.`);
  return found;
}

const blind = new WeakSet();

/**
 * With no GPU, most of a test's time goes into pixels and into the browser's own interface. One
 * that looks at no pixel can do without both: with `paints` off, the page makes all of each frame
 * but the drawing calls, and in Chromium's headless shell if that is on PATH.
 */
export async function launch({ paints = true } = {}) {
  const browser = await chromium.launch({
    executablePath: onPath(
      ...(paints ? [] : ["chromium-headless-shell"]),
      "chromium",
      "chromium-browser",
      "google-chrome",
      "google-chrome-stable",
      "chrome",
    ),
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--enable-unsafe-swiftshader", "--disable-quic"],
  });
  if (!paints) blind.add(browser);
  return browser;
}

/** Runs in the page. From then on, `window.skipsDrawing` leaves out WebGL's drawing calls. */
function gateDrawing(skips) {
  window.skipsDrawing = skips;
  const calls = window.WebGL2RenderingContext?.prototype;
  for (const name of calls ? ["clear", "drawArrays", "drawArraysInstanced", "drawElements"] : []) {
    const draw = calls[name];
    calls[name] = function (...args) {
      if (!window.skipsDrawing) draw.apply(this, args);
    };
  }
}

export class Visitor {
  static async open(
    browser,
    { width = 1280, height = 720, ratio = 1, file = "dist/index.html", ...more } = {},
  ) {
    const context = await browser.newContext({
      viewport: { width, height },
      deviceScaleFactor: ratio,
      offline: true,
      ...more,
    });
    await context.addInitScript(gateDrawing, blind.has(browser));
    const visitor = new Visitor(await context.newPage());
    await visitor.page.goto(new URL(`../../${file}`, import.meta.url).href);
    await visitor.page.evaluate(() => window.joinlab?.ready);
    return visitor;
  }

  constructor(page) {
    this.page = page;
    this.mouse = page.mouse;
    this.faults = [];
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    page.on(
      "request",
      (request) => /^(file|data|blob):/.test(request.url()) || this.faults.push(request.url()),
    );
  }

  /** From within, since the browser learns of a new address later, and might reload the old one. */
  async reload() {
    await Promise.all([
      this.page.waitForEvent("load"),
      this.page.evaluate(() => setTimeout(() => location.reload())),
    ]);
    await this.page.evaluate(() => window.joinlab.ready);
  }

  async resize({ width, height }) {
    await this.page.setViewportSize({ width, height });
    await this.page.waitForFunction(
      ([width, height]) => innerWidth === width && innerHeight === height,
      [width, height],
    );
    await this.call("settled");
  }

  call(name, ...args) {
    return this.page.evaluate(([name, args]) => window.joinlab[name](...args), [name, args]);
  }

  /** Without the count of frames, which no two visits share. */
  async state() {
    const { frames: _, ...state } = await this.call("state");
    return state;
  }

  async scene() {
    await this.call("settled");
    return this.call("scene");
  }

  async find(kind, name, view) {
    const scene = await this.scene();
    const item = scene.find(
      (at) => at.kind === kind && at.name === name && (!view || at.view === view),
    );
    assert.ok(item, `There is no ${kind} “${name}” on the screen.`);
    return item;
  }

  async click(kind, name, view) {
    const { x, y } = await this.find(kind, name, view);
    await this.mouse.click(x, y);
  }

  async use(...controls) {
    for (const name of controls) await this.click("control", name);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async drag(points, button = "left") {
    await this.mouse.move(points[0].x, points[0].y);
    await this.mouse.down({ button });
    for (const { x, y } of points.slice(1)) await this.mouse.move(x, y, { steps: 2 });
    await this.mouse.up({ button });
  }

  /** An export as a string, or for a Blob as a Buffer. */
  async export(format, options) {
    const result = await this.page.evaluate(
      async ([format, options]) => {
        const made = await window.joinlab.export(format, options);
        if (typeof made === "string") return made;
        const reader = new FileReader();
        reader.readAsDataURL(made);
        await new Promise((resolve) => reader.addEventListener("load", resolve));
        return { base64: reader.result.split(",")[1] };
      },
      [format, options],
    );
    return typeof result === "string" ? result : Buffer.from(result.base64, "base64");
  }

  /** For the many actions between two screenshots. The next action must bring a new frame. */
  async withoutPainting(act) {
    const skip = (skips) => this.page.evaluate((skips) => (window.skipsDrawing = skips), skips);
    await skip(true);
    await act();
    await skip(blind.has(this.page.context().browser()));
  }

  async screenshot(file) {
    assert.ok(!blind.has(this.page.context().browser()), "This browser paints nothing.");
    await this.call("settled");
    return PNG.sync.read(await this.page.screenshot({ path: file }));
  }
}
