// The design command's jobs, each with every output.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_LIMITS } from "../../dist/core/project-limits.js";
import { dublinProject, fiftyYears, recordProject } from "./data.mjs";
import { fit } from "./fit.mjs";
import { windbasis } from "./measure.mjs";

const SITE = "version: 1\nsite: { terrain: II }\n";
const listed = (count, entry) => Array.from({ length: count }, (_, i) => `\n    - { ${entry(i)} }`).join("");

/** It has no record, whose cost would hide that of its size. With `stages`, each pier has a load too. */
function viaductProject(piers, stages = 0) {
  const elements = listed(piers, (i) => `name: pier ${i + 1}, height: ${(10 + (90 * i) / piers).toFixed(2)}`);
  const start = `${SITE}basicSpeed: { adopt: 30 }\nelements:${elements}\n`;
  if (stages === 0) return `${start}erection: { years: 3 }\n`;
  return `${start}loads:${listed(piers, (i) => `element: pier ${i + 1}, kind: tower, width: 4, shafts: 2`)}
erection:
  stages:${listed(stages, (i) => `name: stage ${i + 1}, years: ${i + 1}`)}
`;
}

/** A group of designs, each of which must write every kind of file, and speeds for as many elements as it lists. */
function designs(folder, projects, others) {
  const jobs = projects.map(({ id, project, ...row }) => {
    writeFileSync(join(folder, `${id}.yaml`), project);
    return { id, ...row, command: windbasis(`design ${id}.yaml --out ${id}`) };
  });
  const report = () => {
    for (const { id, piers = 1 } of projects) {
      const files = readdirSync(join(folder, id));
      const lacking = ["html", "md", "docx", "xlsx", "csv", "svg", "png"].find(
        (ending) => !files.some((file) => file.endsWith(`.${ending}`)),
      );
      if (lacking) throw new Error(`The design ${id} wrote no ${lacking} file.`);
      const { elements } = JSON.parse(readFileSync(join(folder, id, "speeds.json"), "utf8"));
      if (elements.filter(({ ud }) => ud > 0).length !== piers) throw new Error(`The design ${id} lacks speeds.`);
    }
  };
  return { jobs, others, report };
}

export function design(folder, { dublin }) {
  if (!dublin) console.error("Dublin is not run: give the path of Met Éireann's dly532.csv.");
  const readings = fiftyYears(folder, "iso");
  const projects = [
    dublin && {
      id: "dublin",
      title: "`design`, Dublin's daily record",
      project: dublinProject(dublin),
    },
    {
      id: "readings",
      title: "`design`, 50 years of 10-minute readings",
      project: recordProject(`records: [${readings}]`),
      beside: ["iso", "`fit` on that file"],
    },
  ];
  return designs(folder, projects.filter(Boolean), { iso: fit(readings) });
}

function viaduct(piers, stages = 0) {
  const more = stages > 0 ? `, each with a load, in ${stages} stages` : "";
  const title = `\`design\`, ${piers.toLocaleString("en")} elements${more}`;
  return { id: `viaduct-${piers}-${stages}`, title, piers, project: viaductProject(piers, stages) };
}

export function elements(folder) {
  const pair = (stages) => [
    viaduct(3, stages),
    { ...viaduct(300, stages), beside: [viaduct(3, stages).id, "3 elements"] },
  ];
  return designs(folder, [...pair(0), ...pair(3)]);
}

export function limits(folder) {
  const { elements: piers, states } = PROJECT_LIMITS;
  const largest = viaduct(piers, states / (2 * piers) - 1);
  return designs(folder, [{ ...largest, title: `${largest.title}: the limits` }]);
}
