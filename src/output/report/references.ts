import { listed } from "../../input/block";

// The sources that a report may cite.

const TITLES = {
  "IEEE 485": "Recommended Practice for Sizing Lead-Acid Batteries for Stationary Applications",
  "IEEE 1115": "Recommended Practice for Sizing Nickel-Cadmium Batteries for Stationary Applications",
  "IEEE 946": "Recommended Practice for the Design of DC Power Systems for Stationary Applications",
  "IEEE 450":
    "Recommended Practice for Maintenance, Testing, and Replacement of Vented Lead-Acid Batteries for Stationary Applications",
  "IEC 60896": "Stationary lead-acid batteries",
  "IEC 61660-1": "Short-circuit currents in d.c. auxiliary installations in power plants and substations",
  "EN 50272-2": "Safety requirements for secondary batteries and battery installations: stationary batteries",
  "NFPA 70E": "Standard for Electrical Safety in the Workplace, Annex D.5",
  "FIST 3-6": "Storage Battery Maintenance and Principles, US Bureau of Reclamation",
};

type Standard = keyof typeof TITLES;

const PAPER = "Ribič, Pihler, Maruša, Kokalj and Kitak, Energies 2019, 12, 4400";
const SECOND_HAND = "LAB Sizer takes the rules of these standards from public secondary sources, not from their text.";

/** `fromPaper` is what the calculation takes from the paper, such as "the generic Kt curve". */
export function referencesTo(used: readonly (string | false)[], fromPaper: readonly (string | false)[] = []): string[] {
  const standards = (Object.keys(TITLES) as Standard[]).filter((standard) => used.includes(standard));
  const taken = fromPaper.filter((part) => part !== false);
  return [
    ...standards.map((standard) => `${standard}, ${TITLES[standard]}.`),
    standards.length > 0 ? SECOND_HAND : "No standard was applied, because no battery could be calculated.",
    ...(taken.length > 0 ? [`${PAPER}, for ${listed(taken, "and")}.`] : []),
  ];
}
