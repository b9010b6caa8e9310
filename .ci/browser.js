// Clicks through the player of a handout in Chromium: node browser.js PAGE.html
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
const browser = await chromium.launch({ executablePath, args });
const address = pathToFileURL(process.argv[2]).href;

/**
 * @param {import("playwright-core").Locator} scene
 * @param {string} selector
 * @returns {Promise<string>} The text of those that can be seen, joined.
 */
async function seen(scene, selector) {
  return (await scene.locator(selector).filter({ visible: true }).allTextContents()).join("");
}

try {
  const page = await browser.newPage({ viewport: { width: 375, height: 700 } });
  /** @type {string[]} */
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("request", (request) => request.url() === address || troubles.push(request.url()));
  await page.goto(address);

  // The tour opens with 4785 + 937.
  const sum = page.locator(".scene").first();
  /** @param {string} name */
  const click = (name) => sum.getByRole("button", { name }).click();
  assert.equal(await seen(sum, ".grid .answer"), "5722");
  await click("Start");
  assert.equal(await seen(sum, ".grid .answer"), "");
  await click("Next");
  await click("Next");
  assert.equal(await seen(sum, ".grid .answer"), "22");
  assert.match(await seen(sum, ".player p"), /tens: 8 \+ 3 \+ 1 = 12.*2 digit additions/);
  await page.keyboard.press("ArrowLeft");
  assert.equal(await seen(sum, ".grid .answer"), "2");
  await click("Play");
  await sum.locator(".player p", { hasText: "4/4" }).waitFor();

  for (const scene of await page.locator(".scene").all()) {
    await scene.focus();
    await page.keyboard.press("Home");
    assert.notEqual(await scene.locator(".later").count(), 0);
    await page.keyboard.press("End");
    assert.equal(await scene.locator(".later").count(), 0);
  }

  const tree = page.locator(".tree").first();
  await tree.locator("summary").first().click();
  assert.equal(await seen(tree, "li"), "");
  assert.ok(await page.evaluate("document.documentElement.scrollWidth <= 375"), "it fits a phone");
  assert.deepEqual(troubles, []);

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(address);
  assert.equal(await seen(plain.locator(".scene").first(), ".grid .answer"), "5722");
  assert.equal(await plain.locator("button").count(), 0);
  console.log("the player works");
} finally {
  await browser.close();
}
