import type { Note } from "../engine/answers.ts";
import { capitalised } from "../words.ts";

/** The warnings among these notes, but for those that `Remedies` shows. */
export function Warnings({ notes }: { notes: Note[] }) {
  const warnings = notes.filter((note) => note.is_warning && !note.remedy);
  if (warnings.length === 0) return null;
  return (
    <ul class="warnings" aria-label="Warnings">
      {warnings.map(({ text }) => (
        <li key={text}>{capitalised(text)}</li>
      ))}
    </ul>
  );
}
