const fs = require("node:fs");
const path = require("node:path");

const ON_PATH = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];

/** The path of Chrome, Edge or Chromium; the variable CHROMIUM names one outright. */
module.exports = function findBrowser() {
  const { CHROMIUM, PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const under = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => path.join(folder, name)));
  const usual = [
    ...under(PATH.split(path.delimiter), ON_PATH),
    ...under([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], ON_WINDOWS),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ];
  return (CHROMIUM ? [CHROMIUM] : usual).find((file) => fs.existsSync(file));
};
