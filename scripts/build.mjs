// Makes dist/: the library with its types, the JSON Schemas, the command and the workbench.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { toJSONSchema } from "zod";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });
// Types are checked by `npm run typecheck`, which would take as long again here.
const compile = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json", "--noCheck"];
execFileSync(process.execPath, compile, { stdio: "inherit" });

const { projectJsonSchema } = await import("../dist/project/catalogue/json-schema.js");
const { speedsSchema } = await import("../dist/report/data/speeds-schema/index.js");
mkdirSync("dist/schemas");
const speeds = toJSONSchema(speedsSchema, { io: "input", target: "draft-7" });
for (const [name, json] of Object.entries({ project: projectJsonSchema(), speeds })) {
  writeFileSync(`dist/schemas/${name}.schema.json`, `${JSON.stringify(json, null, 2)}\n`);
}

await Promise.all([import("./build-command.mjs"), import("./build-workbench.mjs")]);
