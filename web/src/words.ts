// Numbers and nouns in English.
export const grouped = (count: number) => count.toLocaleString("en");

export const capitalised = (text: string) => text.replace(/^./u, (first) => first.toUpperCase());

export const counted = (count: number, { one, many }: { one: string; many: string }) =>
  `${grouped(count)} ${count === 1 ? one : many}`;

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

export const ordinal = (rank: number) => `${rank}${ENDINGS[ORDINALS.select(rank)] ?? "th"}`;

/** A name without its case and accents, for searching. */
export const folded = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();
