import { plan } from "../state/journey.ts";
import { type Plan, undoing } from "../state/plan.ts";
import { capitalised } from "../words.ts";

/** Everything that she has decided, each with a way to undo it. */
export function Decisions({ onChange }: { onChange: (plan: Plan) => unknown }) {
  if (plan.value.decisions.length === 0) return null;
  return (
    <div class="decisions">
      <p id="decided" class="quiet">
        You decided
      </p>
      <ul aria-labelledby="decided">
        {plan.value.decisions.map((decision) => (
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
