import { minVersion, satisfies } from "semver";
import lock from "../package-lock.json";
import { engines } from "../package.json";

test("every package accepts the oldest Node that we name, so that npm prints no engine warning", () => {
  const oldest = minVersion(engines.node);
  const demands = Object.entries(lock.packages).flatMap(([folder, { engines: own }]) =>
    own?.node ? [[folder, own.node]] : [],
  );
  expect(demands.length).toBeGreaterThan(100);
  expect(demands.filter(([, range]) => !satisfies(oldest, range))).toEqual([]);
});
