const { spawnSync } = require("node:child_process");
const path = require("node:path");

const hasScipy = (name) => name && spawnSync(name, ["-c", "import scipy"]).status === 0;
const python = [process.env.PYTHON, "python3", "python"].find(hasScipy);

/** SciPy's milliseconds, score and version for a study. Undefined if no Python here has SciPy. */
function runScipy([parameters, duty, catalogue, outdoor]) {
  if (!python) return undefined;
  const input = JSON.stringify({
    ...Object.fromEntries(parameters),
    amperes: duty[0][0],
    catalogue,
    outdoor: outdoor.flat(),
  });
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

module.exports = { runScipy };
