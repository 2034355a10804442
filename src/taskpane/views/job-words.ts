import type { JobName } from "../../study/job-names";

interface JobWords {
  title: string;
  /** What the job gives. */
  help: string;
  /** Its main button. */
  button: string;
}

export const JOB_WORDS: Record<JobName, JobWords> = {
  size: {
    title: "Size a battery",
    help: "Finds the smallest battery that carries your loads.",
    button: "Size the battery",
  },
  check: {
    title: "Check a battery",
    help: "Tells whether an installed or offered battery is enough, and until when.",
    button: "Check the batteries",
  },
  optimize: {
    title: "Optimise battery, room and maintenance",
    help: "Weighs cost, autonomy, reliability and airflow, as the paper does.",
    button: "Optimise",
  },
  test: {
    title: "Evaluate a capacity test",
    help: "Turns the log of a discharge into a capacity and a verdict.",
    button: "Evaluate the test",
  },
  plan: {
    title: "Plan a fleet",
    help: "Tells which batteries to buy in which year, within a budget.",
    button: "Make the plan",
  },
};
