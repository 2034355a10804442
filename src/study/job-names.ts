/** The jobs that an engineer chooses among. Their names are also the commands. */
export const JOB_NAMES = ["size", "check", "optimize", "test", "plan"] as const;

export type JobName = (typeof JOB_NAMES)[number];
