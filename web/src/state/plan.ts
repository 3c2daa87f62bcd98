// What the user has given and decided. A plan never changes, so an answer can say which plan it belongs to.
import type { Setting } from "../engine/answers.ts";
import type { Inputs, Upload } from "../engine/messages.ts";

/** One thing that the user decided, which she can undo. */
export interface Decision {
  /** A decision replaces an earlier one with the same topic. */
  topic: string;
  label: string;
  settings: Setting[];
}

export interface Plan {
  files: Upload[];
  decisions: Decision[];
  /** The settings of the chosen method. None is the default method. */
  method: Setting[];
}

export const EMPTY_PLAN: Plan = { files: [], decisions: [], method: [] };

export function deciding(plan: Plan, decision: Decision): Plan {
  return { ...plan, decisions: [...plan.decisions.filter(({ topic }) => topic !== decision.topic), decision] };
}

export function undoing(plan: Plan, decision: Decision): Plan {
  return { ...plan, decisions: plan.decisions.filter((each) => each !== decision) };
}

/** An option of a question, or a piece of advice, as a decision. */
export function accepted({ label, settings }: { label: string; settings: Setting[] }): Decision {
  return { topic: JSON.stringify(settings), label, settings };
}

/** The plan with this option alone changed. `null` restores its default. */
export function setting(plan: Plan, name: string, value: unknown, label: string): Plan {
  const decisions = plan.decisions.filter(({ settings }) => settings.some((each) => each.name !== name));
  const cleared = { ...plan, decisions };
  if (value === null && valueOf(cleared, name) === null) return cleared;
  return deciding(cleared, { topic: name, label, settings: [{ name, value }] });
}

export function valueOf(plan: Plan, name: string): unknown {
  return plan.decisions.flatMap(({ settings }) => settings).findLast((each) => each.name === name)?.value ?? null;
}

/**
 * These are lists of rows. A decision gives one row, and the engine is given them all at once. `role` and `repeated`
 * are not among them, since the engine itself adds each to those before it.
 */
const ROW_SETTINGS = ["seats", "fix", "forbid"];

/** Whatever the reader doubts is asked, since a warning is easily passed over. */
const STRICT: Setting = { name: "strict", value: true };

export function inputs({ files, decisions, method }: Plan): Inputs {
  const all = [...method, ...decisions.flatMap(({ settings }) => settings)];
  const rows = ROW_SETTINGS.map((name) => ({
    name,
    value: all.filter((each) => each.name === name).flatMap(({ value }) => value),
  }));
  const others = all.filter(({ name }) => !ROW_SETTINGS.includes(name));
  return { files, settings: [...others, ...rows.filter(({ value }) => value.length > 0), STRICT] };
}

/** Whether two plans differ at most in their method. */
export const hasSameInput = (one: Plan, other: Plan) => one.files === other.files && one.decisions === other.decisions;

export const isSame = (one: Setting[], other: Setting[]) => JSON.stringify(one) === JSON.stringify(other);
