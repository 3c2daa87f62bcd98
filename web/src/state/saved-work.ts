// Her files and decisions as one file, to carry on another day.
import type { Setting } from "../engine/answers.ts";
import type { Upload } from "../engine/messages.ts";
import type { Decision, Plan } from "./plan.ts";

export const WORK_EXTENSION = ".superstable";
const VERSION = 1;

interface SavedFile {
  name: string;
  setting: string;
  base64: string;
}

const toBase64 = (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
const fromBase64 = (text: string) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));

export function packed({ files, decisions, method }: Plan): string {
  const saved = files.map(({ name, setting, bytes }): SavedFile => ({ name, setting, base64: toBase64(bytes) }));
  return JSON.stringify({ version: VERSION, decisions, method, files: saved });
}

type Fields = Partial<Record<string, unknown>>;

const hasTexts = (value: unknown, ...keys: string[]): value is Fields =>
  typeof value === "object" && value !== null && keys.every((key) => typeof (value as Fields)[key] === "string");
const isListOf = <Item>(value: unknown, isItem: (item: unknown) => item is Item): value is Item[] =>
  Array.isArray(value) && value.every(isItem);
const isSetting = (value: unknown): value is Setting => hasTexts(value, "name");
const isFile = (value: unknown): value is SavedFile => hasTexts(value, "name", "setting", "base64");
const isDecision = (value: unknown): value is Decision =>
  hasTexts(value, "topic", "label") && isListOf(value.settings, isSetting);

/** Throws unless the text is what `packed` writes. */
export function unpacked(text: string): Plan {
  const { version, decisions, method, files } = JSON.parse(text) as Fields;
  const isWhole = isListOf(decisions, isDecision) && isListOf(method, isSetting) && isListOf(files, isFile);
  if (version !== VERSION || !isWhole) throw new TypeError("not saved work");
  const upload = ({ name, setting, base64 }: SavedFile): Upload => ({
    name,
    setting,
    bytes: fromBase64(base64),
    isMadeHere: true,
  });
  return { decisions, method, files: files.map(upload) };
}
