// The answers to a question that its buttons do not cover.
import { useState } from "preact/hooks";

import type { Correction, Order } from "../engine/answers.ts";
import { type Decision, accepted } from "../state/plan.ts";
import { ordinal } from "../words.ts";
import { NameInput } from "./NameInput.tsx";

const NEVER = 0;

interface Props<Kind> {
  asked: Kind;
  onDecide: (decision: Decision) => void;
}

export function OwnCorrection({ asked: { text, names }, onDecide }: Props<Correction>) {
  const [meant, setMeant] = useState("");
  const submit = (event: Event) => {
    event.preventDefault();
    const settings = [{ name: "correct", value: `${text}=${meant.trim()}` }];
    if (meant.trim()) onDecide(accepted({ label: `“${text}” means “${meant.trim()}”`, settings }));
  };
  return (
    <form class="form-row own-answer" onSubmit={submit}>
      <NameInput label="Or it means" names={names} value={meant} onInput={setMeant} />
      <button type="submit">Use this</button>
    </form>
  );
}

export function OwnOrder({ asked: { words }, onDecide }: Props<Order>) {
  const [places, setPlaces] = useState(words.map((_, index) => index + 1));
  const placeOf = (word: string) => places[words.indexOf(word)] ?? NEVER;
  // The word that had the place takes the one that is left, so that no two share one.
  const move = (index: number, place: number) => {
    const free = words.map((_, at) => at + 1).find((each) => !places.includes(each)) ?? NEVER;
    const left = places[index] || free;
    setPlaces(places.map((own, at) => (at === index ? place : own === place && place !== NEVER ? left : own)));
  };
  const submit = (event: Event) => {
    event.preventDefault();
    const scale = words.filter((word) => placeOf(word) !== NEVER).sort((one, other) => placeOf(one) - placeOf(other));
    const never = words.filter((word) => placeOf(word) === NEVER);
    const label = `Best first: ${scale.join(", ")}${never.length > 0 ? `. Never: ${never.join(", ")}` : ""}`;
    const settings = [
      { name: "scale", value: scale },
      { name: "scale_unacceptable", value: never },
    ];
    onDecide(accepted({ label, settings }));
  };
  return (
    <details class="own-answer">
      <summary>Put them in another order</summary>
      <form class="form-row" onSubmit={submit}>
        {words.map((word, index) => (
          <label key={word} class="field">
            <span>{word}</span>
            <select value={places[index]} onChange={(event) => move(index, Number(event.currentTarget.value))}>
              {words.map((_, at) => (
                <option key={at} value={at + 1}>
                  {at === 0 ? "Best" : `${ordinal(at + 1)} best`}
                </option>
              ))}
              <option value={NEVER}>Never give them this</option>
            </select>
          </label>
        ))}
        <button type="submit">Use this order</button>
      </form>
    </details>
  );
}
