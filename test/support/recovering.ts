/**
 * A duty of 161 min that needs more in a shorter outage, by hand. Within 60 min its closing load needs
 * 100 · 1 − 99 · 1 + 199 · 1 = 200 Ah. With the first step past 70 min and the second not past 60, it is
 * 100 · 3 − 99 + 199 = 400 Ah; with both past 70 min, 202 Ah.
 */
// prettier-ignore
export const RECOVERING = {
  duty: [[100, 10], [1, 150], [200, 1]],
  curve: [[1, 1], [60, 1], [70, 3], [200, 3]],
};
