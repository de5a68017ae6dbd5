import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { allSettings, CATALOGUE, keysIn } from "../../src/project/catalogue/index.js";
import { scratch, windbasis } from "../support/command.js";
import { annualTable, LECTURE, projectText } from "../support/records.js";
import { launch, workbench } from "../support/workbench.js";

let browser: Awaited<ReturnType<typeof launch>>;
beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser?.close());

/** The workbench at 1280 × 720, with ways to work inside one part of the form, and by keyboard alone. */
async function form() {
  const bench = await workbench(browser);
  const { page, settled } = bench;
  const isFocused = (control) => control.evaluate((element) => element === document.activeElement);
  const tabTo = async (control, key = "Tab") => {
    for (let presses = 0; !(await isFocused(control)); presses++) {
      expect(presses).toBeLessThan(120);
      await page.keyboard.press(key);
    }
  };
  const part = (name, within = page) => {
    const group = within.getByRole("group", { name, exact: true });
    const field = (label) => group.getByLabel(label, { exact: true });
    return {
      group,
      field,
      click: (label) => group.getByRole("button", { name: label, exact: true }).click(),
      fill: async (values) => {
        for (const [label, value] of Object.entries(values)) {
          const isSelect = await field(label).evaluate(({ tagName }) => tagName === "SELECT");
          await (isSelect ? field(label).selectOption(value) : field(label).fill(value));
        }
        await settled();
      },
    };
  };
  return { ...bench, isFocused, tabTo, part };
}

/** The numbers of a design. Two JavaScript engines may round a logarithm's last digit differently. */
function numbers(json) {
  const { u10, elements, stages, loads, checks } = JSON.parse(json);
  return JSON.stringify({ u10, elements, stages, loads, checks }, (key, value) => {
    if (key === "steps") return undefined;
    return typeof value === "number" ? Number(value.toPrecision(8)) : value;
  });
}

/** What the command makes of a project that is written by hand. */
function byCommand(parts, files) {
  const folder = scratch({ ...files, "project.yaml": projectText(parts) });
  expect([0, 3]).toContain(windbasis("design project.yaml --out out", { cwd: folder }).status);
  return readFileSync(join(folder, "out/speeds.json"), "utf8");
}

/** A project with every key blank, and one entry in every list. */
function blanks(shape) {
  if (shape.kind === "list") return shape.isSet ? null : [blanks(shape.item)];
  const keys = keysIn(shape);
  return keys.length > 0 ? Object.fromEntries(keys.map(({ key, shape: own }) => [key, blanks(own)])) : null;
}

test("every setting has a field, with its label, unit and help", async () => {
  const { page, open, settled } = await form();
  const project = blanks({ kind: "section", keys: CATALOGUE });
  project.elements[0].name = "deck";
  await open({ "project.yaml": stringify(project) });
  const folded = page.locator('.form [aria-expanded="false"]');
  while ((await folded.count()) > 0) {
    await folded.evaluateAll((buttons) => buttons.map((button) => button.click()));
    await settled();
  }
  const fields = new Map(
    await page
      .locator(".form [data-setting]")
      .evaluateAll((all) =>
        all
          .filter((field) => field.querySelector("input, select, textarea, button"))
          .map((field) => [field.dataset.setting, field.textContent]),
      ),
  );
  const settings = allSettings();
  expect(settings.filter(({ path }) => !fields.has(path)).map(({ path }) => path)).toEqual([]);
  const isTold = ({ path, help, unit = "" }) => fields.get(path).includes(help) && fields.get(path).includes(unit);
  expect(settings.filter((each) => keysIn(each.shape).length === 0 && !isTold(each))).toEqual([]);

  const faults = await page.locator(".form").evaluate((root) => {
    const ids = [...root.querySelectorAll("[id]")].map(({ id }) => id);
    const describers = [...root.querySelectorAll("[aria-describedby]")].flatMap((element) =>
      element.getAttribute("aria-describedby").split(" "),
    );
    return {
      unlabelled: [...root.querySelectorAll("input, select, textarea")].filter(
        (each) => !each.labels.length && !each.ariaLabel,
      ).length,
      twice: ids.filter((id, i) => ids.indexOf(id) < i),
      dangling: describers.filter((id) => !ids.includes(id)),
      overflow: root.parentElement.scrollWidth - root.parentElement.clientWidth,
    };
  });
  expect(faults).toEqual({ unlabelled: 0, twice: [], dangling: [], overflow: 0 });
});

