// The foot of each step: the way on, and the progress of any work, with its Cancel button.
import type { ComponentChildren } from "preact";

import { cancel } from "../engine/client.ts";
import { STEPS, goTo, step } from "../state/journey.ts";
import { busy } from "../state/work.ts";

function Progress() {
  const work = busy.value;
  return (
    <div class={work ? "progress working" : "progress"}>
      <p role="status">{work && `${work.title}…`}</p>
      {work && (
        <>
          {work.progress ? (
            <progress key="known" aria-label={work.progress.task} max={100} value={work.progress.percent} />
          ) : (
            <progress key="unknown" aria-label={work.title} />
          )}
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </>
      )}
    </div>
  );
}

export function ActionBar({ children }: { children?: ComponentChildren }) {
  const previous = STEPS[STEPS.indexOf(step.value) - 1];
  return (
    <div class="action-bar">
      {previous && (
        <button type="button" class="back" onClick={() => goTo(previous)}>
          Back
        </button>
      )}
      <Progress />
      {children}
    </div>
  );
}

/** Unlike a disabled button, this one keeps the keyboard's focus while it waits. */
export function Onward({
  isReady = true,
  onClick,
  children,
}: {
  isReady?: boolean;
  onClick: () => void;
  children: string;
}) {
  return (
    <button type="button" class="primary" aria-disabled={!isReady} onClick={isReady ? onClick : undefined}>
      {children}
    </button>
  );
}
