const findBrowser = require("./find-browser");

// Runs before the tests and again after them, so that the warning is not scrolled away.
module.exports = function checkBrowser() {
  if (findBrowser()) return;
  const message = "No Chrome, Edge or Chromium was found. Install one, or set CHROMIUM to its path.";
  if (process.env.REQUIRE_BROWSER) throw new Error(message);
  console.warn(`\n${"!".repeat(90)}\nTHE BROWSER TESTS ARE SKIPPED. ${message}\n${"!".repeat(90)}\n`);
};
