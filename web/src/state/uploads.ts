// Files coming in, and going out.
import type { Upload } from "../engine/messages.ts";
import { goTo, plan, setFiles } from "./journey.ts";
import type { Plan } from "./plan.ts";
import { WORK_EXTENSION, unpacked } from "./saved-work.ts";
import { trouble } from "./work.ts";

export const textFile = (name: string, text: string): Upload => ({
  name,
  bytes: new TextEncoder().encode(text),
  setting: "market",
  isMadeHere: true,
});

/** A file takes the place of one with its name, so that a corrected file can simply be added again. */
function add(file: Upload) {
  const { files } = plan.value;
  const old = files.find(({ name }) => name === file.name);
  setFiles(old ? files.with(files.indexOf(old), { ...file, setting: old.setting }) : [...files, file]);
}

function resume(saved: Plan) {
  setFiles(saved.files, true);
  plan.value = saved;
  goTo("Check");
}

export async function addFiles(files: File[]) {
  // Her own files are not to be mixed with an example's.
  if (files.length > 0) leaveExample();
  let unopened: string | undefined;
  for (const file of files) {
    try {
      if (file.name.endsWith(WORK_EXTENSION)) resume(unpacked(await file.text()));
      else add({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), setting: "market" });
    } catch {
      unopened = file.name;
    }
  }
  if (unopened) trouble.value = { kind: "unopened", name: unopened };
}

export function addPasted(text: string) {
  leaveExample();
  const name = (number: number) => `pasted-${number}.${text.includes("\t") ? "tsv" : "txt"}`;
  let number = 1;
  while (plan.value.files.some((file) => file.name.startsWith(`pasted-${number}.`))) number++;
  add(textFile(name(number), text));
}

let example: Upload[] = [];

export function openExample(files: Upload[]) {
  example = files;
  setFiles(files, true);
}

function leaveExample() {
  if (plan.value.files.some((file) => example.includes(file))) setFiles([], true);
}

/** Whether closing the page would lose any of her work. */
export const hasOwnFiles = () => plan.value.files.some((file) => !example.includes(file));

export function download(name: string, content: Uint8Array<ArrayBuffer> | string) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
