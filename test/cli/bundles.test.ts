import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { USUAL_CHARACTERS } from "../../src/cli/usual-characters.js";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/records.js";

const require = createRequire(import.meta.url);
const bundleGiving = (speed) => `(function (module, exports) { exports.speed = () => ${speed}; })`;

/** A folder with a small bundle and its bytecode, and a way to load the bundle as a new run would. */
function compiledBundle() {
  const folder = scratch({
    "bundles.cjs": readFileSync(join(ROOT, "dist/cli/bundles.cjs")),
    "speed.bundle.js": bundleGiving(30),
  });
  const loader = () => {
    delete require.cache[require.resolve(join(folder, "bundles.cjs"))];
    return require(join(folder, "bundles.cjs"));
  };
  const first = loader();
  first.loadBundle("speed").speed();
  first.saveBytecode();
  const bytecode = readdirSync(folder).find((name) => name.endsWith(".bytecode"));
  return { folder, bytecode, speed: () => loader().loadBundle("speed").speed() };
}

test("a bundle that is changed without changing its length does not run its old bytecode", () => {
  const { folder, speed } = compiledBundle();
  expect(speed()).toBe(30);
  writeFileSync(join(folder, "speed.bundle.js"), bundleGiving(45));
  expect(speed()).toBe(45);
});

test("bytecode that was cut short is passed over, and a run writes none", () => {
  const { folder, bytecode, speed } = compiledBundle();
  const cut = readFileSync(join(folder, bytecode)).subarray(0, 100);
  writeFileSync(join(folder, bytecode), cut);
  expect(speed()).toBe(30);
  expect(readFileSync(join(folder, bytecode))).toEqual(cut);
});

test.each(["regular", "bold"])("the small %s font draws each usual character as the whole one does", (weight) => {
  const every = String.fromCharCode(...Array(0x2300).keys());
  const usual = [...every.replace(new RegExp(`[^${USUAL_CHARACTERS}]`, "g"), "")];
  const text = usual.map((character) => `&#${character.charCodeAt(0)};`).join("");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="2600" height="20"><text y="15">${text}AVATo</text></svg>`;
  const [small, whole] = [`${weight}-usual`, weight].map((name) => {
    const font = { fontFiles: [join(ROOT, `dist/fonts/${name}.ttf`)], loadSystemFonts: false };
    return new Resvg(svg, { font: { ...font, defaultFontFamily: "Arimo" } }).render().pixels;
  });
  expect(whole.some(Boolean)).toBe(true);
  expect(small.equals(whole)).toBe(true);
});
