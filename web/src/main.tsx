import "../../crates/superstable-io/src/report/assets/page.css";
import "../../crates/superstable-io/src/report/assets/widgets.css";
import "../../crates/superstable-io/src/report/assets/print.css";
import "./styles/frame.css";
import "./styles/files.css";
import "./styles/check.css";
import "./styles/allocating.css";

import { render } from "preact";

import { Page } from "./Page.tsx";
import { STEPS, goTo, openSteps, show, start } from "./state/journey.ts";
import { addFiles, hasOwnFiles } from "./state/uploads.ts";

history.replaceState("Files", "");
addEventListener("popstate", (event) => {
  const wanted = STEPS.find((step) => step === event.state);
  if (wanted && openSteps.value[wanted]) show(wanted);
});

// A file that is dropped anywhere is added. The browser would otherwise open it in place of the page.
const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") === true;
addEventListener("dragover", (event) => {
  if (holdsFiles(event)) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  goTo("Files");
  void addFiles([...(event.dataTransfer?.files ?? [])]);
});

addEventListener("beforeunload", (event) => {
  if (hasOwnFiles()) event.preventDefault();
});

render(<Page />, document.getElementById("page") ?? document.body);
void start();
