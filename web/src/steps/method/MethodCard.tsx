// One method: what it promises, and what it gives on this market.
import { useId } from "preact/hooks";

import type { MethodRow, Roster } from "../../engine/answers.ts";
import { counted, grouped, ordinal } from "../../words.ts";

/** Later choices share one shade. */
const RANKS_SHOWN = 3;

function shares({ profile, not_chosen, placed }: MethodRow, everyone: number) {
  const later = profile.slice(RANKS_SHOWN).reduce((sum, count) => sum + count, 0);
  return [
    ...profile
      .slice(0, RANKS_SHOWN)
      .map((count, rank) => ({ shade: String(rank), label: `${ordinal(rank + 1)} choice`, count })),
    { shade: "later", label: "Later choices", count: later },
    { shade: "unchosen", label: "A place they did not list", count: not_chosen },
    { shade: "unplaced", label: "Unplaced", count: everyone - placed },
  ].filter(({ count }) => count > 0);
}

interface Props {
  row: MethodRow;
  left: Roster;
  isChosen: boolean;
  onChoose: () => void;
}

export function MethodCard({ row, left, isChosen, onChoose }: Props) {
  const id = useId();
  const parts = shares(row, left.names.length);
  return (
    <div class="card method">
      <input
        id={id}
        type="radio"
        name="method"
        aria-describedby={`${id}-gives ${id}-promise`}
        checked={isChosen}
        onChange={onChoose}
      />
      <div>
        <label for={id}>
          {row.title} {row.default && <span class="tag">Recommended</span>}
        </label>
        <div id={`${id}-promise`}>
          <p class="promise">{row.promise}</p>
          {!!row.blocking_pairs && (
            <p class="caution">
              In {counted(row.blocking_pairs, { one: "case", many: "cases" })}, someone is kept from a place that has
              room, or that took someone ranked lower.
            </p>
          )}
        </div>
      </div>
      <div id={`${id}-gives`}>
        <p class="placed">
          <b>{grouped(row.placed)}</b> of {counted(left.names.length, left)} placed
        </p>
        <div class="spread" aria-hidden="true">
          {parts.map(({ shade, count }) => (
            <span key={shade} class={`shade-${shade}`} style={{ flexGrow: count }} />
          ))}
        </div>
        <ul class="key">
          {parts.map(({ shade, label, count }) => (
            <li key={shade} class={`shade-${shade}`}>
              {label} <b>{grouped(count)}</b>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
