// Everyday words for the settings that are offered up front. The engine says which matter to a market.
import type { Field, Setting, Sides } from "../engine/answers.ts";
import { capitalised } from "../words.ts";

/** `unset` is what the control says when nothing is set. */
export type PlainField = Field & { unset: string };

export function plainFields({ left, right }: Sides): PlainField[] {
  const reading = { kind: "whole", words: [], is_for_reading: true } satisfies Partial<Field>;
  return [
    {
      ...reading,
      name: "right_capacity",
      label: `Seats in each ${right.one}`,
      unset: "1",
      help: "If they differ, add a file that lists them, or change a few at the next step.",
    },
    {
      ...reading,
      name: "group_capacity",
      label: "Each supervisor’s limit",
      unset: "No limit",
      help: `The most ${left.many} across all of their ${right.many}. If the limits differ, add a file that lists them.`,
    },
    {
      ...reading,
      name: "left_unlisted",
      label: `${capitalised(right.many)} that someone did not list`,
      kind: "text",
      unset: "Never give them one",
      words: [{ word: "last", label: "Unlisted places as a last resort" }],
      help: "A last resort places more people. The result marks who got one.",
    },
    {
      ...reading,
      name: "right_unlisted",
      label: `${capitalised(left.many)} whom the ${right.many} did not list`,
      kind: "text",
      unset: "Never place them there",
      words: [{ word: "last", label: "Unlisted applicants as a last resort" }],
      help: `Choose the last resort if the ${right.many} named only their favourites.`,
    },
    {
      ...reading,
      name: "left_capacity",
      label: `${capitalised(right.many)} for each ${left.one}`,
      unset: "1",
      help: "There are seats enough for everyone to take more than one.",
    },
    {
      ...reading,
      name: "sides",
      label: "What to call the two sides",
      kind: "list",
      unset: "student, project",
      help: "One word for each, with a comma between. The result uses them.",
    },
    {
      name: "minimums",
      label: `If a ${right.one} falls short of its minimum`,
      kind: "text",
      is_for_reading: false,
      unset: "Ask me",
      words: [
        { word: "require", label: "Move people to fill it" },
        { word: "close", label: "Close it" },
        { word: "ignore", label: "Let it run short" },
      ],
      help: "This matters only if too few would go there.",
    },
    {
      name: "seed",
      label: "Number for the draw (the seed)",
      kind: "whole",
      words: [],
      is_for_reading: false,
      unset: "0",
      help: "It settles ties by chance. For a fair draw, pick it before you see who gets what.",
    },
  ];
}

/** These settings in a few words. */
export function described(settings: Setting[], fields: Field[]): string {
  const phrases = settings.map(({ name, value }) => {
    const field = fields.find((each) => each.name === name);
    return `${field?.label ?? name}: ${field?.words.find(({ word }) => word === value)?.label ?? String(value)}`;
  });
  return phrases.join("; ");
}
