import { shownCodes } from "../../codes/index.js";
import type { SpeedsDocument } from "../../study/results.js";
import type { Appendix } from "../chapters/chapter.js";
import { codesTable } from "../codes-table.js";
import { captioned, introduced, prose } from "../document.js";
import { doubtsAbout } from "../open-points.js";
import { someWorking } from "../working/table.js";

function describeGrowth({ hazard, stations }: SpeedsDocument): string {
  if (!hazard.hasCurve) return "a general law, and not the local climate";
  return `the fit ${stations.length > 0 ? "of the station that is named" : "of this memo"}, far beyond the length of the record`;
}

export const codes: Appendix = {
  id: "codes",
  title: "The same wind in other codes",
  applies: () => true,
  wanted: ({ project }) => project.codes !== undefined,
  write: ({ speeds }) => {
    const shown = shownCodes(speeds.codes, speeds.project.codes);
    return [
      ...introduced(
        captioned("The wind in the terms of other codes", codesTable(shown)),
        (name) =>
          prose`${name} restates the wind of this memo in the terms of other codes, with their recommended values. It does not replace the minimum that their maps give. The speeds of other return periods follow ${describeGrowth(speeds)}.`,
      ),
      ...shown.flatMap(({ name, basic, steps, heights }) =>
        someWorking(
          { subject: `the values of ${name}`, topic: "code" },
          heights.map(({ element, values }, i) => [
            { steps: i === 0 ? [...steps, ...basic] : [] },
            { title: element, steps: values },
          ]),
          "elements",
        ),
      ),
      ...doubtsAbout(speeds, "codes"),
    ];
  },
};
