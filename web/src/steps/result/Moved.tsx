// Who has a different place than in the allocation before.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";

import type { Result } from "../../state/journey.ts";
import { capitalised, counted, grouped, ordinal } from "../../words.ts";

const FIRST_ROWS = 8;
const MORE_ROWS = 200;

type Places = { partner: string; rank: number | null }[];

function placesByName({ answer, ranks }: Result): Map<string, Places> {
  const places = new Map<string, Places>();
  answer.pairs.forEach(([name, partner], position) => {
    places.set(name, [...(places.get(name) ?? []), { partner, rank: ranks[position]?.[0] ?? null }]);
  });
  return places;
}

function movers(before: Result, after: Result) {
  const [had, has] = [placesByName(before), placesByName(after)];
  const partners = (places: Places) => JSON.stringify(places.map(({ partner }) => partner).sort());
  return [...new Set([...after.sides.left.names, ...had.keys()])]
    .map((name) => ({ name, from: had.get(name) ?? [], to: has.get(name) ?? [] }))
    .filter(({ from, to }) => partners(from) !== partners(to));
}

function Cell({ places }: { places: Places }) {
  return (
    <td>
      {places.length === 0 && <span class="none">Unplaced</span>}
      {places.map(({ partner, rank }) => (
        <div key={partner}>
          {partner} {rank !== null && <small class="quiet">({ordinal(rank)})</small>}
        </div>
      ))}
    </td>
  );
}

export function Moved({ before, after }: { before: Result; after: Result }) {
  const rows = useMemo(() => movers(before, after), [before, after]);
  const [limit, setLimit] = useState(FIRST_ROWS);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [after]);
  const { left } = after.sides;
  return (
    <div class="card moved">
      <h2 ref={heading} tabIndex={-1}>
        {rows.length > 0 ? counted(rows.length, left) : "Nobody"} moved since the last run
      </h2>
      {rows.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>{capitalised(left.one)}</th>
              <th>From</th>
              <th>To</th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, limit).map(({ name, from, to }) => (
              <tr key={name}>
                <td>{name}</td>
                <Cell places={from} />
                <Cell places={to} />
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rows.length > limit && (
        <button type="button" class="plain" onClick={() => setLimit(limit + MORE_ROWS)}>
          Show {grouped(Math.min(MORE_ROWS, rows.length - limit))} more
        </button>
      )}
    </div>
  );
}
