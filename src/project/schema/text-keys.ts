import * as z from "zod";
import { projectSchema } from "./index.js";
import { text } from "./parts.js";

function textKeysIn(schema: z.core.$ZodType, key: string): string[] {
  if (schema === text) return [key];
  if (schema instanceof z.ZodOptional) return textKeysIn(schema.unwrap(), key);
  if (schema instanceof z.ZodArray) return textKeysIn(schema.element, key);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => textKeysIn(option, key));
  if (schema instanceof z.ZodObject)
    return Object.entries(schema.shape).flatMap(([name, inner]) => textKeysIn(inner, name));
  return [];
}

/** Keys whose values are text even if they look like numbers: revision 1.10 is not 1.1, and station 007 is not 7. */
export const TEXT_KEYS: ReadonlySet<string> = new Set(textKeysIn(projectSchema, ""));
