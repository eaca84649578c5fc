import { X } from "lucide-react";
import type { JSX } from "react";
import { dismiss, useNotices } from "../store/notices";
import { Button, IconButton } from "./Button";

/** The earlier ones come back as the later ones are dismissed. */
const MAX_SHOWN = 3;

export function Notices(): JSX.Element {
  const notices = useNotices();
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.slice(-MAX_SHOWN).map(({ topic, tone, text, action }) => (
        <div key={topic} className="notice" data-tone={tone} role={tone === "warning" ? "alert" : undefined}>
          <p>{text}</p>
          {action && (
            <Button
              onClick={() => {
                dismiss(topic);
                action.run();
              }}
            >
              {action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(topic)} />
        </div>
      ))}
    </section>
  );
}
