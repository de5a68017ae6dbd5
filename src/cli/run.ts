import { CommanderError } from "commander";
import { buildProgram } from "./program.js";
import { printable } from "./terminal.js";

const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** Runs the command that the process's arguments name, and sets its exit code. */
export async function run(): Promise<void> {
  // A reader such as `head` may close the pipe before everything is printed.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

  try {
    await buildProgram().parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    } else if (error instanceof Error && error.name === "WindbasisError") {
      // By name, since the commands are bundled apart and have their own copy of the class.
      process.stderr.write(`windbasis: ${printable(error.message)}\n`);
      process.exitCode = BAD_INPUT;
    } else {
      throw error;
    }
  }
}
