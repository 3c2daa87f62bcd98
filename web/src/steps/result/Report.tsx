// The report that the engine wrote, shown in place, with the page's own controls below its headline.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import startReport from "virtual:report-script";

export function Report({ html, children }: { html: string; children: ComponentChildren }) {
  const top = useRef<HTMLDivElement>(null);
  const rest = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The engine escaped every name. Scripts that are parsed this way never run, and the policy would stop them too.
    const parsed = document.createElement("div");
    parsed.innerHTML = html;
    const parts = (selector: string) => parsed.querySelectorAll(selector);
    top.current?.replaceChildren(...parts(":scope > header > *"));
    rest.current?.replaceChildren(...parts(":scope > nav, :scope > main > *, script[type='application/json']"));
    const leaving = new AbortController();
    startReport((type, listener) => addEventListener(type, listener, { signal: leaving.signal }));
    return () => leaving.abort();
  }, [html]);
  return (
    <>
      <div ref={top} />
      {children}
      <div ref={rest} class="report" />
    </>
  );
}
