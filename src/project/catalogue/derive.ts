import * as z from "zod";
import { ranges, siteTerrain, text, time } from "../schema/parts.js";
import type { Choice, Group, Setting, Shape, Words, WordTable } from "./setting.js";

// Joins what the schema knows of each key, which is its kind, range and choices, to the words about it.

interface Parent {
  path: string;
  group: Group;
  where?: string;
}

type Schema = z.core.$ZodType;

function bare(schema: Schema): Schema {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return bare(schema.unwrap());
  return schema instanceof z.ZodPipe ? bare(schema.in) : schema;
}

function wordsAllowed(schema: Schema): (string | number)[] | undefined {
  if (schema === siteTerrain) return siteTerrain.options[0].options;
  if (schema instanceof z.ZodEnum) return schema.options;
  return schema instanceof z.ZodLiteral ? ([...schema.values] as (string | number)[]) : undefined;
}

function labelled(values: readonly (string | number)[], { choices = {} }: Words): Choice[] {
  return values.map((value) => ({ value, label: choices[value] ?? String(value) }));
}

function usualValues(about: Words, read: (key: string) => string | number): Choice[] | undefined {
  return about.choices && labelled(Object.keys(about.choices).map(read), about);
}

function pairOf(schemas: readonly Schema[], labels: readonly string[]): Shape {
  return { kind: "pair", parts: labels.map((label, i) => ({ label, range: ranges.get(schemas[i]!) })) };
}

function shapeOf(wrapped: Schema, about: Words, place: Parent): Shape {
  const schema = bare(wrapped);
  const allowed = wordsAllowed(schema);
  const { names, long, entry = "entry", mayBeEmpty = false, parts, otherLabel = "A number", meansYes } = about;
  if (allowed) return { kind: "choice", choices: labelled(allowed, about) };
  if (schema === time) return { kind: "time" };
  if (schema === text || schema instanceof z.ZodString)
    return { kind: "text", names, long, choices: usualValues(about, String) };
  if (schema instanceof z.ZodBoolean) return { kind: "flag" };
  if (schema instanceof z.ZodNumber)
    return { kind: "number", range: ranges.get(schema), choices: usualValues(about, Number) };
  if (schema instanceof z.ZodObject) return { kind: "section", keys: settingsIn(schema, about.keys, place), meansYes };
  if (schema instanceof z.ZodTuple && parts) return pairOf(schema.def.items, parts);
  if (schema instanceof z.ZodArray && parts) return pairOf([schema.element, schema.element], parts);
  if (schema instanceof z.ZodArray)
    return {
      kind: "list",
      item: shapeOf(schema.element, about, place),
      entry,
      mayBeEmpty,
      isSet: about.isSet ?? false,
    };
  if (schema instanceof z.ZodRecord) return { kind: "map", choices: labelled(wordsAllowed(schema.valueType)!, about) };
  if (schema instanceof z.ZodUnion) {
    const [first, second] = schema.options;
    const other = shapeOf(second!, { ...about, choices: undefined }, place);
    return { kind: "either", choices: labelled(wordsAllowed(first!)!, about), other, otherLabel };
  }
  throw new Error(`The catalogue does not know the kind of ${place.path}.`);
}

function unitOf(shape: Shape): string | undefined {
  if (shape.kind === "list") return unitOf(shape.item);
  return shape.kind === "number" ? shape.range?.unit : undefined;
}

/** The keys of a section, in the order of their words. One that has no words yet comes last, with no help. */
export function settingsIn({ shape: schemas }: z.ZodObject, table: WordTable = {}, parent: Parent): Setting[] {
  const keys = [...new Set([...Object.keys(table), ...Object.keys(schemas)])].filter((key) => key in schemas);
  return keys.map((key) => {
    const about = table[key] ?? { label: key, help: "" };
    const { label, title = label, help, otherwise, share, rules, group = parent.group } = about;
    const path = parent.path ? `${parent.path}.${key}` : key;
    const where = [about.where, parent.where].filter(Boolean).join(", ");
    const shape = shapeOf(schemas[key], about, { path, group, where });
    return {
      key,
      path,
      group,
      label,
      help,
      otherwise,
      share,
      rules,
      shape,
      title: parent.where ? `${title}, ${parent.where}` : title,
      unit: about.unit ?? unitOf(shape),
      required: !z.safeParse(schemas[key], undefined).success,
      default: about.default,
    };
  });
}
