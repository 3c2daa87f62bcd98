// Helpers, and printing. Names reach the page only as text nodes.
const byId = (id) => document.getElementById(id);
const embedded = (id) => JSON.parse(byId(id)?.textContent ?? "null");

/** The two sides, as people.rs writes them, or null if there is no allocation. */
const sides = embedded("people-data");

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Cuts a flat list into rows of `length`. */
function runs(flat, length) {
  return Array.from({ length: flat.length / length }, (_, row) => flat.slice(row * length, (row + 1) * length));
}

const grouped = (count) => count.toLocaleString("en");
const counted = (count, side) => `${grouped(count)} ${count === 1 ? side.one : side.many}`;

const ordinalRules = new Intl.PluralRules("en", { type: "ordinal" });
const ordinal = (rank) => rank + ({ one: "st", two: "nd", few: "rd" }[ordinalRules.select(rank)] ?? "th");

/** A name for a sentence, where a bare number needs its side's word. */
const spoken = (side, agent) => (side.prefixed[agent] ? `${side.heading} ` : "") + side.names[agent];

let openedForPrint = [];

addEventListener("beforeprint", () => {
  // This markup was escaped when the page was written.
  if (sides && !byId("printed").firstChild) byId("printed").innerHTML = byId("every-row").textContent;
  openedForPrint = [...document.querySelectorAll("#ties details:not([open])")];
  for (const details of openedForPrint) details.open = true;
});

addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
