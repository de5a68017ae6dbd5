import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { askerveinTable } from "./askervein.mjs";
import { validationTable } from "./validation.mjs";

const PAGE = "docs/evidence/validation.md";
writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(/^\| Source .*(\n\|.*)*/m, validationTable));

const TERRAIN = "../shared/terrain";
if (existsSync(TERRAIN))
  writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(/^\| Bias .*(\n\|.*)*/m, await askerveinTable(TERRAIN)));
else console.error(`The table for Askervein is left as it is: there is no ${TERRAIN}.`);
