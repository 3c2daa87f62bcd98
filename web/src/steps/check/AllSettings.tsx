// Every setting for reading that the command has, under the names that messages use.
import { useState } from "preact/hooks";

import { SettingField } from "../../parts/SettingField.tsx";
import { fields, read, reading } from "../../state/journey.ts";
import { folded } from "../../words.ts";

export function AllSettings() {
  const [query, setQuery] = useState("");
  const sides = reading.value?.sides;
  const found = fields.value.filter(
    ({ is_for_reading, label, help }) => is_for_reading && folded(`${label} ${help}`).includes(folded(query)),
  );
  return (
    <details class="card more">
      <summary>All settings for reading</summary>
      <p class="intro">
        Few files need these. “Left” means the {sides?.left.many ?? "applicants"}, and “right” the{" "}
        {sides?.right.many ?? "places"}. An “agent” is one of either. Name a column by its heading or its number.
      </p>
      <input
        type="search"
        aria-label="Find a setting"
        placeholder="Find a setting"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <div class="fields">
        {found.map((field) => (
          <SettingField key={field.name} field={field} onChange={read} />
        ))}
      </div>
    </details>
  );
}
