import { type JSX, Suspense, useMemo, useState } from "react";
import { labFor } from "../labs/registry";
import { activeDocument, useDocuments } from "../store/documents";
import { EditorSlot } from "./EditorSlot";
import { EmptyState } from "./EmptyState";
import { FaultBoundary } from "./FaultBoundary";
import { FileDrop } from "./FileDrop";
import { Header } from "./Header";
import { LabSlots } from "./LabLayout";
import { Notices } from "./Notices";
import { Split, SplitHandle, SplitPart } from "./Split";

export function App(): JSX.Element {
  const document = useDocuments(activeDocument);
  const lab = labFor(document.name);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const slots = useMemo(() => ({ panel }), [panel]);
  return (
    <div className="app">
      <Header />
      <FileDrop />
      <Notices />
      <main>
        <Split>
          <SplitPart defaultSize="32%" minSize="15%" collapsible>
            <Split orientation="vertical">
              <SplitPart defaultSize="60%" minSize="15%">
                <FaultBoundary what="The editor">
                  <EditorSlot />
                </FaultBoundary>
              </SplitPart>
              <SplitHandle label="Resize the editor and the results" />
              <SplitPart minSize="10%">
                <div className="fill" ref={setPanel} />
              </SplitPart>
            </Split>
          </SplitPart>
          <SplitHandle label="Resize the text and the pictures" />
          <SplitPart minSize="30%">
            <LabSlots value={slots}>
              <FaultBoundary key={`${document.id} ${lab?.title}`} what="This lab">
                <Suspense>
                  {lab ? (
                    <lab.Component document={document} />
                  ) : (
                    <EmptyState title={`No lab reads ${document.name}`}>
                      The extension of a document’s name tells its kind.
                    </EmptyState>
                  )}
                </Suspense>
              </FaultBoundary>
            </LabSlots>
          </SplitPart>
        </Split>
      </main>
    </div>
  );
}
