import { LifecycleService, LifecycleStages } from "@univerjs/core";
import { Book } from "../host/book";
import { gridlessUniver } from "../host/gridless";
import { openPane } from "./stand-in";

// The real task pane with no grid beside it. Drawing the grid takes most of a browser test's time.

const univer = gridlessUniver();
const book = new Book(univer, window.savedBook);
// In a browser, Univer starts to calculate only once it has drawn.
univer.__getInjector().get(LifecycleService).stage = LifecycleStages.Rendered;
openPane(univer, book);
