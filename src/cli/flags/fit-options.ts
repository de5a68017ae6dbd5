import type { Command } from "commander";
import { optionsIn } from "../../core/options.js";
import {
  DEFAULT_METHOD,
  describeMethodOption,
  idsOf,
  METHOD_OPTIONS,
  type MethodOptions,
} from "../../extremes/estimators/index.js";
import { flagFor } from "./common.js";
import { number, wordList } from "./parsers.js";
import { type RecordFlags, withRecordOptions } from "./record-options.js";

export interface FitFlags extends RecordFlags, MethodOptions {
  method?: string[];
  confidence?: number;
  stormDates?: string;
}

export function withFitOptions(command: Command): Command {
  withRecordOptions(command)
    .optionsGroup("Fit options:")
    .option("--method <ids>", `methods, separated by commas, or all (default: ${DEFAULT_METHOD})`, wordList)
    .option("--confidence <level>", "the confidence level of the intervals (default: 0.95)", number)
    .optionsGroup("Options for short records and mixed climates:");
  for (const [key, option] of optionsIn(METHOD_OPTIONS))
    command.addOption(flagFor(key, option, describeMethodOption(key as keyof MethodOptions)));
  const forTypes = `for ${idsOf(({ byType }) => byType).join(", ")}`;
  return command
    .option("--storm-type-column <name>", `${forTypes}: a column that labels the storms`)
    .option("--storm-dates <file>", `${forTypes}: a file of passages, with date, and optionally end and type`)
    .optionsGroup("Options:");
}
