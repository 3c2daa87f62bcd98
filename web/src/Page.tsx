// The frame around every step.
import { useEffect, useRef } from "preact/hooks";

import { STEPS, goTo, openSteps, step } from "./state/journey.ts";
import { Check } from "./steps/check/Check.tsx";
import { Files } from "./steps/files/Files.tsx";
import { Method } from "./steps/method/Method.tsx";
import { Result } from "./steps/result/Result.tsx";
import { Save } from "./steps/Save.tsx";

const VIEWS = { Files, Check, Method, Result, Save };

function Steps() {
  return (
    <nav class="steps" aria-label="Steps">
      <ol>
        {STEPS.map((name, index) => (
          <li key={name}>
            <button
              type="button"
              aria-current={name === step.value ? "step" : undefined}
              disabled={name !== step.value && !openSteps.value[name]}
              onClick={() => goTo(name)}
            >
              <span class="number" aria-hidden="true">
                {index + 1}
              </span>
              {name}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}

export function Page() {
  const current = step.value;
  const shown = useRef(current);
  // A screen reader starts each new step at its heading.
  useEffect(() => {
    if (shown.current === current) return;
    shown.current = current;
    document.title = `${current} · superstable`;
    scrollTo(0, 0);
    const heading = document.querySelector("h1");
    heading?.setAttribute("tabindex", "-1");
    heading?.focus({ preventScroll: true });
  }, [current]);
  const View = VIEWS[current];
  return (
    <>
      <header class="masthead">
        <p class="brand">superstable</p>
        <Steps />
      </header>
      <main>
        <View />
      </main>
    </>
  );
}
