import { Cache } from "../../core/cache.js";
import { Inputs } from "../../project/inputs.js";
import type { RecordSource } from "../../records/record.js";
import type { Rasteriser } from "../../report/plots/render.js";
import { stormDays } from "../../report/plots/storm-days.js";
import type { OnProgress } from "../../structure/dynamics/model.js";
import type { Study } from "../../study/results.js";
import { studyFrom } from "../../study/study.js";
import type { Path } from "../settings.js";
import { fileFinder, sourceOf } from "./browser-files.js";
import { designed } from "./designed.js";
import { type Evaluation, type Job, type Plot, PROJECT_NAME, type Showing } from "./evaluation.js";
import { outputOf } from "./outputs.js";
import { plotsOf } from "./plots.js";
import { daysAroundInDraft, drafted } from "./unfinished.js";

/** In pixels: one panel of the memo's plot, at the width of a dialog. */
const DAYS_PANEL = { width: 520, height: 170 };

/** Does the page's calculations. From one to the next it keeps whatever a change has not touched. */
export class Engine {
  private readonly cache = new Cache();
  /** By the file's number and its path. The cache knows a file by this object. */
  private sources = new Map<number, Map<string, RecordSource>>();

  constructor(private readonly onProgress: OnProgress = () => undefined) {}

  /** The results go to `show` at once. The plots take longer, and are drawn only if it answers that they are still wanted. */
  async evaluate(
    job: Job,
    showing: Showing,
    show: (evaluation: Evaluation) => boolean | Promise<boolean>,
  ): Promise<Plot[]> {
    const { figures, ...evaluation } = await this.study(job).then(
      (study) => designed(study, showing),
      (failure) => drafted(job.text, this.inputs(job), failure, showing),
    );
    const plots = (await show(evaluation)) ? await plotsOf(figures(), this.cache, this.onProgress) : [];
    this.cache.trim();
    return plots;
  }

  /** The plot of the readings around a year's maximum; undefined unless the record is daily or finer. */
  async daysAround(job: Job, station: Path, year: number): Promise<Plot | undefined> {
    const episode = await this.study(job).then(
      ({ presentation }) => presentation.records?.[Number(station[1] ?? 0)]?.daysAround(year),
      () => daysAroundInDraft(job.text, this.inputs(job), station, year),
    );
    return episode && (await plotsOf([stormDays([episode], DAYS_PANEL)], this.cache))[0];
  }

  /** One output by its name, as the command writes it; a .zip is all of them, with the project and its files. */
  output(job: Job, name: string, rasterise: Rasteriser): Promise<string | Uint8Array> {
    return outputOf(job, name, { study: (text, paths) => this.study({ ...job, text }, paths), rasterise });
  }

  private study(job: Job, paths?: ReadonlyMap<string, string>): Promise<Study> {
    return studyFrom({ name: PROJECT_NAME, content: job.text }, this.inputs(job, paths), this.onProgress);
  }

  private inputs({ files, fileNumbers }: Job, paths?: ReadonlyMap<string, string>): Inputs {
    const sources = new Map(fileNumbers.map((number) => [number, this.sources.get(number) ?? new Map()]));
    this.sources = sources;
    const find = fileFinder(files);
    const reading = (name: string, share: number): void => this.onProgress(`Reading ${name}`, share);
    const open = (path: string): RecordSource => {
      const file = find(paths?.get(path) ?? path);
      const byPath = sources.get(fileNumbers[files.indexOf(file)]!)!;
      if (!byPath.has(path)) byPath.set(path, sourceOf(file, path, reading));
      return byPath.get(path);
    };
    return new Inputs(open, this.cache);
  }
}
