// A control for one of the engine's settings.
import { useEffect, useId, useState } from "preact/hooks";

import type { Field } from "../engine/answers.ts";
import { plan } from "../state/journey.ts";
import { type Plan, accepted, deciding, setting, valueOf } from "../state/plan.ts";

interface Props {
  field: Field;
  /** What it says when nothing is set. */
  unset?: string;
  onChange: (plan: Plan) => unknown;
}

function parsed(kind: Field["kind"], text: string): unknown {
  if (text.trim() === "") return null;
  if (kind === "list") return text.split(",").map((word) => word.trim());
  if (kind === "switch") return true;
  return kind === "whole" || kind === "number" ? Number(text) : text;
}

export function SettingField({ field: { name, label, help, kind, words }, unset, onChange }: Props) {
  const id = useId();
  // Each correction of a name is added to the others, so its field is always ready for the next.
  const isAdded = name === "correct";
  const value = isAdded ? "" : [valueOf(plan.value, name) ?? []].flat().map(String).join(",");
  const choices = kind === "switch" ? [{ word: "true", label: "Yes" }] : words;
  const change = ({ currentTarget: control }: { currentTarget: HTMLInputElement | HTMLSelectElement }) => {
    if (!control.reportValidity()) return;
    const said = choices.find(({ word }) => word === control.value)?.label ?? (control.value || "default");
    const [given, phrase] = [parsed(kind, control.value), `${label}: ${said}`];
    if (!isAdded) onChange(setting(plan.value, name, given, phrase));
    else if (given) onChange(deciding(plan.value, accepted({ label: phrase, settings: [{ name, value: given }] })));
  };
  const shared = { id, "aria-describedby": `${id}-help`, onChange: change };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {choices.length > 0 ? (
        <select {...shared} value={value}>
          <option value="">{unset ?? (kind === "switch" ? "No" : "Default")}</option>
          {choices.map(({ word, label }) => (
            <option key={word} value={word}>
              {label}
            </option>
          ))}
        </select>
      ) : (
        <Typed {...shared} kind={kind} value={value} placeholder={unset} />
      )}
      <p id={`${id}-help`} class="quiet">
        {help}
      </p>
    </div>
  );
}

interface TypedProps {
  kind: Field["kind"];
  value: string;
  placeholder: string | undefined;
  onChange: (event: { currentTarget: HTMLInputElement }) => void;
}

/** Keeps what is being typed while the page redraws around it. */
function Typed({ kind, value, ...shared }: TypedProps) {
  const [draft, setDraft] = useState(value);
  useEffect(() => setDraft(value), [value]);
  const typing = {
    ...shared,
    value: draft,
    onInput: (event: { currentTarget: HTMLInputElement }) => setDraft(event.currentTarget.value),
  };
  if (kind === "whole") return <input {...typing} type="number" min={0} max={Number.MAX_SAFE_INTEGER} />;
  return kind === "number" ? <input {...typing} type="number" step="any" /> : <input {...typing} type="text" />;
}
