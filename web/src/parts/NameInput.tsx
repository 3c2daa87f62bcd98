import { useId, useMemo } from "preact/hooks";

import { folded } from "../words.ts";

/** A list of every name would stall the browser in a large market. */
const SUGGESTIONS = 50;

interface Props {
  label: string;
  names: string[];
  value: string;
  onInput: (value: string) => void;
}

/** A field for one of these names, which suggests those that match what is typed. */
export function NameInput({ label, names, value, onInput }: Props) {
  const list = useId();
  const isSearching = value !== "";
  const keys = useMemo(() => (isSearching ? names.map(folded) : []), [names, isSearching]);
  const query = folded(value);
  const matches = isSearching ? names.filter((_, index) => keys[index]?.includes(query)) : names;
  return (
    <label class="field">
      <span>{label}</span>
      <input
        required
        list={list}
        value={value}
        placeholder="Type or choose"
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <datalist id={list}>
        {matches.slice(0, SUGGESTIONS).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </label>
  );
}
