import { writable } from "../../core/text.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text as it must stand in HTML or XML, between tags or in an attribute in double quotes. */
export function escaped(text: string): string {
  return writable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}
