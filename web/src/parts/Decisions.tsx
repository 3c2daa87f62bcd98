import { useState } from "preact/hooks";

import { plan } from "../state/journey.ts";
import { type Plan, undoing } from "../state/plan.ts";
import { capitalised } from "../words.ts";

/** Everything that she has decided, each with a way to undo it. `isFolded` shows only the latest at first. */
export function Decisions({ isFolded = false, onChange }: { isFolded?: boolean; onChange: (plan: Plan) => unknown }) {
  const [isOpened, setOpened] = useState(false);
  const { decisions } = plan.value;
  if (decisions.length === 0) return null;
  const hidden = isFolded && !isOpened && decisions.length > 2 ? decisions.length - 1 : 0;
  return (
    <div class="decisions">
      <p id="decided" class="quiet">
        You decided
      </p>
      <ul aria-labelledby="decided">
        {hidden > 0 && (
          <li class="earlier">
            <button type="button" onClick={() => setOpened(true)}>
              Show {hidden} earlier decisions
            </button>
          </li>
        )}
        {decisions.slice(hidden).map((decision) => (
          <li key={decision.topic}>
            <span>{capitalised(decision.label)}</span>
            <button
              type="button"
              aria-label={`Undo: ${decision.label}`}
              onClick={() => onChange(undoing(plan.value, decision))}
            >
              Undo
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
