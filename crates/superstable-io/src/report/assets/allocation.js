// The searchable allocation. Only one page of rows is ever in the document.
const PAGE_ROWS = 15;
const PARTNERS_IN_ROW = 4;
const PARTNERS_IN_DETAIL = 500;
/** What a rank of 0 means. */
const NOT_CHOSEN = "Not chosen";

const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** Those of `agents` that match: by their whole name, then by part of it, then by a partner's. */
function search(side, other, agents, text) {
  const query = folded(text);
  if (!query) return agents;
  const [own, others] = [side, other].map((each) => {
    each.keys ??= each.names.map(folded);
    // "student 12" is how sentences spell the name "12".
    const word = `${folded(each.heading)} `;
    const bare = query.startsWith(word) ? query.slice(word.length) : query;
    return each.keys.map((key, agent) => {
      if (key === (each.prefixed[agent] ? bare : query)) return "whole";
      return key.includes(query) ? "part" : null;
    });
  });
  const hasPartner = (agent) => side.held[agent].some((partner, at) => at % 2 === 0 && others[partner]);
  return [
    agents.filter((agent) => own[agent] === "whole"),
    agents.filter((agent) => own[agent] === "part"),
    agents.filter((agent) => !own[agent] && hasPartner(agent)),
  ].flat();
}

function rankedList(heading, rows, omitted, advice) {
  if (!rows.length) return [];
  const items = rows.flatMap(([rank, text], row) => {
    const term = rank === rows[row - 1]?.[0] ? [] : [element("dt", {}, rank ? `${ordinal(rank)} choice` : NOT_CHOSEN)];
    return [...term, element("dd", {}, text)];
  });
  const rest = omitted > 0 ? [element("p", { className: "quiet" }, `And ${grouped(omitted)} more. `, ...advice)] : [];
  return [element("h3", {}, heading), element("dl", {}, ...items), ...rest];
}

function reasonsRow(side, other, agent) {
  const held = runs(side.held[agent], 2).map(([partner, rank]) => [rank, spoken(other, partner)]);
  const missed = runs(side.missed[agent], 3).map(([partner, rank, kind]) => {
    const fill = (_, slot) => (slot === "agent" ? spoken(side, agent) : spoken(other, partner));
    const sentence = side.sentences[kind].replace(/\x01(agent|partner)/g, fill);
    // A sentence opens with the partner. Only the side's word gets a capital, never a name.
    return [rank, other.prefixed[partner] ? sentence.replace(/^./u, (first) => first.toUpperCase()) : sentence];
  });
  const command = [element("code", {}, "superstable explain --agent"), " lists them all."];
  const cell = element(
    "td",
    { colSpan: 3 },
    ...rankedList("Got", held.slice(0, PARTNERS_IN_DETAIL), held.length - PARTNERS_IN_DETAIL, []),
    ...rankedList("Did not get", missed, side.omitted[agent], command),
  );
  if (!missed.length) cell.append(element("p", {}, side.remarks[agent] ?? "Nothing else on their list is as good."));
  const message = side.messages[agent];
  if (message) cell.append(element("h3", {}, "What you can send them"), element("p", { className: "message" }, message));
  return element("tr", { className: "reasons" }, cell);
}

function personRow(side, other, agent) {
  const isLeft = side === sides[0];
  const count = side.held[agent].length / 2;
  const shown = runs(side.held[agent].slice(0, 2 * PARTNERS_IN_ROW), 2);
  const more = count > shown.length ? ` and ${grouped(count - shown.length)} more` : "";
  const partners = shown.map(([partner]) => other.names[partner]).join("; ") + more;
  const ranks = shown.map(([, rank]) => (rank ? ordinal(rank) : NOT_CHOSEN)).join("; ") + (more && "; …");
  const button = element("button", { type: "button", ariaExpanded: "false" }, side.names[agent]);
  const row = element(
    "tr",
    { className: "person" },
    element("td", {}, button),
    count ? element("td", {}, partners) : element("td", { className: "none" }, isLeft ? "Unplaced" : "Unfilled"),
    element("td", {}, isLeft ? ranks : `${grouped(count)} of ${grouped(side.capacities[agent])}`),
  );
  row.addEventListener("click", () => {
    const isOpen = row.classList.toggle("open");
    button.setAttribute("aria-expanded", isOpen);
    if (isOpen) row.after(reasonsRow(side, other, agent));
    else row.nextSibling.remove();
  });
  return row;
}

function startAllocation() {
  const [left, right] = sides;
  const everyone = (side) => [...side.names.keys()];
  const views = {
    left: { side: left, other: right, agents: everyone(left), last: "Choice" },
    right: { side: right, other: left, agents: everyone(right), last: "Seats" },
    unplaced: { side: left, other: right, agents: everyone(left).filter((agent) => !left.held[agent].length), last: "Choice" },
  };
  const table = byId("people");
  const switches = document.querySelectorAll("[data-view]");
  let view, found, first;

  function showPage(start) {
    first = start;
    const page = found.slice(first, first + PAGE_ROWS);
    table.tBodies[0].replaceChildren(...page.map((agent) => personRow(view.side, view.other, agent)));
    const isPaged = found.length > PAGE_ROWS;
    const range = isPaged ? `${grouped(first + 1)}–${grouped(first + page.length)} of ` : "";
    byId("range").textContent = found.length ? range + counted(found.length, view.side) : "Nobody matches.";
    byId("pager").hidden = !isPaged;
    // Unlike a disabled button, these keep the keyboard's focus at either end.
    byId("previous").setAttribute("aria-disabled", first === 0);
    byId("next").setAttribute("aria-disabled", first + PAGE_ROWS >= found.length);
  }

  function showResults() {
    found = search(view.side, view.other, view.agents, byId("search").value);
    showPage(0);
  }

  function showView(name) {
    view = views[name];
    for (const button of switches) button.setAttribute("aria-pressed", button.dataset.view === name);
    const headings = [view.side.one, name === "right" ? view.other.many : view.other.one, view.last];
    table.tHead.replaceChildren(element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text))));
    showResults();
  }

  function showUnplaced(agent) {
    byId("search").value = "";
    showView("unplaced");
    const position = Math.max(found.indexOf(agent), 0);
    showPage(position - (position % PAGE_ROWS));
    const button = table.tBodies[0].rows[position - first].querySelector("button");
    if (agent !== null) button.click();
    button.focus({ preventScroll: true });
    button.scrollIntoView({ block: "center" });
  }

  for (const button of switches) button.addEventListener("click", () => showView(button.dataset.view));
  for (const button of document.querySelectorAll("[data-unplaced]")) {
    const agent = button.dataset.unplaced;
    button.addEventListener("click", () => showUnplaced(agent ? Number(agent) : null));
  }
  byId("search").addEventListener("input", showResults);
  byId("previous").addEventListener("click", () => first > 0 && showPage(first - PAGE_ROWS));
  byId("next").addEventListener("click", () => first + PAGE_ROWS < found.length && showPage(first + PAGE_ROWS));
  showView("left");
}

if (sides) startAllocation();
