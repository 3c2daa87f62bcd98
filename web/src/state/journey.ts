// The five steps, the plan, and the answers that it has had.
import { batch, computed, signal } from "@preact/signals";

import type { Comparison, Field, Reading } from "../engine/answers.ts";
import type { Replies, Upload } from "../engine/messages.ts";
import { type Decision, EMPTY_PLAN, type Plan, deciding, hasSameInput, inputs, isSame } from "./plan.ts";
import { abandon, attempt } from "./work.ts";

export const STEPS = ["Files", "Check", "Method", "Result", "Save"] as const;
export type Step = (typeof STEPS)[number];

export type Result = Replies["solve"] & { plan: Plan };

export const step = signal<Step>("Files");
export const plan = signal(EMPTY_PLAN);
export const fields = signal<Field[]>([]);
export const reading = signal<(Reading & { plan: Plan }) | null>(null);
export const comparison = signal<(Comparison & { plan: Plan }) | null>(null);
export const result = signal<Result | null>(null);
/** The allocation before this one, to show who moved. */
export const earlier = signal<Result | null>(null);

const isCurrent = (answer: { plan: Plan } | null) => answer !== null && hasSameInput(answer.plan, plan.value);

/** The steps that can be opened. A result that no longer follows from the plan is never shown or saved. */
export const openSteps = computed<Record<Step, boolean>>(() => {
  const made = result.value?.plan;
  const hasResult = made !== undefined && hasSameInput(made, plan.value) && isSame(made.method, plan.value.method);
  return {
    Files: true,
    Check: plan.value.files.some((file) => file.setting === "market"),
    Method: reading.value?.answer.refusal === null,
    Result: hasResult,
    Save: hasResult && result.value?.is_found === true,
  };
});

const after = (base: Plan, decision?: Decision) => (decision ? deciding(base, decision) : base);

export async function start() {
  const reply = await attempt("Getting ready", { task: "fields" }, () => void start());
  if (reply) fields.value = reply;
}

/** Adopts a plan, and shows how its files are read. */
export async function read(next: Plan) {
  plan.value = next;
  const job = { task: "inspect", ...inputs(next) } as const;
  const reply = await attempt("Reading your files", job, (decision) => void read(after(next, decision)));
  if (reply) reading.value = { ...reply, plan: next };
  if (reply && fields.value.length === 0) await start();
}

/** Adopts a plan, and tries each method on it. */
export async function compare(next: Plan) {
  plan.value = next;
  const job = { task: "compare", ...inputs({ ...next, method: [] }) } as const;
  const reply = await attempt("Trying each method", job, (decision) => void compare(after(next, decision)));
  if (!reply) return;
  const { methods } = reply.answer;
  // A row repeats the seed, which is a decision and no part of its method.
  for (const row of methods) row.settings = row.settings.filter(({ name }) => reply.varied.includes(name));
  // The method that she chose may no longer be among them.
  const chosen = methods.find(({ settings }) => isSame(settings, next.method)) ?? methods[0];
  batch(() => {
    comparison.value = { ...reply, plan: next };
    if (chosen) plan.value = { ...next, method: chosen.settings };
  });
}

/** Allocates by a plan, and adopts it only if that works. */
export async function allocate(next: Plan) {
  const job = { task: "solve", ...inputs(next) } as const;
  const reply = await attempt("Allocating", job, (decision) => void allocate(after(next, decision)));
  if (!reply) return;
  batch(() => {
    if (result.value?.is_found) earlier.value = result.value;
    plan.value = next;
    result.value = { ...reply, plan: next };
    goTo("Result");
  });
}

/** Opens a step, and works out whatever it needs. */
export function show(next: Step) {
  if (next !== step.value && step.value !== "Files") abandon();
  step.value = next;
  if (next === "Check" && !isCurrent(reading.value)) void read(plan.value);
  if (next === "Method" && !isCurrent(comparison.value)) void compare(plan.value);
}

/** The same, so that the browser's Back button returns. */
export function goTo(next: Step) {
  if (next !== step.value) history.pushState(next, "");
  show(next);
}

/** Decisions outlast a file that is added or replaced, but `isFresh` forgets them and the last allocation. */
export function setFiles(files: Upload[], isFresh = false) {
  batch(() => {
    if (plan.value.files.length > 0) abandon();
    plan.value = { ...(isFresh ? EMPTY_PLAN : plan.value), files };
    reading.value = comparison.value = null;
    if (isFresh) result.value = earlier.value = null;
  });
}
