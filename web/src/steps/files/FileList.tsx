import type { Upload } from "../../engine/messages.ts";
import { plan, setFiles } from "../../state/journey.ts";
import { counted, grouped } from "../../words.ts";

/** The settings that take a file. */
const USES = {
  market: "Choices, places or marks",
  capacities: "A table of seats",
  groups: "Supervisors’ limits",
  fixed: "Pairs already decided",
  left_capacities: "How many places each applicant takes",
  answers: "Answers that settle ties",
  weights: "A weight for each pair",
};

const FOR_SEVERAL = ["market", "answers"];

function Row({ file }: { file: Upload }) {
  const { files } = plan.value;
  const position = files.indexOf(file);
  const above = files[position - 1];
  const isTaken = (use: string) =>
    !FOR_SEVERAL.includes(use) && files.some((other) => other !== file && other.setting === use);
  return (
    <li>
      <p>
        <b>{file.name}</b> <span class="quiet">{grouped(Math.ceil(file.bytes.length / 1000))} kB</span>
      </p>
      <select
        aria-label={`What ${file.name} holds`}
        value={file.setting}
        onChange={(event) => setFiles(files.with(position, { ...file, setting: event.currentTarget.value }))}
      >
        {Object.entries(USES).map(([use, label]) => (
          <option key={use} value={use} disabled={isTaken(use)}>
            {label}
          </option>
        ))}
      </select>
      <button
        type="button"
        class="plain"
        aria-label={`Move up ${file.name}`}
        disabled={!above}
        onClick={() => above && setFiles(files.with(position - 1, file).with(position, above), true)}
      >
        Move up
      </button>
      <button
        type="button"
        class="plain"
        aria-label={`Remove ${file.name}`}
        onClick={() => setFiles(files.toSpliced(position, 1), file.setting === "market")}
      >
        Remove
      </button>
    </li>
  );
}

export function FileList() {
  const { files } = plan.value;
  return (
    <>
      <p class="unseen" role="status">
        {files.length > 0 && `${counted(files.length, { one: "file", many: "files" })} added.`}
      </p>
      {files.length > 0 && (
        <ul class="card file-list" aria-label="Your files">
          {files.map((file) => (
            <Row key={file.name} file={file} />
          ))}
        </ul>
      )}
    </>
  );
}
