// The job in hand, and what went wrong with the last one.
import { signal } from "@preact/signals";

import type { Refusal } from "../engine/answers.ts";
import { cancel, run } from "../engine/client.ts";
import type { Job, Progress, Replies } from "../engine/messages.ts";
import type { Decision } from "./plan.ts";

/** `retry` does the job again, after a further decision if there is one. */
export type Trouble = { retry?: (decision?: Decision) => void } & (
  | { kind: "refusal"; refusal: Refusal }
  | { kind: "crash"; isOutOfMemory: boolean; detail: string }
  | { kind: "cancelled" }
  | { kind: "unopened"; name: string }
);

export const busy = signal<{ title: string; progress?: Progress } | null>(null);
export const trouble = signal<Trouble | null>(null);

let latest: Job | undefined;

/** Runs a job under this title. If it gives no reply, `trouble` says why. */
export async function attempt<Task extends Job["task"]>(
  title: string,
  job: Job & { task: Task },
  retry: (decision?: Decision) => void,
): Promise<Replies[Task] | undefined> {
  latest = job;
  busy.value = { title };
  trouble.value = null;
  const outcome = await run<Task>(job, (progress) => (busy.value = { title, progress }));
  if (latest !== job) return;
  if (outcome.kind !== "reply") trouble.value = { ...outcome, retry };
  busy.value = null;
  return outcome.kind === "reply" ? outcome.reply : undefined;
}

/** Drops the job in hand, with nothing said. */
export function abandon() {
  latest = undefined;
  cancel();
  busy.value = null;
  trouble.value = null;
}
