import { fixed } from "../../core/text.js";
import type { Appendix } from "../chapters/chapter.js";
import { captioned, introduced, numeric, prose, sentences, table } from "../document.js";
import { someWorking } from "../working/table.js";

const HEADINGS = [prose`$I_u$`, prose`$I_v$`, prose`$I_w$`, prose`$L_u$ (m)`, prose`$L_v$ (m)`, prose`$L_w$ (m)`];

export const turbulence: Appendix = {
  id: "turbulence",
  title: "Turbulence",
  applies: () => true,
  wanted: ({ project }) => project.turbulence !== undefined,
  write: ({ speeds: { elements, project }, figure }) => {
    const rows = elements.map(({ name, iu, turbulence: { iv, iw, lengthU, lengthV, lengthW } }) => [
      name,
      ...[iu, iv, iw].map((value) => fixed(value, 3)),
      ...[lengthU, lengthV, lengthW].map((value) => fixed(value, 0)),
    ]);
    const { lengthU, lengthV, lengthW } = project.turbulence ?? {};
    return [
      ...introduced(
        captioned("The turbulence at each element", table(["Element", ...HEADINGS.map(numeric)], rows)),
        (name) =>
          sentences(
            prose`${name} gives the intensity $I$ and the length scale $L$ of the gusts along the wind ($u$), across it ($v$) and upward ($w$).`,
            [lengthU, lengthV, lengthW].includes(undefined) &&
              "The sources give no length scales, so those that were not stated are customary values‡.",
            prose`The coherence of the gusts of frequency $f$ at two points a distance $r$ apart is $exp(−k × f × r / U_d)$, with the decay constant $k$ = ${elements[0]!.turbulence.decay}.`,
          ),
      ),
      ...introduced(
        figure("spectra"),
        (name) => prose`${name} shows the spectra, and the file spectra.csv has their values.`,
      ),
      ...someWorking(
        { subject: "the turbulence", topic: "turbulence" },
        elements.map(({ name, turbulence: { steps } }) => [{ title: name, steps }]),
        "elements",
      ),
    ];
  },
};
