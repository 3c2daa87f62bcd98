// The report's own scripts as a function, so that the page can start them each time that it shows a report.
import { readFileSync, readdirSync } from "node:fs";

import type { Plugin } from "vite";

const NAME = "virtual:report-script";
const ASSETS = "../crates/superstable-io/src/report/assets";
const HELPERS = "common.js";

export function reportScript(): Plugin {
  return {
    name: "report-script",
    resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
    load(id) {
      if (id !== `\0${NAME}`) return;
      const others = readdirSync(ASSETS).filter((file) => file.endsWith(".js") && file !== HELPERS);
      const scripts = [HELPERS, ...others.sort()].map((file) => readFileSync(`${ASSETS}/${file}`, "utf8"));
      return `export default function startReport(addEventListener) {\n${scripts.join("\n")}\n}`;
    },
  };
}
