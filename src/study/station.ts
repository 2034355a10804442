import type { Blocks } from "../input/tables";

// An invented substation with two batteries, a tie and five feeders. Its cell is invented too. The feeder to the yard
// is too thin, which the check shows.

export const STATION_PARAMETERS = {
  Udc_min: 99,
  Udc_max: 127,
  Uc_min: 1.8,
  Uc_max: 2.3,
  t_aut_max: 480,
  theta_min: 10,
  I_k_charger: 60,
};

/** Each with its header. */
export const STATION_TABLES = {
  duty: [
    ["Name", "Value", "Unit", "Start (min)", "Duration (min)", "Board", "Event", "Min voltage (V)"],
    ["Relays A", 8.2, "A", 0, "", "A", "", ""],
    ["Heaters", 2.5, "A", 0, "", "Yard", "", ""],
    ["Relays B", 5.1, "A", 0, "", "Relay room", "", ""],
    ["Alarm", 1.3, "A", 0, "", "A, B", "", ""],
    ["Line trip", 15.1, "A", 0, 1, "A", "Line fault", ""],
    ["Bus trip", 98.1, "A", 0, 1, "A", "Bus fault", ""],
    ["Closing coil", 12.7, "A", "end", 1, "Yard", "", 93.5],
  ],
  batteries: [
    ["Name", "Model", "Cells"],
    ["Battery A", "QX 300", 55],
    ["Battery B", "QX 300", 55],
  ],
  cases: [
    ["Name", "Battery", "Boards", "Events"],
    ["A alone", "Battery A", "A", "Line fault"],
    ["B alone", "Battery B", "B", ""],
    ["Tie closed, line fault", "Battery A", "A, B", "Line fault"],
    ["Tie closed, bus fault", "Battery A", "A, B", "Bus fault"],
  ],
  feeders: [
    ["Name", "From", "Length (m)", "Section (mm²)", "Device", "Rating (A)", "Breaking capacity (kA)"],
    ["A", "Battery A", 8, 50, "gG", 160, 25],
    ["B", "Battery B", 8, 50, "gG", 160, 25],
    ["B", "A", 14, 35, "gG", 63, 25],
    ["Yard", "A", 120, 6, "C", 16, 10],
    ["Relay room", "B", 15, 4, "C", 10, 10],
  ],
  // prettier-ignore
  curve: [
    ["Model", "C10 (Ah)", "Resistance (mΩ)", "End voltage", "1 min", "5 min", "15 min", "30 min", "60 min", "120 min", "180 min", "300 min", "480 min", "600 min"],
    ["QX 300", 300, 0.8, 1.65, 438.595, 380.451, 296.116, 228.158, 161.561, 106.565, 81.46, 56.929, 40.333, 34.112],
    ["QX 300", 300, 0.8, 1.7, 374.887, 328.733, 261.084, 205.123, 148.396, 99.734, 76.891, 54.169, 38.573, 32.682],
    ["QX 300", 300, 0.8, 1.75, 320.433, 284.046, 230.196, 184.413, 136.303, 93.34, 72.578, 51.542, 36.89, 31.312],
    ["QX 300", 300, 0.8, 1.8, 273.889, 245.433, 202.963, 165.795, 125.196, 87.357, 68.507, 49.043, 35.28, 30],
    ["QX 300", 300, 0.8, 1.85, 234.105, 212.069, 178.951, 149.056, 114.994, 81.757, 64.664, 46.665, 33.741, 28.743],
    ["QX 300", 300, 0.8, 1.9, 200.101, 183.241, 157.781, 134.007, 105.624, 76.516, 61.037, 44.402, 32.269, 27.538],
  ],
};

export function stationBlocks(): Blocks {
  const tables = { parameters: Object.entries(STATION_PARAMETERS), ...STATION_TABLES };
  return Object.fromEntries(Object.entries(tables).map(([name, cells]) => [name, { name, cells }]));
}
