// The reference of commands and options, from the program that parses them.
import { buildProgram } from "../../src/cli/program.js";
import { capitalised, code, table } from "../markdown.mjs";

const UNGROUPED = "Options:";
const groupOf = (option) => option.helpGroupHeading ?? UNGROUPED;
const identityOf = (option) => `${groupOf(option)} ${option.flags} ${option.description}`;

/** The items by key, in the order in which each key first comes. */
function grouped(items, keyOf) {
  const keys = [...new Set(items.map(keyOf))];
  return keys.map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

function optionRow({ flags, description, argChoices, mandatory }) {
  const notes = [argChoices && `One of ${argChoices.map(code).join(", ")}`, mandatory && "**Required**"];
  return [code(flags), [capitalised(description), ...notes].filter(Boolean).join(". ")];
}

const optionTable = (rows) => table(["Argument or option", "Meaning"], rows);

function examplesOf(command) {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  return help.match(/(?<=^ {2})windbasis .*/gm);
}

function commandSection(command, isShared) {
  const own = command.options.filter((option) => !isShared(option));
  const operands = command.registeredArguments.map((argument) => {
    const name = `${argument.name().toUpperCase()}${argument.variadic ? "..." : ""}`;
    return [code(argument.required ? name : `[${name}]`), capitalised(argument.description)];
  });
  const general = own.filter((option) => groupOf(option) === UNGROUPED);
  const groups = grouped(own, groupOf).filter(([heading]) => heading !== UNGROUPED);
  return [
    `## ${command.name()}`,
    `${capitalised(command.description())}.`,
    ["```sh", ...examplesOf(command), "```"].join("\n"),
    optionTable([...operands, ...general.map(optionRow)]),
    ...groups.flatMap(([heading, options]) => [heading, optionTable(options.map(optionRow))]),
    ...(own.length < command.options.length ? ["It also takes [shared options](#shared-options)."] : []),
  ];
}

export function commandsReference() {
  const { commands } = buildProgram();
  const takersOf = (option) =>
    commands.filter(({ options }) => options.some((each) => identityOf(each) === identityOf(option)));
  const isShared = (option) => groupOf(option) !== UNGROUPED && takersOf(option).length > 1;
  const namesOf = (option) =>
    takersOf(option)
      .map((command) => code(command.name()))
      .join(", ");
  const shared = grouped(commands.flatMap(({ options }) => options).filter(isShared), identityOf).map(
    ([, [option]]) => option,
  );
  return [
    commands.map((command) => `[${command.name()}](#${command.name()})`).join(" · "),
    ...commands.flatMap((command) => commandSection(command, isShared)),
    "## Shared options",
    ...grouped(shared, namesOf).flatMap(([names, options]) => [`For ${names}:`, optionTable(options.map(optionRow))]),
  ].join("\n\n");
}
