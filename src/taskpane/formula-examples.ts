const RATES = '{"End voltage","10 min","1 h","10 h";1.8,200,100,20}';
const PARAMETERS =
  '{"Udc_min",188;"Udc_max",250;"Uc_min",1.81;"Uc_max",2.35;"t_aut_max",480;"theta_min",10;"I_R",127.14}';

/** One for each formula, ready to insert. docs/formulas.md gives their results, and the tests run them. */
export const FORMULA_EXAMPLES: Record<string, string> = {
  KT: "=LAB.KT(480)",
  KTEMP: "=LAB.KTEMP(10)",
  QNEED: "=LAB.QNEED({3.83,480},127.14,1.19)",
  WORKSHEET: "=LAB.WORKSHEET({3.83,480},127.14,1.19)",
  AUTONOMY: "=LAB.AUTONOMY(250,{3.83,480},127.14,1.19,1)",
  CELLSIZE: "=LAB.CELLSIZE(291.65,{200;250;300;350})",
  NCELLS: "=LAB.NCELLS(188,250,1.81,2.35)",
  KMAINT: "=LAB.KMAINT(3)",
  RELIABILITY: "=LAB.RELIABILITY(1,20)",
  MAINTCOST: "=LAB.MAINTCOST(1,100,240,350,20)",
  HVACCOST: "=LAB.HVACCOST(20,{0;10;20;30},10,0,20,4,0.2)",
  QAIR: "=LAB.QAIR(106,250,250)",
  VENTILATION: "=LAB.VENTILATION(106,250)",
  OPENING: "=LAB.OPENING(26.5)",
  OPTIMIZE: "=LAB.OPTIMIZE(LAB_Parameters,LAB_Duty,LAB_Catalogue,LAB_Outdoor)",
  KTTABLE: `=LAB.KTTABLE(${RATES},200,1.8)`,
  DUTYCYCLE: '=LAB.DUTYCYCLE({"Name","Value","Unit","Start";"Relays",940,"W",0;"Closing",40,"A","end"},480,188)',
  SELECT: `=LAB.SELECT(${RATES},1.8,{10,600},0,1)`,
  ISC: "=LAB.ISC(106,0.5)",
  CHARGER: "=LAB.CHARGER(400,12,100,80,1.1,1.18)",
  VOLTAGE: "=LAB.VOLTAGE(600,{20.4,480},234.72,1.047,1)",
  VDROP: "=LAB.VDROP(7.4,150,2.5,40)",
  ISCPEAK: "=LAB.ISCPEAK(60,0.31,6.498)",
  MODELS: `=LAB.MODELS(${RATES},1.8,{10,600},0,1)`,
  LIFE: "=LAB.LIFE(20,{15;25;35})",
  PLATES: "=LAB.PLATES({1,100;60,40;480,10},{100,480},200,1.11)",
  HYDROGEN: "=LAB.HYDROGEN(24,25)",
  ASSESS: `=LAB.ASSESS(${PARAMETERS},{3.83,480},{"Capacity (Ah)","Cells";300,106})`,
  SIZING: `=LAB.SIZING(${PARAMETERS},{3.83,480},{"Capacity (Ah)";200;250;300;350})`,
  ARCFLASH: "=LAB.ARCFLASH(600,3000,2)",
  CAPACITY: `=LAB.CAPACITY({"Time (min)","Current (A)","Voltage (V)";0,20,48;540,20,43.2},${RATES},"",24,1.8,20)`,
  CHANGED: '=LAB.CHANGED("size/other inputs")',
};
