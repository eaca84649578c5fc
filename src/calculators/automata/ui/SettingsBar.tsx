import { SlidersHorizontal } from "lucide-react";
import { type JSX, useState } from "react";
import type { AutomatonFormat, Construction } from "../../../engine";
import type { AutomatonRequest, TranslationSettings } from "../labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { Button } from "../../../app/shell/Button";
import { Menu, MenuGroup, MenuItem } from "../../../app/shell/Menu";
import { Prose } from "../../../app/shell/Prose";
import { download } from "../../../app/store/download";

type Switch = Exclude<keyof TranslationSettings, "construction">;

export const UNREDUCED = { rewrite: false, prune: false, simulation: false, determinise: false };
const REDUCED = { rewrite: true, prune: true, simulation: true, determinise: true };

export const DEFAULT_SETTINGS: TranslationSettings = {
  construction: "couvreur",
  mergeStates: true,
  letterFirst: true,
  buchi: false,
  ...REDUCED,
};

const CONSTRUCTIONS: Record<Construction, readonly [name: string, detail: string]> = {
  classical: ["Classical tableau", "A state for each valuation of the atoms and the X formulas"],
  transitions: ["Transition-based tableau", "Letters on the edges, each drawn back from its target"],
  symbolic: ["Symbolic tableau", "The same, as one BDD"],
  gpvw: ["Gerth, Peled, Vardi and Wolper", "On demand: each product of the expansion is a state"],
  couvreur: ["Couvreur’s construction", "On demand: each prime implicant is an edge"],
};

const SWITCHES: Record<Switch, readonly [name: string, hint: string]> = {
  rewrite: ["Rewrite the formula", "Apply equivalences that tend to shrink the automaton"],
  mergeStates: ["Merge equal expansions", "Sets of formulas with the same BDD are one state"],
  letterFirst: ["Fix the letter first", "Take the implicants for each letter, for fewer choices"],
  prune: ["Prune components", "Drop states that reach no accepting cycle, and needless marks"],
  simulation: ["Simulation", "Merge states that simulate each other, and drop dominated edges"],
  determinise: [
    "Minimise if weak",
    "Take the least weak deterministic automaton, if it is equivalent and smaller",
  ],
  buchi: ["Büchi", "Degeneralise: one set of accepting states"],
};

const FORMATS: Record<AutomatonFormat, readonly [name: string, detail: string, extension: string]> = {
  hoa: ["HOA", "For Spot and other automata tools", "hoa"],
  dot: ["DOT", "For Graphviz", "dot"],
  never: ["Never claim", "For Spin. It accepts the formula itself, so negate a property first", "pml"],
};

interface SettingsBarProps {
  readonly request: AutomatonRequest;
  readonly imported: boolean;
  readonly onChange: (settings: TranslationSettings) => void;
}

const entriesOf = <Key extends string, Value>(record: Record<Key, Value>): [Key, Value][] =>
  Object.entries(record) as [Key, Value][];

export function SettingsBar({ request, imported, onChange }: SettingsBarProps): JSX.Element {
  const { settings } = request;
  const [open, setOpen] = useState(false);
  const [failure, setFailure] = useState<{ request: AutomatonRequest; message: string } | null>(null);
  const own: Switch[] = imported
    ? []
    : settings.construction === "couvreur"
      ? ["rewrite", "mergeStates", "letterFirst"]
      : ["rewrite"];
  const checkbox = (name: Switch): JSX.Element => (
    <label key={name} title={SWITCHES[name][1]}>
      <input
        type="checkbox"
        checked={settings[name]}
        onChange={({ target }) => onChange({ ...settings, [name]: target.checked })}
      />
      {SWITCHES[name][0]}
    </label>
  );
  const reductions: Switch[] = ["prune", "simulation", "determinise"];
  const reduces = reductions.some((name) => settings[name]);
  const save = async (format: AutomatonFormat): Promise<void> => {
    const text = await checkingWorker.call(({ automata }) => automata.export(request, format));
    if (typeof text !== "string") return setFailure({ request, message: text.diagnostic.message });
    download({ name: `${request.document.name.replace(/\.\w+$/, "")}.${FORMATS[format][2]}`, text });
  };
  return (
    <div className="automata-settings">
      <div>
        {!imported && (
          <Menu label={CONSTRUCTIONS[settings.construction][0]} hint="Construction">
            <MenuGroup>
              {entriesOf(CONSTRUCTIONS).map(([construction, [name, detail]]) => (
                <MenuItem
                  key={construction}
                  detail={detail}
                  current={construction === settings.construction}
                  onSelect={() => onChange({ ...settings, construction })}
                >
                  {name}
                </MenuItem>
              ))}
            </MenuGroup>
          </Menu>
        )}
        <label title="Rewrite the formula, and reduce the automaton">
          <input
            type="checkbox"
            checked={reduces}
            onChange={() => onChange({ ...settings, ...(reduces ? UNREDUCED : REDUCED) })}
          />
          Reduce
        </label>
        {checkbox("buchi")}
        <Button variant="quiet" icon={SlidersHorizontal} aria-expanded={open} onClick={() => setOpen(!open)}>
          Switches
        </Button>
        <span className="spacer" />
        <Menu label="Save as" hint="Download the automaton">
          <MenuGroup>
            {entriesOf(FORMATS).map(([format, [name, detail]]) => (
              <MenuItem
                key={format}
                detail={detail}
                onSelect={() =>
                  void save(format).catch((error) => setFailure({ request, message: String(error) }))
                }
              >
                {name}
              </MenuItem>
            ))}
          </MenuGroup>
        </Menu>
      </div>
      {open && (
        <div role="group" aria-label="Switches">
          {[...own, ...reductions].map(checkbox)}
        </div>
      )}
      {failure?.request === request && (
        <p role="alert">
          <Prose>{`Nothing was saved. ${failure.message}`}</Prose>
        </p>
      )}
    </div>
  );
}
