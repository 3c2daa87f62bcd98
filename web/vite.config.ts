import { defineConfig } from "vite";

import { reportScript } from "./plugins/report-script.ts";
import { singleFile } from "./plugins/single-file.ts";

export default defineConfig({
  plugins: [reportScript(), singleFile()],
  build: {
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { input: "src/main.tsx", checks: { bundlerTimings: false } },
  },
});
