// What the reader noticed and could not decide, each with a button that acts on it.
import { goTo, plan, read, reading, step } from "../state/journey.ts";
import { type Decision, accepted, deciding } from "../state/plan.ts";
import { capitalised } from "../words.ts";

/** It changes how the files are read, so she sees that again. */
function take(decision: Decision) {
  plan.value = deciding(plan.value, decision);
  if (step.value === "Check") void read(plan.value);
  else goTo("Check");
}

export function Remedies() {
  const notes = reading.value?.notes ?? [];
  const offered = notes.flatMap(({ text, remedy }) => (remedy ? [{ text, remedy }] : []));
  if (offered.length === 0) return null;
  return (
    <ul class="card advice" aria-label="Did you mean this?">
      {offered.map(({ text, remedy }) => (
        <li key={text}>
          <p>{capitalised(text)}.</p>
          <button type="button" onClick={() => take(accepted(remedy))}>
            {remedy.label}
          </button>
        </li>
      ))}
    </ul>
  );
}
