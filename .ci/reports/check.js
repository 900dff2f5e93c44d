// Loads reports in headless Chromium and fails unless each is sound.
// Usage: node check.js [--text WORDS] [--screenshot FILE.png [--height PIXELS]] [--pdf FILE.pdf] PAGE.html...
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";

const MOST_BYTES = 3_000_000;
const WIDTH = 1100;
const text = { type: "string" };
const { values: options, positionals: files } = parseArgs({
  options: { text, screenshot: text, height: text, pdf: text },
  allowPositionals: true,
});

/** Runs in the page, and returns its faults. */
function inspect(words) {
  const faults = [];
  const figures = [...document.querySelectorAll("figure")];
  const drawn = figures.filter((figure) => figure.dataset.state !== "empty");
  if (drawn.length === 0) faults.push("no chart has data");
  for (const figure of drawn) {
    const canvas = figure.querySelector("canvas");
    const area = figure.querySelector(".u-over");
    const box = area && [area.offsetLeft, area.offsetTop, area.offsetWidth, area.offsetHeight];
    const pixels = canvas ? canvas.getContext("2d").getImageData(...box).data : [];
    // Within the axes the grid is a pale grey, and whatever else is painted is data.
    const isData = (at) => pixels[at + 3] > 30 && Math.abs(pixels[at] - 230) + Math.abs(pixels[at + 2] - 235) > 4;
    if (!pixels.some((_, at) => at % 4 === 0 && isData(at))) faults.push(`blank: ${figure.firstChild.textContent}`);
  }
  if (document.scripts.length !== 1 || document.querySelector("img, iframe, svg, a")) faults.push("text became markup");
  if (words && !document.body.innerText.includes(words)) faults.push(`${words} is not shown as text`);
  if (!document.querySelector("header + .answer")) faults.push("it does not open with the answer");
  if (!document.querySelector("footer dd")) faults.push("it does not end with the settings");
  if (document.documentElement.scrollWidth > innerWidth) faults.push("it is wider than the window");
  return faults;
}

/** Points at each chart, zooms in and zooms out again. */
async function handle(page, faults) {
  for (const figure of await page.locator("figure[data-state=drawn]").all()) {
    const area = figure.locator(".u-over");
    await area.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const { x, y, width, height } = await area.boundingBox();
    const picture = () => figure.locator("canvas").evaluate((canvas) => canvas.toDataURL());
    const before = await picture();
    await page.mouse.move(x + 0.3 * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.6 * width, y + height / 2, { steps: 2 });
    await page.mouse.up();
    const zoomed = await picture();
    await page.mouse.dblclick(x + width / 2, y + height / 2);
    if (zoomed === before || (await picture()) === zoomed) {
      faults.push(`does not zoom in and out: ${await figure.locator("h3").textContent()}`);
    }
  }
}

async function check(browser, file) {
  const faults = statSync(file).size < MOST_BYTES ? [] : ["it is 3 MB or more"];
  const address = pathToFileURL(file).href;
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 900 }, offline: true });
  page.on("console", (message) => message.type() === "error" && faults.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => faults.push(`script: ${error.stack}`));
  page.on("request", (request) => request.url() !== address && faults.push(`request: ${request.url()}`));
  await page.goto(address);
  await page.waitForSelector("body[data-state=drawn]").catch(() => faults.push("the script did not finish"));
  faults.push(...(await page.evaluate(inspect, options.text)));
  if (options.screenshot) {
    const clip = options.height && { x: 0, y: 0, width: WIDTH, height: Number(options.height) };
    await page.screenshot({ path: options.screenshot, fullPage: true, clip });
  } else if (options.pdf) {
    await page.pdf({ path: options.pdf, format: "A4" });
  } else {
    await handle(page, faults);
  }
  const [all, empty] = await Promise.all(["figure", "[data-state=empty]"].map((what) => page.locator(what).count()));
  console.log(`${file}: ${all - empty} of ${all} charts have data, ${Math.round(statSync(file).size / 1000)} kB`);
  faults.forEach((fault) => console.log(`  FAULT ${fault}`));
  await page.close();
  return faults.length === 0;
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
  args: ["--disable-gpu", "--disable-quic"],
  chromiumSandbox: process.getuid?.() !== 0,
});
let sound = files.length > 0;
for (const file of files) sound = (await check(browser, file)) && sound;
await browser.close();
process.exitCode = sound ? 0 : 1;
