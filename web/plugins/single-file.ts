// Puts the script, the styles and the WebAssembly into one HTML file, under a policy that forbids every request.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import type { Plugin } from "vite";

function policy(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    // The report's bars have their widths as attributes.
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export function singleFile(): Plugin {
  return {
    name: "single-file",
    enforce: "post",
    generateBundle(_options, bundle) {
      let [script, style] = ["", ""];
      for (const [name, output] of Object.entries(bundle)) {
        if (output.type === "chunk") script += output.code;
        else if (name.endsWith(".css")) style += Buffer.from(output.source).toString();
        else this.error(`${name} would be a second file`);
        Reflect.deleteProperty(bundle, name);
      }
      // Either would change where the browser ends the script. They can occur only within strings.
      script = script.replace(/<(?=\/script|!--)/gi, "\\x3c");
      const engine = gzipSync(readFileSync("engine/engine_bg.wasm"), { level: 9 }).toString("base64");
      const parts: Record<string, string> = {
        "%POLICY%": policy(script),
        "%STYLE%": `<style>${style}</style>`,
        "%ENGINE%": `<script type="application/gzip" id="engine">${engine}</script>`,
        "%SCRIPT%": `<script type="module">${script}</script>`,
      };
      const source = readFileSync("page.html", "utf8").replace(/%[A-Z]+%/g, (mark) => parts[mark] ?? mark);
      this.emitFile({ type: "asset", fileName: "superstable.html", source });
    },
  };
}
