import { type Words, type WordTable, words } from "../setting.js";

function appendix(label: string, help: string, otherwise = "Shown"): Words {
  return words(label, help, { title: `Appendix: ${label.toLowerCase()}`, otherwise });
}

export const MEMO: WordTable = {
  title: words("Project title", "The name of the bridge or the project, at the head of the memo."),
  author: words("Author", "Who prepared the memo."),
  checker: words("Checker", "Who checked the memo."),
  revision: words("Revision", "The letter or number of this issue of the memo."),
  date: words("Date", "The date of this issue. It is printed as you write it."),
  alsoIn: words("Also show speeds in", "A second unit, in which the main results are repeated.", {
    title: "Second unit of speed",
    otherwise: "m/s alone",
  }),
  approver: words("Approver", "Who approves the memo."),
  documentNumber: words("Document number", "It is printed on every page of the memo."),
  logo: words("Logo", "A PNG or JPEG picture for the head of the memo.", { names: "file" }),
  description: words("Description of the bridge", "The bridge in your own words, for the memo.", { long: true }),
  notes: words("Notes", "They are printed on the memo's first page.", { long: true }),
  conclusions: words("Your conclusions", "They are printed after the conclusions that follow from the numbers.", {
    long: true,
  }),
  revisions: words("Revisions", "The history of the memo, with the oldest issue first.", {
    entry: "revision",
    where: "in the list of revisions",
    keys: {
      revision: words("Revision", "Its letter or number."),
      date: words("Date", "The date of that issue."),
      description: words("Description", "What was changed."),
      author: words("Author", "Who made the change."),
    },
  }),
  appendices: words("Appendices", "Switch each of the memo's appendices on or off. No number changes.", {
    keys: {
      maxima: appendix("Annual maxima", "Each year's highest speed, with its line in the file."),
      worksheet: appendix("Worksheet of the fit", "The ranks and variates behind the sums of the fit."),
      methods: appendix(
        "All methods",
        "The result of every method of fitting.",
        "Shown if you list methods to compare",
      ),
      climate: appendix("Site climate", "Everyday wind, directions and seasons.", "Shown if asked for or used"),
      turbulence: appendix(
        "Turbulence",
        "The intensities and spectra of the gusts.",
        "Shown if you set the turbulence",
      ),
      codes: appendix("Other codes", "The wind in the terms of other codes.", "Shown if you name a code"),
      working: appendix("Further working", "The working of the checks, loads and rules that do not govern."),
      settings: appendix("Inputs and settings", "The input files, every default, and the project file."),
    },
  }),
  version: words("Version of the file", "The version of the project file's layout. It is always 1."),
};
