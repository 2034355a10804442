const { spawnSync } = require("node:child_process");
const path = require("node:path");

const hasScipy = (name) => name && spawnSync(name, ["-c", "import scipy"]).status === 0;
const python = [process.env.PYTHON, "python3", "python"].find(hasScipy);
const scipyVersion =
  python && String(spawnSync(python, ["-c", "import scipy; print(scipy.__version__)"]).stdout).trim();

/** The gap to which our optimum is proved. */
const MOST_BELOW_OPTIMUM = 1e-6;
const NEAR_OPTIMUM = 1e-3;
const LEAST_SHARE_NEAR = 2 / 3;

/** SciPy's milliseconds and score for each study, from one fresh process. Undefined without SciPy. */
function runScipy(studies) {
  if (!python) return undefined;
  const input = JSON.stringify(
    studies.map(([parameters, duty, catalogue, outdoor]) => ({
      ...Object.fromEntries(parameters),
      amperes: duty[0][0],
      catalogue,
      outdoor: outdoor.flat(),
    })),
  );
  // These variables force old, slow kernels on NumPy, which would flatter us.
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const { status, stdout, stderr } = spawnSync(python, [path.join(__dirname, "scipy_de.py")], {
    input,
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** SciPy can never beat a proved optimum, and its search comes near most. */
function checkSameProblems(ours, theirs) {
  const gaps = theirs.map(({ score }, index) => score - ours[index].score);
  const near = gaps.filter((gap) => gap <= NEAR_OPTIMUM).length;
  if (gaps.some((gap) => gap < -MOST_BELOW_OPTIMUM) || near < LEAST_SHARE_NEAR * gaps.length)
    throw new Error(`SciPy solved other problems. Its scores differ from ours by ${gaps.join(", ")}.`);
}

module.exports = { checkSameProblems, runScipy, scipyVersion };
