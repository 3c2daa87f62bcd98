// Runs the WebAssembly, away from the page's thread.
import init, { Engine } from "../../engine/engine.js";
import type { Refusal, Setting } from "./answers.ts";
import type { FromWorker, Inputs, Job, ToWorker, Upload } from "./messages.ts";

const post = (message: FromWorker) => self.postMessage(message);

let engine: Promise<Engine> | undefined;
let panic: string | undefined;

// The engine imports these two.
Object.assign(self, {
  onEngineProgress: (task: string, percent: number) => post({ kind: "progress", task, percent }),
  onEnginePanic: (message: string) => (panic ??= message),
});

async function unpack(packed: string): Promise<Engine> {
  const text = atob(packed);
  const gzipped = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) gzipped[index] = text.charCodeAt(index);
  const stream = new Response(gzipped).body?.pipeThrough(new DecompressionStream("gzip"));
  await init({ module_or_path: await new Response(stream).arrayBuffer() });
  return new Engine();
}

/** The files that are not the market's own, as settings. Only `answers` takes several. */
function fileSettings(files: Upload[]): Setting[] {
  const names = new Set(files.map(({ setting }) => setting).filter((name) => name !== "market"));
  return [...names].map((name) => {
    const given = files.filter(({ setting }) => setting === name);
    const sources = given.map((file) => ({ name: file.name, bytes: [...file.bytes] }));
    return { name, value: name === "answers" ? sources : sources[0] };
  });
}

/** Hands over the market's files, and returns the settings as JSON, with the other files among them. */
function give(engine: Engine, { files, settings }: Inputs): string {
  engine.clear_market();
  for (const file of files) if (file.setting === "market") engine.add_to_market(file.name, file.bytes);
  return JSON.stringify([...fileSettings(files), ...settings]);
}

function perform(engine: Engine, job: Job): unknown {
  if (job.task === "fields") return JSON.parse(Engine.fields());
  const settings = give(engine, job);
  if (job.task === "write") return engine.write(settings, job.format, job.table, job.title);
  const reply = JSON.parse(engine[job.task](settings)) as object;
  if (job.task !== "solve") return reply;
  return { ...reply, report: new TextDecoder().decode(engine.write(settings, "html", "allocation", "")) };
}

/** When Rust is refused memory, it traps with no panic. */
const isOutOfMemory = (error: unknown) =>
  panic
    ? /capacity overflow|memory allocation/.test(panic)
    : /unreachable|out of memory|allocation failed/i.test(String(error));

self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if ("packedEngine" in data) {
    engine = unpack(data.packedEngine);
    return;
  }
  try {
    if (engine) post({ kind: "reply", reply: perform(await engine, data) });
  } catch (error) {
    // The engine throws a refusal as JSON. Anything else is a trap, or the browser's own error.
    if (typeof error === "string") post({ kind: "refusal", refusal: JSON.parse(error) as Refusal });
    else post({ kind: "crash", isOutOfMemory: isOutOfMemory(error), detail: panic ?? String(error) });
  }
};
