// Step 1: files, pasted cells or an example.
import { useEffect, useRef, useState } from "preact/hooks";

import { ActionBar, Onward } from "../../parts/ActionBar.tsx";
import { Trouble } from "../../parts/Trouble.tsx";
import { goTo, openSteps, plan } from "../../state/journey.ts";
import { addFiles, addPasted, hasOwnFiles } from "../../state/uploads.ts";
import { Examples } from "./Examples.tsx";
import { FileList } from "./FileList.tsx";
import { Template } from "./Template.tsx";

function PasteBox({ onDone }: { onDone: () => void }) {
  const cells = useRef<HTMLTextAreaElement>(null);
  useEffect(() => cells.current?.focus(), []);
  const add = () => {
    if (cells.current?.value.trim()) addPasted(cells.current.value);
    onDone();
  };
  return (
    <div class="paste">
      <label class="field">
        <span>Copy one table from your spreadsheet, with its headings, and paste it here</span>
        <textarea ref={cells} rows={6} wrap="off" spellcheck={false} />
      </label>
      <button type="button" class="primary" onClick={add}>
        Add these cells
      </button>
    </div>
  );
}

/** Pasting outside a field adds what was copied. */
function onPaste({ target, clipboardData }: ClipboardEvent) {
  if (!clipboardData || target instanceof HTMLTextAreaElement) return;
  // A spreadsheet copies a picture of the cells as well as their text.
  const text = clipboardData.getData("text/plain");
  if (text.trim().includes("\n")) addPasted(text);
  else void addFiles([...clipboardData.files]);
}

function DropZone() {
  const picker = useRef<HTMLInputElement>(null);
  const pasteButton = useRef<HTMLButtonElement>(null);
  const [isPasting, setPasting] = useState(false);
  const [isOver, setOver] = useState(false);
  const hasFiles = plan.value.files.length > 0;
  const pick = (input: HTMLInputElement) => {
    void addFiles([...(input.files ?? [])]);
    input.value = "";
  };
  const endPasting = () => {
    setPasting(false);
    pasteButton.current?.focus();
  };
  return (
    <div
      class={`drop-zone${isOver ? " over" : ""}${hasFiles ? " used" : ""}`}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={() => setOver(false)}
    >
      <h2>{hasFiles ? "Anything more?" : "Drop your files here"}</h2>
      <p class="quiet">
        Everyone’s choices, and a list of the places with their seats if you have one. Excel, CSV or a form’s export.
      </p>
      <p class="buttons">
        <button type="button" class={hasFiles || isPasting ? "" : "primary"} onClick={() => picker.current?.click()}>
          Choose files
        </button>
        <button ref={pasteButton} type="button" aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
          Paste cells
        </button>
      </p>
      <input ref={picker} type="file" multiple hidden onChange={(event) => pick(event.currentTarget)} />
      {isPasting && <PasteBox onDone={endPasting} />}
    </div>
  );
}

export function Files() {
  useEffect(() => {
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  }, []);
  return (
    <>
      <h1>From everyone’s choices to a fair allocation</h1>
      <p class="headline">
        Place pupils in workshops, students on projects, or anyone anywhere, with a reason for each person.
      </p>
      <p class="privacy">Your files stay on this computer. The page sends nothing, and works without the internet.</p>
      <Trouble />
      <FileList />
      <DropZone />
      {!hasOwnFiles() && (
        <>
          <Examples />
          <Template />
        </>
      )}
      {plan.value.files.length > 0 && (
        <ActionBar>
          <Onward isReady={openSteps.value.Check} onClick={() => goTo("Check")}>
            Continue
          </Onward>
        </ActionBar>
      )}
    </>
  );
}
