/** A stretch of a record, as an entry of a station's `exclude` or `keep` states it. `to` is included. */
export type RemedySpan = { date: string } | { year: number } | { from: string; to: string };

/**
 * A change to the project that settles a doubt. Later versions add kinds.
 * - `start-from` sets the station's `from`.
 * - `add-period` divides the station's `history`, so that a period begins at `from`.
 * - `exclude` and `keep` add an entry to the station's list of that name; the engineer gives the reason.
 * - `setting` only points to a key, by its path without places in lists: "station.unit", "erection.stages.deck".
 *
 * `station` names the one meant, where there are several. A path under "station" then lies in its entry of `stations`.
 */
export type Remedy = { station?: string } & (
  | { kind: "start-from"; year: number }
  | { kind: "add-period"; from: number }
  | ({ kind: "exclude" } & RemedySpan)
  | ({ kind: "keep" } & RemedySpan)
  | { kind: "setting"; key: string }
);

export function settings(...keys: string[]): Remedy[] {
  return keys.map((key) => ({ kind: "setting", key }));
}

/** None where the values have no time by which an entry could name them. */
export function decide(kind: "exclude" | "keep", span: RemedySpan | undefined): Remedy[] {
  return span ? [{ kind, ...span } as Remedy] : [];
}

export function distinctRemedies(remedies: readonly Remedy[]): Remedy[] {
  return [...new Map(remedies.map((remedy) => [JSON.stringify(remedy), remedy])).values()];
}

/** It changes the station, or points to one of its keys. */
export function isOfStation(remedy: Remedy): boolean {
  return remedy.kind !== "setting" || remedy.key.split(".")[0] === "station";
}
