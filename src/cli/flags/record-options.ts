import { type Command, InvalidArgumentError, Option } from "commander";
import { type ShownUnit, SPEED_UNITS } from "../../core/units.js";
import {
  DATE_ORDERS,
  DIRECTION_CONVENTIONS,
  DIRECTION_LETTERS,
  DIRECTION_UNITS,
  ENCODINGS,
  GIVEN_ROLES,
  type ReadOptions,
  SEPARATORS,
  SHAPES,
} from "../../records/record.js";
import { choice } from "./common.js";
import { number, unit, wordList } from "./parsers.js";

export interface RecordFlags extends ReadOptions {
  from?: number;
  to?: number;
  yearStart?: number;
  minCoverage?: number;
  alsoIn?: ShownUnit;
  json?: boolean;
}

/** `Vmax=gust`, added to the roles before it. */
function role(text: string, earlier: ReadOptions["roles"]): ReadOptions["roles"] {
  const [, name, word] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  const given = GIVEN_ROLES.find((each) => each === word?.trim());
  if (!name || !given) throw new InvalidArgumentError(`Give a column, = and one of: ${GIVEN_ROLES.join(", ")}.`);
  return { ...earlier, [name.trim()]: given };
}

/** Each `--role` adds to the option `roles`. */
function roleOption(): Option {
  const option = new Option("--role <column=role>", `a column's role; repeat it: ${GIVEN_ROLES.join(", ")}`);
  return Object.assign(option.argParser(role), { attributeName: () => "roles" });
}

/** The options that say how a file is read. */
export function withReadOptions(command: Command): Command {
  return command
    .optionsGroup("Options that overrule what is recognised (see windbasis columns):")
    .addOption(roleOption())
    .option(
      "--time-columns <names>",
      "the columns that date a row, such as year,month,day or date=Datum,hour=Std; or none",
      wordList,
    )
    .addOption(
      choice(
        "--direction-convention <way>",
        "whether directions are where the wind comes from, or where it goes",
        DIRECTION_CONVENTIONS,
      ),
    )
    .addOption(choice("--direction-unit <unit>", "the unit of directions that are numbers", DIRECTION_UNITS))
    .addOption(choice("--direction-letters <o>", "whether the letter O means east or west", DIRECTION_LETTERS))
    .addOption(choice("--shape <shape>", "how the values are arranged", SHAPES))
    .addOption(choice("--separator <name>", "what stands between the cells", SEPARATORS))
    .option("--header-line <n>", "the line of the headings; 0 if there are none", number)
    .addOption(choice("--encoding <name>", "the encoding of the text", ENCODINGS))
    .optionsGroup("Record options:")
    .option("--column <name>", "the speed column, by name or number")
    .option("--direction-column <name>", "the direction column, if not the one recognised; or none")
    .option("--unit <unit>", `the unit of the speeds: ${SPEED_UNITS.join(", ")}`, unit)
    .option("--averaging <time>", "what each speed is averaged over: 10min, 3s, 1h, fastest-mile, …")
    .option("--format <id>", "a provider's format, or table; recognised by content if not given")
    .option("--station <id>", "one station of several, by id or name; or all, to join them")
    .option("--sheet <name>", "the sheet of a workbook")
    .addOption(
      choice("--date-order <order>", "the order of day, month and year in dates such as 01/02/2020", DATE_ORDERS),
    );
}

export function withRecordOptions(command: Command): Command {
  return withReadOptions(command)
    .option("--from <year>", "the first year to use", number)
    .option("--to <year>", "the last year to use", number)
    .option("--year-start <month>", "the month, 1 to 12, in which years begin (default: 1)", number)
    .option("--min-coverage <share>", "leave out years with a smaller observed share than this (default: 0.8)", number)
    .optionsGroup("Options:");
}
