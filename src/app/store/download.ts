import { orderText } from "../../drawing/orderText";
import type { TextDocument } from "../../engine";
import { activeDocument, keptStateOf, ownDocuments } from "./documents";
import { notify } from "./notices";
import { savedAnswers } from "./savedAnswers";

/** Hands content to the browser as a file to save. */
export function downloadFile(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function download({ name, text }: TextDocument): void {
  downloadFile(name, text);
}

/** Saves a variable order under its model's name. */
export function downloadOrder(modelName: string, order: readonly string[]): void {
  downloadFile(modelName.replace(/(\.[^.]*)?$/, ".ord"), orderText(order));
}

export async function downloadWorkspace(): Promise<void> {
  try {
    const { pack } = await import("./archive");
    const answers = savedAnswers();
    const handIns = answers.length > 0 ? await (await import("../../course/ui/handIns")).allHandIns() : [];
    const documents = ownDocuments().map((each) => ({ ...each, kept: keptStateOf(each.id).latest() }));
    const active = documents.find(({ id }) => id === activeDocument().id);
    downloadFile("munu-workspace.zip", pack(documents, active, answers, handIns));
  } catch {
    const text = "The archive could not be made. Download the documents one by one.";
    notify({ topic: "archive", tone: "warning", text });
  }
}
