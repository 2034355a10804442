export const EXIT = { badInput: 1, nothingFits: 2, notPassed: 3 };
