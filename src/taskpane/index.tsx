import { createRoot } from "react-dom/client";
import { start } from "./actions/start";
import { App } from "./views/App";

void Office.onReady(({ host }) => {
  const root = createRoot(document.getElementById("root")!);
  if (host !== Office.HostType.Excel)
    return root.render(<p>LAB Sizer is an Excel add-in. Open it from Excel's Home tab.</p>);
  root.render(<App />);
  void start();
});
