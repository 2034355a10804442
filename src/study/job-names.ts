import type { InputTable } from "../input/tables";

/** The jobs that an engineer chooses among. Their names are also the commands. */
export const JOB_NAMES = ["size", "check", "optimize", "test", "plan"] as const;

export type JobName = (typeof JOB_NAMES)[number];

/** The tables that each job usually needs, in the order in which they are filled. */
export const JOB_TABLES: Record<JobName, readonly InputTable[]> = {
  size: ["parameters", "duty", "curve"],
  check: ["parameters", "duty", "curve", "batteries"],
  optimize: ["parameters", "duty", "catalogue", "curve", "outdoor"],
  test: ["log", "curve"],
  plan: ["parameters", "duty", "batteries", "catalogue", "curve"],
};
