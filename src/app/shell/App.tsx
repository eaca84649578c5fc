import { type JSX, lazy, Suspense, useEffect, useMemo, useState } from "react";
import { labFor } from "../labs/registry";
import { activeDocument, useDocuments } from "../store/documents";
import { forgetView } from "../store/shown";
import { openOverlay, useStage } from "../store/stage";
import { ExportPicture } from "../views/canvas/picture";
import { EditorSlot } from "./EditorSlot";
import { EmptyState } from "./EmptyState";
import { FaultBoundary } from "./FaultBoundary";
import { FileDrop } from "./FileDrop";
import { GuideSlot } from "./GuideSlot";
import { Header } from "./Header";
import { LabSlots } from "./LabLayout";
import { Notices } from "./Notices";
import { Overlays } from "./Overlays";
import { Split, SplitHandle, SplitPart } from "./Split";
import { useUpright } from "./useUpright";
import { stopWork } from "../connection/workers";

const PresentBar = lazy(async () => ({ default: (await import("../sharing/PresentBar")).PresentBar }));

const exportPicture = (view: Element): void => openOverlay({ kind: "export", view });

export function App(): JSX.Element {
  const document = useDocuments(activeDocument);
  const lab = labFor(document.name);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const slots = useMemo(() => ({ panel }), [panel]);
  const presented = useStage((stage) => stage.views);
  // No work outlasts the lab that asked for it.
  useEffect(() => () => void stopWork(), [document.id, lab]);
  const isUpright = useUpright();
  return (
    <div className="app" data-presenting={presented ? true : undefined}>
      <Header />
      {presented && (
        <Suspense>
          <PresentBar views={presented} />
        </Suspense>
      )}
      <Overlays />
      <FileDrop />
      <Notices />
      <main>
        <Split orientation={isUpright ? "vertical" : "horizontal"}>
          <SplitPart defaultSize="32%" minSize="15%" collapsible>
            <GuideSlot>
              <Split orientation={isUpright ? "horizontal" : "vertical"}>
                <SplitPart defaultSize="60%" minSize="15%">
                  <FaultBoundary what="The editor">
                    <EditorSlot />
                  </FaultBoundary>
                </SplitPart>
                <SplitHandle label="Resize the editor and the results" />
                <SplitPart minSize="10%">
                  <div className="fill lab-panel" ref={setPanel} />
                </SplitPart>
              </Split>
            </GuideSlot>
          </SplitPart>
          <SplitHandle label="Resize the text and the pictures" />
          <SplitPart minSize="30%">
            <div className="fill lab-area">
              <ExportPicture value={exportPicture}>
                <LabSlots value={slots}>
                  <FaultBoundary key={`${document.id} ${lab?.title}`} what="This lab" onFault={forgetView}>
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
              </ExportPicture>
            </div>
          </SplitPart>
        </Split>
      </main>
    </div>
  );
}
