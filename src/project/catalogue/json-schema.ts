import * as z from "zod";
import { projectSchema } from "../schema/index.js";
import { CATALOGUE, keysIn } from "./index.js";
import type { Setting } from "./setting.js";
import { defaultInWords } from "./wording.js";

type Node = z.core.JSONSchema.BaseSchema;

function descriptionOf(setting: Setting): string {
  const { help, unit } = setting;
  const usual = defaultInWords(setting);
  return [help, unit && `Unit: ${unit}.`, usual && `If left out: ${usual}.`].filter(Boolean).join(" ");
}

function annotate(node: Node, settings: readonly Setting[]): void {
  for (const part of [node.items ?? [], node.anyOf ?? []].flat()) annotate(part as Node, settings);
  const { properties } = node;
  if (!properties) return;
  for (const setting of settings) {
    // Keys that share a schema also share its JSON, which must not take one key's words to another.
    const own = structuredClone(properties[setting.key]) as Node;
    annotate(own, keysIn(setting.shape));
    properties[setting.key] = { ...own, title: setting.label, description: descriptionOf(setting) };
  }
}

/** The project file's JSON Schema, with the catalogue's words for an editor to show. */
export function projectJsonSchema(): Node {
  const json = z.toJSONSchema(projectSchema, { io: "input", target: "draft-7" });
  annotate(json, CATALOGUE);
  return json;
}
