// Why the last job gave no answer.
import { useEffect, useRef } from "preact/hooks";

import { WORK_EXTENSION } from "../state/saved-work.ts";
import { type Trouble as Why, trouble } from "../state/work.ts";
import { Refused } from "./Refused.tsx";

function explanation(why: Exclude<Why, { kind: "refusal" }>): [heading: string, advice: string] {
  const kept = "Your files and settings are still here.";
  if (why.kind === "cancelled") return ["Cancelled", kept];
  if (why.kind === "unopened") {
    const advice = why.name.endsWith(WORK_EXTENSION)
      ? "It is damaged, or was saved by a later version of this page."
      : "If it is a folder, add the files in it.";
    return [`“${why.name}” could not be opened`, advice];
  }
  if (!why.isOutOfMemory)
    return ["Something went wrong in superstable", `The fault is ours, and not in your files. ${kept}`];
  return [
    "The browser ran out of memory",
    `${kept} Close other tabs, or use the superstable command, which can hold more.`,
  ];
}

function Explained({ why }: { why: Why }) {
  if (why.kind === "refusal") return <Refused refusal={why.refusal} onDecide={(decision) => why.retry?.(decision)} />;
  const [heading, advice] = explanation(why);
  return (
    <div class="card alert">
      <p>
        <b>{heading}.</b> {advice}
      </p>
      {why.kind === "crash" && !why.isOutOfMemory && <p class="quiet lines">{why.detail}</p>}
      {why.retry && (
        <button type="button" onClick={() => why.retry?.()}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Trouble() {
  const why = trouble.value;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (why) box.current?.focus();
  }, [why]);
  return (
    <div ref={box} class="trouble" role="alert" tabIndex={-1}>
      {why && <Explained why={why} />}
    </div>
  );
}