/** Synthetic maxima of 1951 to 1990. The first twenty repeat the last, as read by an instrument that ran 40 % high. */
const STEPPED = `year,max 10-minute mean (m/s)\n${[...LECTURE.map((speed) => 1.4 * speed), ...LECTURE]
  .map((speed, i) => `${1951 + i},${(2 * speed).toFixed(2)}`)
  .join("\n")}\n`;

test("a record with a step goes through a history to a memo, by the form and the keyboard alone", async () => {
  const { page, field, button, text, settled, tabTo, isFocused, part } = await form();
  const { keyboard } = page;
  const type = async (control, typed, key?) => {
    await tabTo(control, key);
    await keyboard.type(typed);
    await settled();
    expect(await isFocused(control)).toBe(true);
  };
  const press = async (control, key?) => {
    await tabTo(control, key);
    await keyboard.press("Enter");
    await settled();
  };
  const saved = async (name) => {
    await tabTo(button(name));
    const [download] = await Promise.all([
      page.waitForEvent("download", { timeout: 120_000 }),
      keyboard.press("Enter"),
    ]);
    return readFileSync(await download.path());
  };

  await tabTo(page.locator("input[type=file]"));
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), keyboard.press("Space")]);
  await chooser.setFiles({ name: "r.csv", mimeType: "text/csv", buffer: Buffer.from(STEPPED) });
  await page.locator("#record").waitFor();
  await type(field("Anemometer height (m)"), "10");
  await type(field("Terrain around the anemometer"), "II:");
  await type(field("Terrain around the bridge"), "II:");
  await type(field("Height, deck (m)"), "17.645");
  expect(await text("#doubts")).toContain("1971");

  await press(button("History of the station"), "Shift+Tab");
  await press(button("Add a period"));
  const period = part("Period 1");
  expect(await isFocused(period.field("From"))).toBe(true);
  await type(period.field("To"), "1970");
  await type(period.field("Correction factor"), "0.714");
  await type(period.field("Note"), "Four cups ran high");
  await type(field("Project title"), "Harbour crossing");
  expect(await text("#doubts")).not.toContain("1971");

  expect(strFromU8(unzipSync(await saved("Memo for Word"))["word/document.xml"])).toMatch(
    /Harbour crossing.*Four cups ran high/s,
  );
  const station = "{ records: [r.csv], height: 10, terrain: II, history: [{ to: 1970, factor: 0.714 }] }";
  expect(numbers(await saved("speeds.json"))).toBe(numbers(byCommand({ station }, { "r.csv": STEPPED })));
});

const UNCLEAR = `when;q7;q8\n${LECTURE.map((speed, i) => [1991 + i, 3 * speed, 2 * speed].map((value) => String(Number(value.toFixed(1))).replace(".", ",")).join(";")).join("\n")}\n`;

