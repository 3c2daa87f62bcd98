// What passes between the page and its worker.
import type { Allocation, Comparison, Field, Reading, Refusal, Setting } from "./answers.ts";

/** A file, and the setting that it is given as. The market's own files are given as `market`. */
export interface Upload {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  setting: string;
  /** Pasted cells and examples are not on her disk. */
  isMadeHere?: boolean;
}

/** The files, and the settings to apply in order. */
export interface Inputs {
  files: Upload[];
  settings: Setting[];
}

export type Format = "xlsx" | "csv" | "html";

export type Job =
  | { task: "fields" }
  | ({ task: "inspect" | "compare" | "solve" } & Inputs)
  | ({ task: "write"; format: Format; table: string; title: string } & Inputs);

export interface Replies {
  fields: Field[];
  inspect: Reading;
  compare: Comparison;
  solve: Allocation & { report: string };
  write: Uint8Array<ArrayBuffer>;
}

export interface Progress {
  task: string;
  percent: number;
}

/** The first message holds the WebAssembly, gzipped and in Base64. */
export type ToWorker = { packedEngine: string } | Job;

export type FromWorker =
  | ({ kind: "progress" } & Progress)
  | { kind: "reply"; reply: unknown }
  | { kind: "refusal"; refusal: Refusal }
  | { kind: "crash"; isOutOfMemory: boolean; detail: string };
