// Changes to the seats, and pairs that are decided by hand.
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";

import type { Sides } from "../engine/answers.ts";
import type { Decision } from "../state/plan.ts";
import { capitalised, counted, folded } from "../words.ts";
import { NameInput } from "./NameInput.tsx";

interface Props {
  sides: Sides;
  /** What the buttons say. */
  action: string;
  onDecide: (decision: Decision) => void;
}

/** The name as the files spell it, if just one is meant. The engine has the last word on any other. */
function spelled(names: string[], typed: string): string {
  const [only, another] = names.includes(typed) ? [typed] : names.filter((name) => folded(name) === folded(typed));
  return only !== undefined && another === undefined ? only : typed;
}

function Form(props: { legend: string; action: string; onSubmit: () => void; children: ComponentChildren }) {
  const [isDraft, setDraft] = useState(false);
  return (
    <form
      class={isDraft ? "draft" : undefined}
      onInput={(event) => setDraft([...event.currentTarget.querySelectorAll("input")].some(({ value }) => value))}
      onSubmit={(event) => {
        event.preventDefault();
        setDraft(false);
        props.onSubmit();
      }}
    >
      <fieldset>
        <legend>{props.legend}</legend>
        <div class="form-row">
          {props.children}
          <button type="submit">{props.action}</button>
        </div>
      </fieldset>
    </form>
  );
}

function Seats({ sides: { right, supervisors }, action, onDecide }: Props) {
  const [typed, setTyped] = useState("");
  const [seats, setSeats] = useState("");
  const names = useMemo(() => [...right.names, ...supervisors.map(({ name }) => name)], [right, supervisors]);
  const limitOf = (text: string) => supervisors.find(({ name }) => name === text)?.limit;
  const choose = (text: string) => {
    setTyped(text);
    const present = right.seats[right.names.indexOf(text)] ?? limitOf(text);
    if (present !== undefined) setSeats(String(present));
  };
  const submit = () => {
    const name = spelled(names, typed);
    const label =
      limitOf(name) === undefined
        ? `${name} has ${counted(Number(seats), { one: "seat", many: "seats" })}`
        : `${name} has a limit of ${seats}`;
    onDecide({ topic: `seats of ${name}`, label, settings: [{ name: "seats", value: [[name, seats]] }] });
  };
  const whose = capitalised(right.one) + (supervisors.length > 0 ? " or supervisor" : "");
  return (
    <Form legend="Change the seats" action={action} onSubmit={submit}>
      <NameInput label={whose} names={names} value={typed} onInput={choose} />
      <label class="field short">
        <span>Seats</span>
        <input required type="number" min={0} value={seats} onInput={(event) => setSeats(event.currentTarget.value)} />
      </label>
    </Form>
  );
}

function Pair({ sides: { left, right }, action, onDecide }: Props) {
  const [typedLeft, setLeft] = useState("");
  const [typedRight, setRight] = useState("");
  const [name, setName] = useState("fix");
  const submit = () => {
    const [one, other] = [spelled(left.names, typedLeft), spelled(right.names, typedRight)];
    // Someone with one seat has one fixed partner, so a second replaces the first.
    const isOnly = name === "fix" && left.seats[left.names.indexOf(one)] === 1;
    const label = `${one} ${name === "fix" ? "must" : "must not"} have ${other}`;
    onDecide({
      topic: JSON.stringify(isOnly ? [one] : [one, other]),
      label,
      settings: [{ name, value: [[one, other]] }],
    });
  };
  return (
    <Form legend="Decide a pair yourself" action={action} onSubmit={submit}>
      <NameInput label={capitalised(left.one)} names={left.names} value={typedLeft} onInput={setLeft} />
      <select aria-label="Rule" value={name} onChange={(event) => setName(event.currentTarget.value)}>
        <option value="fix">must have</option>
        <option value="forbid">must not have</option>
      </select>
      <NameInput label={capitalised(right.one)} names={right.names} value={typedRight} onInput={setRight} />
    </Form>
  );
}

/** What she has typed here and not yet applied. It must not be dropped when she goes on. */
export const drafts = () => [...document.querySelectorAll<HTMLFormElement>(".adjust .draft")];

/** Applies a draft, or shows her what it lacks and returns false. */
export function applyDraft(form: HTMLFormElement): boolean {
  form.closest("details")?.setAttribute("open", "");
  form.requestSubmit();
  return form.checkValidity();
}

export function Adjust(props: Props) {
  return (
    <div class="adjust">
      <Seats {...props} />
      <Pair {...props} />
    </div>
  );
}
