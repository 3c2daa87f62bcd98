// The parts of the engine's JSON that the page reads. crates/superstable-api defines the answers.

export interface Setting {
  name: string;
  value: unknown;
}

export interface Note {
  text: string;
  is_warning: boolean;
  remedy: { label: string; settings: Setting[] } | null;
}

/** One answer to a question. */
export interface Offer {
  label: string;
  settings: Setting[];
  outcome: string;
}

export interface Question {
  text: string;
  options: Offer[];
  own_answer: Correction | Order | null;
  problem: Fault | null;
}

/** What a text means: one of `names`, or a number if there are none. */
export interface Correction {
  kind: "correction";
  text: string;
  names: string[];
}

export interface Order {
  kind: "order";
  words: string[];
}

export interface Fault {
  file: string | null;
  line: number | null;
  column: number | null;
  message: string;
  help: string | null;
}

export interface Refusal {
  message: string;
  problems: Fault[];
  questions: Question[];
}

/** A setting that one control can hold. */
export interface Field {
  name: string;
  label: string;
  help: string;
  kind: "switch" | "whole" | "number" | "list" | "text";
  words: { word: string; label: string }[];
  is_for_reading: boolean;
}

export interface Roster {
  one: string;
  many: string;
  names: string[];
  seats: number[];
}

export interface Sides {
  left: Roster;
  right: Roster;
  supervisors: { name: string; limit: number }[];
}

export type Part = "left" | "right" | "both" | "left-capacities" | "capacities" | "groups" | "priorities" | "roll";

export type Role =
  | "name"
  | "label"
  | "choice"
  | "list"
  | "value"
  | "partner"
  | "avoid"
  | "excluded"
  | "fixed"
  | "capacity"
  | "minimum"
  | "group"
  | "group-capacity"
  | "members"
  | "priority"
  | "side"
  | "ignored";

export interface Column {
  number: number;
  heading: string;
  role: Role;
  choice: number | null;
  /** Why it has that role. It may be empty while a question is open. */
  reason: string;
  options: { role: Role; settings: Setting[] }[];
}

export interface Table {
  file: string;
  sheet: string | null;
  side: Part;
  row_count: number;
  columns: Column[];
  rows: string[][];
}

/** What became of one sheet's rows. */
export interface LedgerEntry {
  /** The file, followed by the sheet in brackets if it is a workbook. */
  table: string;
  rows_set_aside: { text: string }[];
}

export interface Example {
  side: "left" | "right";
  name: string;
  capacity: number;
  choices: string[][];
  ranks: number[];
  unreturned: string[];
  more: number;
}

export interface Reading {
  answer: {
    tables: Table[];
    ledger: LedgerEntry[];
    examples: Example[];
    summary: string | null;
    too_few_seats: string | null;
    relevant_settings: string[];
    refusal: Refusal | null;
  };
  notes: Note[];
  sides: Sides | null;
}

export interface MethodRow {
  name: string;
  title: string;
  promise: string;
  default: boolean;
  placed: number;
  profile: number[];
  not_chosen: number;
  blocking_pairs: number | null;
  settings: Setting[];
}

export interface Comparison {
  answer: { methods: MethodRow[]; unavailable: { title: string; why: string }[] };
  notes: Note[];
  why_none: string | null;
  /** The names of the settings that pick one method. */
  varied: string[];
}

export interface Allocation {
  answer: { pairs: [left: string, right: string][]; advice?: { text: string; settings: Setting[] }[] };
  notes: Note[];
  sides: Sides;
  is_found: boolean;
  /** For each pair, each side's rank of the other. */
  ranks: [number | null, number | null][];
  command: string;
}
