// The Hasse diagram. The applied rotations always hold each other's predecessors, so they always
// give a super-stable matching.
const MOVERS_SHOWN = 200;

/** `rotation` and all that `neighbours` leads to from it. */
function reach(rotation, neighbours) {
  const reached = new Set([rotation]);
  for (const each of reached) for (const next of neighbours[each]) reached.add(next);
  return reached;
}

/** For each left agent whose partners differ between two sets of rotations, those lost and gained. */
function changes(rows, before, after) {
  const byAgent = new Map();
  const add = (agent, partner, rank, change) => {
    if (!byAgent.has(agent)) byAgent.set(agent, new Map());
    const partners = byAgent.get(agent);
    partners.set(partner, { partner, rank, change: change + (partners.get(partner)?.change ?? 0) });
  };
  rows.forEach((moves, rotation) => {
    const direction = after.has(rotation) - before.has(rotation);
    if (!direction) return;
    for (const [agent, from, fromRank, to, toRank] of moves) {
      add(agent, from, fromRank, -direction);
      add(agent, to, toRank, direction);
    }
  });
  const change = ([agent, partners]) => {
    const having = (sign) => [...partners.values()].filter((each) => each.change === sign);
    return { agent, lost: having(-1), gained: having(1) };
  };
  return [...byAgent].map(change).sort((one, other) => one.agent - other.agent);
}

function moveRow({ agent, lost, gained }) {
  const line = ({ partner, rank }) => element("div", {}, sides[1].names[partner], " ", element("small", {}, `(${ordinal(rank)})`));
  const cells = [lost, gained].map((partners) => element("td", {}, ...partners.map(line)));
  return element("tr", {}, element("td", {}, sides[0].names[agent]), ...cells);
}

/** The data is as alternatives.rs writes it. */
function startRotations({ start, predecessors, rows }) {
  const diagram = byId("diagram");
  const nodes = [...diagram.querySelectorAll(".rotation")];
  const successors = nodes.map(() => []);
  predecessors.forEach((earlier, later) => earlier.forEach((each) => successors[each].push(later)));
  let applied;

  function apply(rotations) {
    applied = new Set(rotations);
    nodes.forEach((node, rotation) => node.setAttribute("aria-checked", applied.has(rotation)));
    for (const arc of diagram.querySelectorAll("path")) arc.classList.toggle("applied", applied.has(Number(arc.dataset.later)));
    const movers = changes(rows, new Set(start), applied);
    const who = movers.length ? counted(movers.length, sides[0]) : "Nobody";
    const cut = movers.length > MOVERS_SHOWN ? ` The first ${MOVERS_SHOWN} are shown.` : "";
    byId("moved").textContent = `${applied.size} of ${nodes.length} applied. ${who} would move.${cut}`;
    byId("moves").hidden = !movers.length;
    byId("moves").tBodies[0].replaceChildren(...movers.slice(0, MOVERS_SHOWN).map(moveRow));
  }

  function toggle(rotation) {
    if (!applied.has(rotation)) return apply([...applied, ...reach(rotation, predecessors)]);
    const undone = reach(rotation, successors);
    apply([...applied].filter((each) => !undone.has(each)));
  }

  /** The diagram is one stop for Tab, and the arrow keys move within it. */
  function rove(rotation) {
    nodes.forEach((node, each) => node.setAttribute("tabindex", each === rotation ? 0 : -1));
  }

  nodes.forEach((node, rotation) => {
    node.setAttribute("role", "checkbox");
    node.addEventListener("click", () => {
      rove(rotation);
      toggle(rotation);
    });
    node.addEventListener("keydown", (event) => {
      const target = {
        ArrowLeft: Math.max(rotation - 1, 0),
        ArrowRight: Math.min(rotation + 1, nodes.length - 1),
        ArrowUp: predecessors[rotation][0] ?? rotation,
        ArrowDown: successors[rotation][0] ?? rotation,
        Home: 0,
        End: nodes.length - 1,
      }[event.key];
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.key === "Enter" || event.key === " ") toggle(rotation);
      else if (target === undefined) return;
      event.preventDefault();
      rove(target ?? rotation);
      nodes[target ?? rotation].focus();
    });
  });
  byId("apply-all").addEventListener("click", () => apply(nodes.keys()));
  byId("apply-none").addEventListener("click", () => apply([]));
  byId("apply-start").addEventListener("click", () => apply(start));
  diagram.scrollLeft = (diagram.scrollWidth - diagram.clientWidth) / 2;
  rove(0);
  apply(start);
}

const moves = embedded("moves-data");
if (moves) startRotations(moves);
