// The page's side of the worker. It does one job at a time, and a new job replaces one that is running.
import type { Refusal } from "./answers.ts";
import type { FromWorker, Job, Progress, Replies, ToWorker } from "./messages.ts";
import EngineWorker from "./worker.ts?worker&inline";

/** How a job ended. */
export type Outcome<Reply> =
  | { kind: "reply"; reply: Reply }
  | { kind: "refusal"; refusal: Refusal }
  | { kind: "crash"; isOutOfMemory: boolean; detail: string }
  | { kind: "cancelled" };

let worker: Worker | undefined;
let running: { end: (outcome: Outcome<unknown>) => void; onProgress: (progress: Progress) => void } | undefined;

function end(outcome: Outcome<unknown>) {
  // WebAssembly cannot be interrupted, nor trusted after a panic. Each job carries its files, so nothing is lost.
  if (outcome.kind === "cancelled" || outcome.kind === "crash") {
    worker?.terminate();
    worker = undefined;
  }
  running?.end(outcome);
  running = undefined;
}

function start(): Worker {
  const started = new EngineWorker();
  started.onmessage = ({ data }: MessageEvent<FromWorker>) => {
    if (started !== worker) return;
    if (data.kind === "progress") running?.onProgress(data);
    else end(data);
  };
  started.onerror = (event) => {
    event.preventDefault();
    if (started === worker) end({ kind: "crash", isOutOfMemory: false, detail: event.message });
  };
  started.postMessage({ packedEngine: document.getElementById("engine")?.textContent ?? "" } satisfies ToWorker);
  return started;
}

export function cancel() {
  if (running) end({ kind: "cancelled" });
}

export function run<Task extends Job["task"]>(job: Job & { task: Task }, onProgress: (progress: Progress) => void) {
  cancel();
  return new Promise<Outcome<Replies[Task]>>((resolve) => {
    running = { end: resolve as (outcome: Outcome<unknown>) => void, onProgress };
    try {
      worker ??= start();
      worker.postMessage(job satisfies ToWorker);
    } catch (error) {
      end({ kind: "crash", isOutOfMemory: false, detail: String(error) });
    }
  });
}
