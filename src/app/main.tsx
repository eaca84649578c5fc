import "@fontsource-variable/inter";
import "@fontsource-variable/jetbrains-mono";
import "./tokens.css";
import "./shell/page.css";
import "./shell/controls.css";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App";
import { catchUp, useDocuments } from "./store/documents";
import { keepOffline } from "./store/offline";

createRoot(document.getElementById("root")!).render(<App />);

addEventListener("storage", () => catchUp());
addEventListener("beforeunload", (event) => {
  if (useDocuments.getState().unsaved.length > 0) event.preventDefault();
});
if (import.meta.env.PROD) void keepOffline();
