import "@fontsource-variable/inter";
import "@fontsource-variable/jetbrains-mono";
import { followAddress } from "./store/address";
import { isEmbedded } from "./store/stage";
import "./tokens.css";
import "./shell/page.css";
import "./shell/controls.css";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App";
import { catchUp, useDocuments } from "./store/documents";
import { resumeExample } from "./store/fetchExample";
import { keepOffline } from "./store/offline";
import { catchUpOnAnswers, useSavedAnswers } from "./store/savedAnswers";

// A link is read first, so that the reader's own document is not checked for nothing.
void followAddress()
  .then(resumeExample)
  .finally(() => createRoot(document.getElementById("root")!).render(<App />));

addEventListener("hashchange", () => void followAddress());
addEventListener("storage", () => catchUp());
addEventListener("beforeunload", (event) => {
  catchUpOnAnswers();
  if (useDocuments.getState().unsaved.length + useSavedAnswers.getState().refused.size > 0)
    event.preventDefault();
});
// A figure in another page should not fetch the whole IDE.
if (import.meta.env.PROD && !isEmbedded()) void keepOffline();
