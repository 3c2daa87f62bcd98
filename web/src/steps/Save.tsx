// Step 5: the files to keep, and the command that makes the same allocation.
import { useRef, useState } from "preact/hooks";

import type { Format } from "../engine/messages.ts";
import { ActionBar } from "../parts/ActionBar.tsx";
import { Trouble } from "../parts/Trouble.tsx";
import { type Result, result } from "../state/journey.ts";
import { inputs } from "../state/plan.ts";
import { WORK_EXTENSION, packed } from "../state/saved-work.ts";
import { download } from "../state/uploads.ts";
import { attempt } from "../state/work.ts";

interface Output {
  format: Format;
  /** Which sheet of the workbook a CSV file holds. */
  table?: string;
  file: string;
  title: string;
  action: string;
  about: string;
}

const OUTPUTS: Output[] = [
  {
    format: "xlsx",
    file: "allocation.xlsx",
    title: "Workbook",
    action: "Save the workbook",
    about: "Everything, for Excel or Google Sheets: everyone’s place, lists to put up, and the reasons.",
  },
  {
    format: "csv",
    table: "mail-merge",
    file: "mail-merge.csv",
    title: "Mail merge",
    action: "Save the mail merge",
    about:
      "A row for each person, with your own columns, such as their email, and a message in English. Send that, or write your own around the other columns.",
  },
  {
    format: "html",
    file: "report.html",
    title: "Report",
    action: "Save the report",
    about: "The result as you saw it, to print or to send to a colleague.",
  },
  {
    format: "csv",
    file: "allocation.csv",
    title: "Plain table",
    action: "Save the CSV",
    about: "Only who got what, for another system.",
  },
];

function Command({ result: { command, plan } }: { result: Result }) {
  const text = useRef<HTMLPreElement>(null);
  const [said, say] = useState("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(command);
      say("Copied.");
    } catch {
      if (text.current) getSelection()?.selectAllChildren(text.current);
      say("It is selected: copy it with your keyboard.");
    }
  };
  return (
    <section>
      <h2>To carry on another day</h2>
      <p class="intro">One file holds your files and everything that you decided. Drop it on this page to go on.</p>
      <p class="buttons">
        <button type="button" onClick={() => download(`allocation${WORK_EXTENSION}`, packed(plan))}>
          Save your work
        </button>
      </p>
      <h2 class="again">To have it checked</h2>
      <p class="intro">
        The same files and settings give the same allocation. This command records every setting, and anyone with
        superstable installed can run it to check the result.
      </p>
      <pre ref={text} class="command">
        {command}
      </pre>
      <p class="buttons">
        <button type="button" onClick={() => void copy()}>
          Copy the command
        </button>
        {plan.files
          .filter((file) => file.isMadeHere)
          .map(({ name, bytes }) => (
            <button key={name} type="button" onClick={() => download(name, bytes)}>
              Save {name}
            </button>
          ))}
        <span class="quiet" role="status">
          {said}
        </span>
      </p>
    </section>
  );
}

export function Save() {
  const [title, setTitle] = useState("");
  const [saved, setSaved] = useState<string[]>([]);
  const shown = result.value;
  if (!shown) return null;
  const save = async (output: Output) => {
    const { format, file, table = "allocation" } = output;
    const job = { task: "write", format, table, title: title.trim(), ...inputs(shown.plan) } as const;
    const bytes = await attempt(`Writing ${file}`, job, () => void save(output));
    if (!bytes) return;
    download(file, bytes);
    setSaved((files) => [...files, file]);
  };
  return (
    <>
      <h1>Save the allocation</h1>
      <p class="headline">Only what you save is kept once you close this page.</p>
      <Trouble />
      <div class="outputs">
        {OUTPUTS.map((output) => (
          <div key={output.file} class="card">
            <h2>{output.title}</h2>
            <p class="quiet">{output.about}</p>
            {output.format === "html" && (
              <label class="field">
                <span>Its title, if you want one</span>
                <input value={title} onInput={(event) => setTitle(event.currentTarget.value)} />
              </label>
            )}
            <p class="saved" role="status">
              {saved.includes(output.file) && `Look for ${output.file} in your downloads.`}
            </p>
            <button type="button" class={output.format === "xlsx" ? "primary" : ""} onClick={() => void save(output)}>
              {output.action}
            </button>
          </div>
        ))}
      </div>
      <p class="notice">
        These files hold everyone’s name and outcome, and the reasons reveal their choices. Send them only to those who
        may see all that. Each message names nobody else.
      </p>
      <Command result={shown} />
      <ActionBar />
    </>
  );
}
