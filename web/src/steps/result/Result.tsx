// Step 4: the report, with ways to change something and run again.
import { ActionBar, Onward } from "../../parts/ActionBar.tsx";
import { Adjust, applyDraft, drafts } from "../../parts/Adjust.tsx";
import { Decisions } from "../../parts/Decisions.tsx";
import { Trouble } from "../../parts/Trouble.tsx";
import { Warnings } from "../../parts/Warnings.tsx";
import { type Result as Shown, allocate, earlier, fields, goTo, openSteps, plan, result } from "../../state/journey.ts";
import { described, plainFields } from "../../state/plain-settings.ts";
import { type Decision, accepted, deciding } from "../../state/plan.ts";
import { busy } from "../../state/work.ts";
import { Moved } from "./Moved.tsx";
import { Report } from "./Report.tsx";

const runAgain = (decision: Decision) => void allocate(deciding(plan.value, decision));

/** A change that is typed but not yet run is run first, so that she sees its result before she saves. */
function goOn() {
  const [draft] = drafts();
  if (draft) applyDraft(draft);
  else goTo("Save");
}

function Advice({ result: { answer, sides } }: { result: Shown }) {
  if (!answer.advice) return null;
  const known = [...plainFields(sides), ...fields.value];
  return (
    <ul class="card advice" aria-label="Ways to place more">
      {answer.advice.map(({ text, settings }) => (
        <li key={text}>
          <p>{text}</p>
          <button type="button" onClick={() => runAgain(accepted({ label: described(settings, known), settings }))}>
            Try that
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Result() {
  const shown = result.value;
  if (!shown) return null;
  return (
    <>
      <Report html={shown.report}>
        <div class="controls">
          <Warnings notes={shown.notes} />
          <Advice result={shown} />
          <details class="card more">
            <summary>Change the seats or decide a pair, and run again</summary>
            <Adjust sides={shown.sides} action="Run again" onDecide={runAgain} />
          </details>
          <Trouble />
          {earlier.value && shown.is_found && <Moved before={earlier.value} after={shown} />}
          <Decisions isFolded onChange={allocate} />
        </div>
      </Report>
      <ActionBar>
        <Onward isReady={openSteps.value.Save && !busy.value} onClick={goOn}>
          Save…
        </Onward>
      </ActionBar>
    </>
  );
}
