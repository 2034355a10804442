// A sweep tries many cases. With SWEEP_ONE_IN=4, a slow sweep tries one case in four: always the same ones.
const ONE_IN = Number(process.env.SWEEP_ONE_IN || 1);
if (!Number.isInteger(ONE_IN) || ONE_IN < 1) throw new Error("SWEEP_ONE_IN must be a whole number, 1 or more.");

/** How many of a seeded sweep's cases to run. They are the first ones of the whole. */
export const shareOf = (count) => Math.ceil(count / ONE_IN);

/** Whether to run the case with this number. */
export const isInShare = (number) => number % ONE_IN === 0;
