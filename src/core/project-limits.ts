/**
 * How large a project may be. Each limit is many times what the largest bridge needs, and is there so that a slip,
 * such as a table pasted in the wrong place, is refused at once and not after minutes and gigabytes.
 */
export const PROJECT_LIMITS = {
  /** Of the project file, also with its aliases written out. */
  bytes: 1_000_000,
  aliases: 5000,
  elements: 2000,
  loads: 2000,
  stages: 200,
  /** Each element and each load, when completed and in every stage that applies to it. */
  states: 20_000,
  stations: 100,
  /** In one station's history. */
  periods: 200,
  /** In one list of readings to exclude or to keep. */
  decisions: 5000,
  /** In the project file, and again as lines of a table. */
  stays: 5000,
  towerModes: 1000,
  /** Of the deck, or in one table of modes. */
  modes: 200,
  /** In one table of shapes or derivatives: 200 modes at 2000 nodes. */
  tableLines: 400_000,
  /** Along the deck, for buffeting. */
  places: 2000,
  /** Methods to compare, speeds whose exceedance is wanted, or levels of a mast. */
  choices: 200,
} as const;
