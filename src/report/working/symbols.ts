import type { Step } from "../../core/step.js";
import { type Block, paragraph, type Run } from "../document.js";
import { TOPICS, type Topic } from "./meanings.js";

/** A letter that stands alone, with its subscript or prime. Units and the article are none, nor is the s of "year's". */
const SYMBOL =
  /(?<![\p{L}\d_'’]|\d |m\/|km\/)(?!a |m\/s|π|[AI] [a-z]|I-|I,|I$)(?:[^\P{L}Σ](?:_[\p{L}\d]+|′)?)(?![\p{L}\d])/gu;

/** A remark defines its own symbols: "with S = …", "with z the normal value", "where S is …". */
const DEFINITION = /(\p{L}[\p{L}\d_]*)(?: = | the | is )/gu;

/** "with z the normal value" overrules the topic's meaning of z. */
const OWN_NAME = /with (\p{L}[\p{L}\d_]*) the /gu;

function namesMatching(steps: readonly Step[], pattern: RegExp): Set<string | undefined> {
  return new Set(steps.flatMap(({ formula }) => [...formula.matchAll(pattern)].map(([, name]) => name)));
}

function symbolsIn({ formula, expression = "", quantities = {} }: Step): string[] {
  const remark = formula.replace(expression, "").replaceAll("Σ", " ");
  const named = Object.keys(quantities).map((name) => name.replace(/^Σ/, ""));
  return [...named, ...(remark.match(SYMBOL) ?? [])];
}

function meaningOf(name: string, topic: Topic): string | undefined {
  const [, number = ""] = /_(\d+)$/.exec(name) ?? [];
  for (const meanings of TOPICS[topic]) {
    const meaning = meanings[name] ?? (number && meanings[name.replace(/\d+$/, "#")]);
    if (meaning) return meaning.replace("#", number);
  }
  return undefined;
}

export interface Definition {
  symbol: string;
  /** Undefined where the topic's lists lack the symbol. */
  meaning: string | undefined;
}

/** The symbols that the formulas use and that no step of them derives, in the order of their first use. */
export function outsideSymbols(steps: readonly Step[], topic: Topic): Definition[] {
  const derived = new Set(steps.map(({ symbol }) => symbol));
  const remarked = namesMatching(steps, DEFINITION);
  const definitions = steps.flatMap((step) =>
    symbolsIn(step).flatMap((symbol): Definition[] => {
      const particular = meaningOf(`${step.symbol}:${symbol}`, topic);
      if (particular) return [{ symbol, meaning: particular }];
      if (derived.has(symbol) || namesMatching([step], OWN_NAME).has(symbol)) return [];
      const meaning = meaningOf(symbol, topic);
      return meaning === undefined && remarked.has(symbol) ? [] : [{ symbol, meaning }];
    }),
  );
  return [...new Map(definitions.map((each) => [`${each.symbol} ${each.meaning}`, each])).values()];
}

/** "Here z is the height; α the exponent; and z_G the gradient height." Nothing if there is nothing to define. */
export function symbolsNote(definitions: readonly Definition[]): Block[] {
  const known = definitions.filter(({ meaning }) => meaning !== undefined);
  const clauses = known.flatMap(({ symbol, meaning }, i): Run[] => {
    if (i === 0) return ["Here ", { math: symbol }, ` is ${meaning}`];
    return [i === known.length - 1 ? "; and " : "; ", { math: symbol }, ` ${meaning}`];
  });
  return known.length > 0 ? [paragraph([...clauses, "."], "note")] : [];
}

/** The same for the headings of a table. */
export function headingsNote(symbols: readonly string[], topic: Topic): Block[] {
  return symbolsNote(symbols.map((symbol) => ({ symbol, meaning: meaningOf(symbol, topic) })));
}
