const { study } = require("./study");

// An invented cell of 3000 Ah: the amperes for each of these minutes, to 1.80 V. A lower end voltage gives more.
const MINUTES = [1, 5, 15, 30, 60, 120, 180, 300, 480, 600];
const AMPERES = [2739, 2454, 2030, 1658, 1252, 874, 685, 490, 353, 300];
const CURVE = [
  ["Model", "C10 (Ah)", "Resistance (mΩ)", "End voltage", ...MINUTES.map((minutes) => `${minutes} min`)],
  ...[1.7, 1.8, 1.9].map((volts) => ["Big", 3000, 0.1, volts, ...AMPERES.map((amperes) => amperes * (2.8 - volts))]),
];
const PARAMETERS = Object.entries({
  Udc_min: 188,
  Udc_max: 250,
  Uc_min: 1.8,
  Uc_max: 2.35,
  t_aut_max: 480,
  theta_min: 10,
});

/**
 * The arguments of LAB.ASSESS for one battery that carries everything. Each board feeds three more, and
 * the loads are spread over them. Each case has all boards, and one load of its own event.
 */
function station({ loads = 200, feeders = 0, cases = 0 }) {
  const [header, ...rows] = study({ loads })[1];
  const batteries = [
    ["Name", "Model", "Cells"],
    ["One", "Big", 106],
  ];
  if (feeders === 0) return [PARAMETERS, [header, ...rows], batteries, CURVE];
  const cable = (name, from) => [name, from, 12, 16, "gG", 63, 25];
  const boards = Array.from({ length: feeders }, (_, index) => `F${index}`);
  const sourceOf = (index) => (index === 0 ? "One" : boards[Math.floor((index - 1) / 3)]);
  return [
    PARAMETERS,
    [
      [...header, "Board", "Event", "Min voltage (V)"],
      ...rows.map((row, index) => [
        ...row,
        boards[(index * 7) % boards.length],
        index > 2 && index < 3 + cases ? `E${index - 3}` : "",
        170,
      ]),
    ],
    batteries,
    CURVE,
    null,
    [
      ["Name", "Battery", "Events"],
      ...Array.from({ length: cases }, (_, index) => [`Case ${index}`, "One", `E${index}`]),
    ],
    [
      ["Name", "From", "Length (m)", "Section (mm²)", "Device", "Rating (A)", "Breaking capacity (kA)"],
      ...boards.map((name, index) => cable(name, sourceOf(index))),
    ],
  ];
}

/** What is compared, the two sizes, and the limit of their ratio. */
const SYSTEM_PAIRS = [
  ["200 loads → on 100 feeders, 4 cases", [{}, { feeders: 100, cases: 4 }], 10],
  [
    "200 → 2,000 feeders",
    [
      { feeders: 200, cases: 4 },
      { feeders: 2000, cases: 4 },
    ],
    12,
  ],
  [
    "5 → 50 cases",
    [
      { feeders: 100, cases: 5 },
      { feeders: 100, cases: 50 },
    ],
    12,
  ],
];

module.exports = { station, SYSTEM_PAIRS };
