import type { Step } from "../../core/step.js";
import { type Block, paragraph, type Run } from "../document.js";
import { BASIC_SPEED_MEANING, type Meanings, TOPICS, type Topic } from "./meanings.js";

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

/** A symbol of its own, such as z_0, comes before a family, such as z_#. */
function meaningOf(name: string, lists: readonly Meanings[]): string | undefined {
  const under = (key: string): string | undefined => lists.find((meanings) => key in meanings)?.[key];
  const [, number] = /_(\d+)$/.exec(name) ?? [];
  return under(name) ?? (number && under(name.replace(/\d+$/, "#"))?.replace("#", number));
}

export interface Definition {
  symbol: string;
  /** Undefined where the topic's lists lack the symbol. */
  meaning: string | undefined;
  /** The step in whose formula alone it has that meaning. */
  within?: string;
}

/** The symbols that the formulas use and that no step of them derives, in the order of their first use. */
export function outsideSymbols(steps: readonly Step[], topic: Topic): Definition[] {
  const lists = TOPICS[topic];
  const derived = new Set(steps.map(({ symbol }) => symbol));
  const remarked = namesMatching(steps, DEFINITION);
  const definitions = steps.flatMap((step) =>
    symbolsIn(step).flatMap((symbol): Definition[] => {
      const particular = meaningOf(`${step.symbol}:${symbol}`, lists);
      if (particular) return [{ symbol, meaning: particular, within: step.symbol }];
      if (derived.has(symbol) || namesMatching([step], OWN_NAME).has(symbol)) return [];
      // A letter that a remark defines may be spelt like one of the general symbols, and is then not that one.
      const meaning = meaningOf(symbol, remarked.has(symbol) ? lists.slice(0, 1) : lists);
      return meaning === undefined && remarked.has(symbol) ? [] : [{ symbol, meaning }];
    }),
  );
  return [...new Map(definitions.map((each) => [`${each.symbol} ${each.meaning}`, each])).values()];
}

/** "Here z is the height; α the exponent; and z_G the gradient height." Nothing if there is nothing to define. */
export function symbolsNote(definitions: readonly Definition[]): Block[] {
  // Page one defines the basic wind speed for the whole memo.
  const known = definitions.filter(({ meaning }) => meaning !== undefined && meaning !== BASIC_SPEED_MEANING);
  const clauses = known.flatMap(({ symbol, meaning, within }, i): Run[] => {
    const isAmbiguous = within !== undefined && known.some((other, k) => k !== i && other.symbol === symbol);
    const name: Run[] = [{ math: symbol }, ...(isAmbiguous ? [", in the formula for ", { math: within }, ","] : [])];
    if (i === 0) return ["Here ", ...name, ` is ${meaning}`];
    return [i === known.length - 1 ? "; and " : "; ", ...name, ` ${meaning}`];
  });
  return known.length > 0 ? [paragraph([...clauses, "."], "note")] : [];
}

/** The same for the headings of a table. */
export function headingsNote(symbols: readonly string[], topic: Topic): Block[] {
  return symbolsNote(symbols.map((symbol) => ({ symbol, meaning: meaningOf(symbol, TOPICS[topic]) })));
}
