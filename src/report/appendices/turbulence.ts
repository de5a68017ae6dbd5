import { NATIONAL_MINIMUM, shownCodes } from "../../codes/index.js";
import { fixed } from "../../core/text.js";
import type { Chapter } from "../chapters/chapter.js";
import { codesTable } from "../codes-table.js";
import { numeric, paragraph, prose, table } from "../document.js";

export const turbulence: Chapter = {
  title: "Turbulence",
  write: ({ speeds: { elements, project }, figure }) => {
    const rows = elements.map(({ name, iu, turbulence: { iv, iw, lengthU, lengthV, lengthW } }) => [
      name,
      ...[iu, iv, iw].map((value) => fixed(value, 3)),
      ...[lengthU, lengthV, lengthW].map((value) => fixed(value, 0)),
    ]);
    const stated = project.turbulence ?? {};
    const assumed = [stated.lengthU, stated.lengthV, stated.lengthW].includes(undefined)
      ? " The sources give no length scales: those not stated in the project are customary values‡."
      : "";
    return [
      table(
        [
          "Element",
          ...[prose`$I_u$`, prose`$I_v$`, prose`$I_w$`, prose`$L_u$ (m)`, prose`$L_v$ (m)`, prose`$L_w$ (m)`].map(
            numeric,
          ),
        ],
        rows,
      ),
      paragraph(
        prose`Coherence is $exp(−k × f × r / U_d)$ with $k$ = ${elements[0]!.turbulence.decay}. spectra.csv has each spectrum's values.${assumed}`,
      ),
      ...figure("spectra"),
    ];
  },
};

export const codes: Chapter = {
  title: "Other codes",
  write: ({ speeds }) => [
    paragraph(
      `The same wind in other codes' terms, with their recommended values. ${NATIONAL_MINIMUM} Other return periods follow ${speeds.hazard.hasCurve ? `${speeds.stations.length > 0 ? "the fit of the station that is named" : "the record's fit"}, far beyond its length` : "a general law, not the local climate"}.`,
    ),
    codesTable(shownCodes(speeds.codes, speeds.project.codes)),
  ],
};
