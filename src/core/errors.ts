/** Where in the user's input a problem lies. */
export interface Place {
  file?: string;
  line?: number;
  /** The setting at fault, by its name in the options or its path in a project file. */
  setting?: string;
  /** It only lacks a value, as in a form that is not yet filled in. */
  blank?: boolean;
  /** The values that the setting can take, where only the file tells them. */
  choices?: readonly { value: string; label: string }[];
}

export type ErrorCode =
  | "unreadable-file"
  | "limit-exceeded"
  | "no-data"
  | "ambiguous"
  | "not-extremes"
  | "invalid-setting"
  | "missing-setting"
  | "invalid-project"
  | "insufficient-data"
  | "fit-failed"
  | "cannot-write";

/**
 * A question that cannot be answered from the input: where, why, and what to do about it. Programs read its `code`.
 *
 * @example
 * const error = await readRecord([{ name: "empty.csv", content: "" }]).catch((thrown) => thrown);
 * error instanceof WindbasisError; // true
 * [error.code, error.file]; // ["no-data", "empty.csv"]
 */
export class WindbasisError extends Error {
  override readonly name = "WindbasisError";
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly setting: string | undefined;
  readonly blank?: boolean;
  readonly choices?: Place["choices"];

  constructor(
    readonly code: ErrorCode,
    readonly problem: string,
    readonly remedy: string,
    place: Place = {},
  ) {
    const where = describePlace(place);
    super(`${where && `${where}: `}${problem} ${remedy}`.trim());
    this.file = place.file;
    this.line = place.line;
    this.setting = place.setting;
    this.blank = place.blank;
    this.choices = place.choices;
  }

  /** The same error, placed by a caller that knows the file or the line. What is already known stays. */
  at(place: Place): WindbasisError {
    return new WindbasisError(this.code, this.problem, this.remedy, {
      file: this.file ?? place.file,
      line: this.line ?? place.line,
      setting: this.setting ?? place.setting,
      blank: this.blank,
      choices: this.choices,
    });
  }
}

function describePlace({ file, line }: Place): string {
  return [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(", ");
}

/** A setting that has no safe default, or that contradicts another. */
export function settingError(setting: string, problem: string, remedy: string): WindbasisError {
  return new WindbasisError("invalid-setting", problem, remedy, { setting });
}

/** For a promise's `catch`: gives a refusal the file's name, if it has none yet. */
export function placedIn(file: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof WindbasisError ? error.at({ file }) : error;
  };
}

/** Settings that know where they stand in the user's input. */
export interface Placed {
  /** `stated` is false for a setting that is absent, whose place is then that of its section. */
  locate(setting: string): Place & { stated: boolean };
}

/** An error about a setting, at its line in the first of `sections` that has it. Any other error is left as it is. */
export function placedAmong(sections: readonly Placed[], error: unknown): unknown {
  if (!(error instanceof WindbasisError) || error.file !== undefined) return error;
  const places = sections.map((section) => section.locate(error.setting ?? ""));
  const place = places.find(({ stated }) => stated) ?? places[0];
  if (!place) return error;
  return new WindbasisError(error.code, error.problem, error.remedy, {
    ...place,
    line: error.line ?? place.line,
    blank: error.blank,
    choices: error.choices,
  });
}

/** Runs a calculation that knows settings only by their keys, and gives its refusal the file and the line. */
export function within<Result>(sections: readonly Placed[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placedAmong(sections, error);
  }
}

/** The result of `work`, or null if the input does not allow one. Any other error is a fault, and is thrown on. */
export function unlessRefused<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof WindbasisError) return null;
    throw error;
  }
}
