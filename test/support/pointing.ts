import { TABLES } from "../../src/input/tables";
import { unitsOf } from "../../src/output/pointing/units";
import { SMALL, studyArguments } from "./paper";
import { usePane } from "./pane";
import { range } from "./range";

/** Call at the top of a test file. Returns a function that opens a workbook with these rows on Sheet1, for 480 min at 188 V. */
export function usePointing() {
  const open = usePane();
  return async (rows = undefined) => {
    const pane = await open();
    const [parameters] = studyArguments(SMALL, { H_ext: 0, I_R: 0 });
    pane.book.workbook.insertSheet("Study");
    pane.put("Study", "A1", parameters);
    await pane.bind("parameters", "Study", `A1:B${parameters.length}`);
    if (rows) pane.put("Sheet1", "A1", typeof rows === "string" ? range(rows) : rows);
    return new Pointer(pane);
  };
}

class Pointer {
  constructor(pane) {
    this.pane = pane;
  }

  get state() {
    return this.pane.state.pointing;
  }

  /** Of the step in hand. */
  get plan() {
    return this.pane.actions.plansOf(this.state).at(-1);
  }

  async start(table, address, sheet = "Sheet1") {
    this.table = table;
    this.pane.select(sheet, address);
    await this.pane.press("startPointing", table);
  }

  form(title) {
    this.pane.actions.chooseForm(TABLES[this.table].forms.find((form) => form.title === title));
  }

  /** By the start of a heading: ":B" presses a letter, ":B2:B4" selects, "/hours" picks a unit, and anything else is typed. */
  async say(choices) {
    const { actions } = this.pane;
    for (const [title, said] of Object.entries(choices)) {
      const column = this.state.form.columns.find(({ heading }) => heading.startsWith(title));
      for (const each of [said].flat()) {
        const field = this.state.steps.at(-1)[column.heading];
        if (/^:[A-Z]$/.test(each))
          await this.pane.press("pointAtColumn", column, each.charCodeAt(1) - 65 - this.state.source.area.column);
        else if (each.startsWith(":")) {
          this.pane.select("Sheet1", each.slice(1));
          await this.pane.press("pointAtSelection", column);
        } else if (each.startsWith("/")) {
          const unit = unitsOf(column).find(({ name }) => name === each.slice(1));
          actions.say({ [column.heading]: { ...field, unit } });
        } else actions.typeIn(column.heading, each);
      }
    }
  }

  /** The card afterwards. */
  async write() {
    expect(await this.pane.press("writePointed")).toMatch(/is now the sheet/);
    return this.card();
  }

  /** Its problem, or else its summary. */
  async card() {
    await this.pane.actions.readInputs();
    const { problem, summary, proposal } = this.pane.state.bindings[this.table];
    return problem?.text ?? summary ?? proposal.doubts[0].text;
  }

  edit(corner, text) {
    this.pane.put("Sheet1", corner, range(text));
    return this.card();
  }

  get unused() {
    return this.state.written.unused.flatMap(({ values }) => values);
  }
}