test("a file that cannot be read opens at its columns, where a role is corrected by choosing", async () => {
  const { page, open, field, fill, text, button, download, isFocused } = await form();
  await open({ "r.csv": UNCLEAR });
  await field("Role of q8").waitFor();
  expect(await text("#preview")).toMatch(/Your help is needed.*q7.*q8.*Row 1 1991/);
  expect(await page.getByRole("alert").count()).toBe(0);

  await field("Role of q8").focus();
  // Down to the parts of a date, and back: nothing of the roles on the way may remain.
  for (const key of ["End", "ArrowUp", "ArrowUp", "Home", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await text();
  await page.getByText(/^The file can be read/).waitFor();
  expect(await isFocused(field("Role of q8"))).toBe(true);
  expect(await button("The speeds are read here: q8").count()).toBe(1);
  await button("Close the preview").click();
  await fill({
    Unit: "m/s",
    "Averaging time": "10min",
    "Anemometer height (m)": "10",
    "Terrain around the anemometer": "II",
    "Terrain around the bridge": "II",
    "Height, deck (m)": "17.645",
  });
  const { roles, timeColumns } = parse(String(await download("Save project"))).station;
  expect([roles, timeColumns]).toEqual([{ q8: "highest-mean" }, undefined]);
  const plain = annualTable(LECTURE.map((speed) => Number((2 * speed).toFixed(1))));
  expect(numbers(await download("speeds.json"))).toBe(numbers(byCommand({}, { "r.csv": plain })));
});

const RECORD = { "r.csv": annualTable(LECTURE.map((speed) => 2.5 * speed)) };

test("stays are pasted with decimal commas, and a bad paste is explained and loses nothing", async () => {
  const { page, open, button, field, text, download, part, fill } = await form();
  await open({
    "project.yaml": `# Ours\n${projectText({ stayCables: "\n  # From the drawing\n  - { name: S0, mass: 40, diameter: 0.12 }" })}`,
    ...RECORD,
  });
  await button("Stay cables").click();
  await button("Add a stay").click();
  await part("Stay 2").fill({ Name: "half" });
  expect(await text()).toMatch(/Still needed.*Mass \(kg\/m\), stay 2/);
  expect(await page.locator("#speeds").count()).toBe(0);
  await part("Stay 2").fill({ Name: "" });

  const cells =
    "Name\tMass (kg/m)\tDiameter\tLength (m)\tTension (kN)\nS1\t52,3\t140\t62,5\t2.800\nS2\t85\t160\t270\t5.200\n";
  await part("Stay 2")
    .field("Name")
    .evaluate((input, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, cells);
  await button("Take these rows").click();
  expect(await text("dialog")).toMatch(/Row 1, Diameter "140".*160 mm as 0.16/);
  await button("Cancel").click();
  await button("Paste: Stay cables").click();
  expect(await field("Cells from a spreadsheet").inputValue()).toBe(cells);
  await fill({ "Cells from a spreadsheet": cells.replace("Diameter", "Diameter (mm)") });
  await button("Take these rows").click();
  await page.locator("#speeds").waitFor();

  expect(String(await download("Save project"))).toMatch(/# Ours.*# From the drawing/s);
  const stayCables = `[{ name: S0, mass: 40, diameter: 0.12 }, { name: S1, mass: 52.3, diameter: 0.14, length: 62.5, tension: 2800 },
    { name: S2, mass: 85, diameter: 0.16, length: 270, tension: 5200 }]`;
  expect(numbers(await download("speeds.json"))).toBe(numbers(byCommand({ stayCables }, RECORD)));
  await button("Remove stay 2").click();
  await button("Undo").click();
  expect(await part("Stay 2").field("Mass (kg/m)").inputValue()).toBe("52.3");
});

test("a tower, stages and a deck are built by the form, and follow an element's new name", async () => {
  const { page, open, button, field, fill, download, part, text, isFocused } = await form();
  await open({ "project.yaml": projectText(), ...RECORD });
  await button("Add tower").click();
  await fill({ "Tower height, tower (m)": "90" });

  await button("Deck").click();
  const deck = part("Deck");
  await deck.fill({ "Span (m)": "224" });
  await button("Deck: Element").click();
  expect(await isFocused(deck.field("Element"))).toBe(true);
  await deck.fill({
    Element: "deck",
    "Type of bridge": "cable-stayed-box",
    "Width (m)": "22.9",
    "Depth (m)": "2.7",
    Bearings: "steel",
  });
  await deck.fill({ "Mass (kg/m)": "20.44" });
  expect(await text("#field-deck-mass-fault")).toMatch(/^This cannot be 20.44.*tonne/);
  await deck.fill({ "Mass (kg/m)": "20440", "Vertical frequency (Hz)": "0.446" });

  await button("Stages").click();
  await button("Add a stage").click();
  const first = part("Stage 1");
  await first.fill({ Name: "free tower", "Duration (years)": "1" });
  await first.field("tower").check();
  await button("Add a stage").click();
  const second = part("Stage 2");
  await second.fill({ Name: "cantilevers", "Duration (years)": "2" });
  await second.click("More settings");
  await second.click("Deck during the works");
  await second.fill({ "Vertical frequency (Hz)": "0.3" });

  await button("Flutter and buffeting").click();
  await fill({ "Flutter derivatives": { label: "A measured table…" } });
  await fill({ Convention: "scanlan", "Flutter derivatives": "flat-plate" });
  await fill({ "Flutter derivatives": { label: "A measured table…" } });
  expect(await field("Convention").inputValue()).toBe("scanlan");
  await button('Remove "Flutter and buffeting"').click();

  await field("Name of element 1").focus();
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("main span");
  await text("#speeds");
  const parts = {
    elements: "[{ name: main span, height: 17.645 }, { name: tower, towerHeight: 90 }]",
    deck: "{ element: main span, type: cable-stayed-box, span: 224, width: 22.9, depth: 2.7, mass: 20440, bearings: steel, verticalFrequency: 0.446 }",
    erection:
      "{ stages: [{ name: free tower, years: 1, elements: [tower] }, { name: cantilevers, years: 2, deck: { verticalFrequency: 0.3 } }] }",
  };
  expect(numbers(await download("speeds.json"))).toBe(numbers(byCommand(parts, RECORD)));
});

test("one station becomes two, though their files share a name, and a rule gives way to a number", async () => {
  const { open, button, field, download, part, settled, page, isFocused } = await form();
  const other = annualTable(LECTURE.map((speed) => 4.5 * speed));
  await open({ "project.yaml": projectText(), ...RECORD });
  await button("Add another station").click();
  const second = part("Station 2");
  await second.fill({ "Station name": "Cape", "Anemometer height (m)": "12", "Terrain around the anemometer": "I" });
  await second
    .field("Add to: Files of the record")
    .setInputFiles({ name: "r.csv", mimeType: "text/csv", buffer: Buffer.from(other) });
  await second.fill({ Unit: "m/s", "Averaging time": "3s" });

  await button(/^Find a setting/).click();
  await field("Words to look for").fill("conversion");
  await page.keyboard.press("Enter");
  await settled();
  expect(await isFocused(part("Station 1").field("Conversion to a 10-minute mean"))).toBe(true);
  await second.click("More about the station");
  await second.fill({ "Conversion to a 10-minute mean": { label: "A number…" } });
  await second.fill({ "Conversion to a 10-minute mean: a number": "1.5" });

  const stations = `[{ name: First station, records: [r.csv], unit: m/s, averaging: 10min, height: 10, terrain: II },
    { name: Cape, records: [other.csv], unit: m/s, averaging: 3s, gustFactor: 1.5, height: 12, terrain: I }]`;
  const expected = byCommand({ station: undefined, stations }, { ...RECORD, "other.csv": other });
  expect(numbers(await download("speeds.json"))).toBe(numbers(expected));
});

test("numbers are pasted into a list, and a location is typed from either end", async () => {
  const { open, button, field, fill, text, download, part, page } = await form();
  await open({ "project.yaml": projectText(), ...RECORD });
  await part("Element 1").click("More settings");
  await part("Element 1").click("Deck elevations");
  await button("Paste: Deck elevations").click();
  await fill({ "Cells from a spreadsheet": "38,5\t42\t39,5" });
  await button("Take these rows").click();
  expect(await text("#speeds")).toMatch(/deck 40(\.0+)? /);
  expect((await button("Remove elevation 2").boundingBox()).height).toBeLessThan(30);

  await button("Hills, turbulence and climate").click();
  await fill({ "Longitude (degrees east)": "135.2" });
  expect(await text()).toContain("Still needed");
  expect(await page.locator("#speeds").count()).toBe(0);
  await field("Latitude (degrees north)").pressSequentially("-34.6");
  const { site, elements } = parse(String(await download("Save project")));
  expect([site.location, elements]).toEqual([[-34.6, 135.2], [{ name: "deck", deckElevations: [38.5, 42, 39.5] }]]);
});
