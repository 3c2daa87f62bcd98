// A few people's lists spelled out, to compare with what they wrote.
import type { Example, Reading } from "../../engine/answers.ts";
import { counted, grouped, ordinal } from "../../words.ts";

function List({ example: { name, capacity, choices, ranks, unreturned, more, side } }: { example: Example }) {
  return (
    <li class="card">
      <h3>{name}</h3>
      {(side === "right" || capacity !== 1) && <p class="quiet">{counted(capacity, { one: "seat", many: "seats" })}</p>}
      {choices.length === 0 ? (
        <p class="quiet">{side === "left" ? "Lists nobody" : "Ranks nobody"}</p>
      ) : (
        <dl>
          {choices.map((tie, position) => (
            <div key={position}>
              <dt>{ordinal(ranks[position] ?? position + 1)}</dt>
              <dd>{tie.join(" = ")}</dd>
            </div>
          ))}
        </dl>
      )}
      {more > 0 && <p class="quiet">and {grouped(more)} more</p>}
      {unreturned.length > 0 && <p class="quiet">Also listed, but not listed in return: {unreturned.join(", ")}</p>}
    </li>
  );
}

export function Lists({ reading: { answer, notes } }: { reading: Reading }) {
  const remarks = notes.filter((note) => !note.is_warning && !note.remedy);
  const examples = answer.examples.filter(({ side, choices }) => side === "left" || choices.length > 0);
  if (examples.length + remarks.length === 0) return null;
  return (
    <section>
      <h2>What we understood</h2>
      {examples.length > 0 && (
        <>
          <p class="intro">Compare these few with what they wrote.</p>
          <ul class="lists">
            {examples.map((example) => (
              <List key={`${example.side} ${example.name}`} example={example} />
            ))}
          </ul>
        </>
      )}
      <ul class="sentences remarks">
        {remarks.map(({ text }) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </section>
  );
}
