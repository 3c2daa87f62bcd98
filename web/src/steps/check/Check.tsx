// Step 2: how the files were read, and what must be settled.
import { useEffect, useRef, useState } from "preact/hooks";

import { ActionBar, Onward } from "../../parts/ActionBar.tsx";
import { Decisions } from "../../parts/Decisions.tsx";
import { MainSettings } from "../../parts/MainSettings.tsx";
import { Refused } from "../../parts/Refused.tsx";
import { Remedies } from "../../parts/Remedies.tsx";
import { Trouble } from "../../parts/Trouble.tsx";
import { Warnings } from "../../parts/Warnings.tsx";
import { goTo, openSteps, plan, read, reading } from "../../state/journey.ts";
import { deciding } from "../../state/plan.ts";
import { busy, trouble } from "../../state/work.ts";
import { AllSettings } from "./AllSettings.tsx";
import { Lists } from "./Lists.tsx";
import { TableCard } from "./TableCard.tsx";

function headline(): string {
  const answer = reading.value?.answer;
  if (!answer) return busy.value ? "Reading…" : "They have not been read yet.";
  if (!answer.refusal) return answer.summary ?? "";
  if (answer.refusal.questions.length === 0)
    return "Something needs mending first. Change a column or a setting below, or correct the file and add it again.";
  return plan.value.decisions.length > 0
    ? "Something else is unclear. Which is right?"
    : "Something is unclear. Which is right?";
}

export function Check() {
  const shown = reading.value;
  const summary = useRef<HTMLParagraphElement>(null);
  // An answered question takes its button away, and the focus with it.
  useEffect(() => {
    if (document.activeElement === document.body) summary.current?.focus();
  }, [shown]);
  // Leaving a field to press the button starts a new reading. The press counts once that has gone well.
  const [isPressed, setPressed] = useState(false);
  const [isReading, isReadable] = [busy.value !== null, openSteps.value.Method && !trouble.value];
  useEffect(() => {
    if (!isPressed || isReading) return;
    setPressed(false);
    if (isReadable) goTo("Method");
  }, [isPressed, isReading, isReadable]);
  return (
    <>
      <h1>Check how your files were read</h1>
      <p ref={summary} class="headline" role="status" tabIndex={-1}>
        {headline()}
      </p>
      <Trouble />
      {shown?.answer.too_few_seats && <p class="notice">{shown.answer.too_few_seats}</p>}
      {shown?.answer.refusal && (
        <Refused refusal={shown.answer.refusal} onDecide={(decision) => void read(deciding(plan.value, decision))} />
      )}
      {shown && <Warnings notes={shown.notes} />}
      <Remedies />
      <Decisions onChange={read} />
      <MainSettings isForReading onChange={read} />
      {shown && shown.answer.tables.length > 0 && (
        <section>
          <h2>Your tables</h2>
          <p class="intro">Above each column is what it was taken for, and why. Change any that is wrong.</p>
          {shown.answer.tables.map((table, index) => (
            <TableCard key={index} table={table} ledger={shown.answer.ledger} sides={shown.sides} />
          ))}
        </section>
      )}
      {shown && <Lists reading={shown} />}
      <AllSettings />
      <ActionBar>
        <Onward isReady={isReadable} onClick={() => (busy.value ? setPressed(true) : goTo("Method"))}>
          This looks right
        </Onward>
      </ActionBar>
    </>
  );
}
