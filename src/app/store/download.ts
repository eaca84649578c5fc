import type { TextDocument } from "../../engine";

/** Hands a text to the browser as a file to save. */
export function download({ name, text }: TextDocument): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
