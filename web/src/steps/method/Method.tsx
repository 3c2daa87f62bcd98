// Step 3: the methods side by side.
import type { Comparison, MethodRow, Roster } from "../../engine/answers.ts";
import { ActionBar, Onward } from "../../parts/ActionBar.tsx";
import { Adjust, applyDraft, drafts } from "../../parts/Adjust.tsx";
import { Decisions } from "../../parts/Decisions.tsx";
import { MainSettings } from "../../parts/MainSettings.tsx";
import { Remedies } from "../../parts/Remedies.tsx";
import { SettingField } from "../../parts/SettingField.tsx";
import { Trouble } from "../../parts/Trouble.tsx";
import { Warnings } from "../../parts/Warnings.tsx";
import { allocate, compare, comparison, fields, plan, reading } from "../../state/journey.ts";
import { type Decision, deciding, hasSameInput, isSame } from "../../state/plan.ts";
import { trouble } from "../../state/work.ts";
import { MethodCard } from "./MethodCard.tsx";

function Methods({ shown, left }: { shown: Comparison; left: Roster }) {
  const { decisions, method } = plan.value;
  // A setting such as the stability, given by hand, overrules the chosen row until she chooses again.
  const overrules = ({ settings }: Decision) => settings.some(({ name }) => shown.varied.includes(name));
  const isOverruled = decisions.some(overrules);
  const choose = (row: MethodRow) => {
    plan.value = { ...plan.value, method: row.settings };
    if (isOverruled) void compare({ ...plan.value, decisions: decisions.filter((each) => !overrules(each)) });
  };
  if (shown.why_none) return <p class="card alert">{shown.why_none}</p>;
  return (
    <>
      <div class="methods" role="radiogroup" aria-label="Method">
        {shown.answer.methods.map((row) => (
          <MethodCard
            key={row.name}
            row={row}
            left={left}
            isChosen={!isOverruled && isSame(row.settings, method)}
            onChoose={() => choose(row)}
          />
        ))}
      </div>
      {isOverruled && <p class="notice">A setting that you decided, below, makes the method your own.</p>}
      {shown.answer.unavailable.map(({ title, why }) => (
        <p key={title} class="quiet aside">
          <b>{title}</b> is not possible here. {why}
        </p>
      ))}
    </>
  );
}

function allocateWithDrafts() {
  if (drafts().every(applyDraft)) void allocate(plan.value);
}

export function Method() {
  const [shown, sides] = [comparison.value, reading.value?.sides];
  if (!sides) return null;
  const isCurrent = shown !== null && hasSameInput(shown.plan, plan.value);
  const isAsking = trouble.value?.kind === "refusal" && trouble.value.refusal.questions.length > 0;
  const headline = isCurrent
    ? `Each method has been tried on your ${sides.left.many}. If you are unsure, keep the first.`
    : "You can wait to see what each method gives, or allocate now.";
  return (
    <>
      <h1>Choose how to allocate</h1>
      <p class="headline" role="status">
        {isAsking ? "First, one thing must be decided." : headline}
      </p>
      <Trouble />
      <Remedies />
      {shown && (
        <div class={isCurrent ? "" : "outdated"} inert={!isCurrent}>
          <Warnings notes={shown.notes} />
          <Methods shown={shown} left={sides.left} />
        </div>
      )}
      <Decisions isFolded onChange={compare} />
      <MainSettings isForReading={false} onChange={compare} />
      <details class="card more" onToggle={(event) => event.currentTarget.scrollIntoView({ block: "nearest" })}>
        <summary>Change the seats, or decide a pair in advance</summary>
        <Adjust sides={sides} action="Apply" onDecide={(decision) => void compare(deciding(plan.value, decision))} />
      </details>
      <details class="card more">
        <summary>All settings for allocating</summary>
        <div class="fields">
          {fields.value
            .filter((field) => !field.is_for_reading)
            .map((field) => (
              <SettingField key={field.name} field={field} onChange={compare} />
            ))}
        </div>
      </details>
      <ActionBar>
        <Onward isReady={!isAsking} onClick={allocateWithDrafts}>
          Allocate
        </Onward>
      </ActionBar>
    </>
  );
}
