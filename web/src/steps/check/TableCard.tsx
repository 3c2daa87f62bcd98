// The top of one of her tables, with a role above each column.
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

import type { Column, LedgerEntry, Part, Role, Sides, Table } from "../../engine/answers.ts";
import { plan, read } from "../../state/journey.ts";
import { deciding } from "../../state/plan.ts";
import { capitalised, counted, grouped, ordinal } from "../../words.ts";

const ROWS_SHOWN = 5;
/** A grid can have thousands of columns, so they are shown this many more at a time. */
const COLUMNS_AT_ONCE = 60;

const ROLES: Record<Role, string> = {
  name: "Name",
  label: "Name or title to show",
  choice: "A choice",
  list: "List of choices",
  value: "Rank or score",
  partner: "Partner",
  avoid: "Will not take",
  excluded: "Ruled out",
  fixed: "Already decided",
  capacity: "Seats",
  minimum: "Minimum",
  group: "Supervisor",
  "group-capacity": "Supervisor’s limit",
  members: "Supervisor’s places",
  priority: "Order of merit or priority",
  side: "Which side the row is on",
  ignored: "Not used",
};

function contents(part: Part, sides: Sides | null): string {
  const [left, right] = [sides?.left.many ?? "applicants", sides?.right.many ?? "places"];
  const parts = {
    left,
    right,
    both: `${left} and ${right}`,
    "left-capacities": `seats of the ${left}`,
    capacities: `seats of the ${right}`,
    groups: "supervisors’ limits",
    priorities: `more about the ${left}`,
    roll: `list of all the ${left}`,
  };
  return capitalised(parts[part]);
}

function RolePicker({ column, place }: { column: Column; place: string }) {
  const reasonId = useId();
  const name = column.heading ? `“${column.heading}”` : `Column ${column.number}`;
  const choose = (position: string) => {
    const option = column.options[Number(position)];
    if (!option) return;
    // Each change builds on those before it, so none replaces another.
    const topic = `role ${Date.now()} ${plan.value.decisions.length}`;
    void read(deciding(plan.value, { topic, label: `${name}: ${ROLES[option.role]}`, settings: option.settings }));
  };
  return (
    <>
      <select
        aria-describedby={reasonId}
        aria-label={`Role of ${name} in ${place}`}
        disabled={column.options.length === 0}
        value="present"
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="present">{column.choice ? `${ordinal(column.choice)} choice` : ROLES[column.role]}</option>
        {column.options.map(({ role }, position) => (
          <option key={role} value={position}>
            {ROLES[role]}
          </option>
        ))}
      </select>
      <p id={reasonId} class="reason">
        {capitalised(column.reason)}
      </p>
    </>
  );
}

export function TableCard({ table, ledger, sides }: { table: Table; ledger: LedgerEntry[]; sides: Sides | null }) {
  const [limit, setLimit] = useState(COLUMNS_AT_ONCE);
  const frame = useRef<HTMLDivElement>(null);
  // An export may open with many columns that play no part. If they hide the choices, the view starts past them.
  useLayoutEffect(() => {
    const [first, second = first] = frame.current?.querySelectorAll<HTMLElement>(".used") ?? [];
    const isHidden = second && frame.current && second.offsetLeft + second.offsetWidth > frame.current.clientWidth;
    if (isHidden) frame.current?.scrollTo({ left: first?.offsetLeft });
  }, []);
  const columns = table.columns.slice(0, limit);
  const place = table.sheet ? `${table.file}, sheet ${table.sheet}` : table.file;
  const ledgerName = table.sheet ? `${table.file}[${table.sheet}]` : table.file;
  const setAside = ledger.find((entry) => entry.table === ledgerName)?.rows_set_aside ?? [];
  const look = (column: Column) => (column.role === "ignored" ? "unused" : "used");
  return (
    <div class="card sheet">
      <div class="sheet-title">
        <h3>{contents(table.side, sides)}</h3>
        <p class="quiet">
          {place} · {counted(table.row_count, { one: "row", many: "rows" })}
          {setAside.length > 0 && ` · Set aside: ${setAside.map(({ text }) => text).join("; ")}`}
        </p>
        {table.columns.length > limit && (
          <button type="button" class="plain" onClick={() => setLimit(limit + COLUMNS_AT_ONCE)}>
            Show more of its {grouped(table.columns.length)} columns
          </button>
        )}
      </div>
      <div ref={frame} class="sideways" role="group" aria-label={`First rows of ${place}`} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map((column) => (
                <td key={column.number} class={look(column)}>
                  <RolePicker column={column} place={place} />
                </td>
              ))}
            </tr>
            <tr>
              {columns.map((column) => (
                <th key={column.number} scope="col" class={look(column)} title={column.heading}>
                  {column.heading || `Column ${column.number}`}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.slice(0, ROWS_SHOWN).map((row, number) => (
              <tr key={number}>
                {columns.map((column, position) => (
                  <td key={column.number} class={look(column)} title={row[position]}>
                    {row[position]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
