import { Download, Moon, Sun, TriangleAlert } from "lucide-react";
import type { JSX } from "react";
import { useDocuments } from "../store/documents";
import { download, downloadWorkspace } from "../store/download";
import { useSavedAnswers } from "../store/savedAnswers";
import { toggleTheme, useTheme } from "../store/theme";
import { Button, IconButton } from "./Button";
import { DocumentMenu } from "./DocumentMenu";
import { ExampleMenu } from "./ExampleMenu";
import { LearnMenu } from "./LearnMenu";
import { counted } from "./notation";
import { ShareMenu } from "./ShareMenu";

export function Header(): JSX.Element {
  const dark = useTheme() === "dark";
  return (
    <header className="app-header">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        Munu
      </h1>
      <DocumentMenu />
      <ExampleMenu />
      <LearnMenu />
      <span className="spacer" />
      <StorageWarning />
      <ShareMenu />
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? "Light theme" : "Dark theme"}
        onClick={toggleTheme}
      />
    </header>
  );
}

function StorageWarning(): JSX.Element | null {
  const { documents, unsaved } = useDocuments();
  const [first, ...others] = documents.filter(({ id }) => unsaved.includes(id));
  const hasAnswers = useSavedAnswers(({ refused }) => refused.size > 0);
  if (!first && !hasAnswers) return null;
  const isAlone = others.length === 0 && !hasAnswers;
  const several = [first && counted(unsaved.length, "document"), hasAnswers && "your answers"].filter(
    Boolean,
  );
  return (
    <p className="storage-warning" role="alert">
      <TriangleAlert aria-hidden />
      This browser’s storage is full or denied, so{" "}
      {isAlone ? `${first.name} is` : `${several.join(" and ")} are`} not saved.
      <Button icon={Download} onClick={() => (isAlone ? download(first) : void downloadWorkspace())}>
        Download
      </Button>
    </p>
  );
}
