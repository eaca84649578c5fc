/** A kind's options that are tick boxes in the lab. They change verdicts, so they are stored with the document. */
import { type JSX, type ReactNode, useCallback, useState } from "react";
import type { KindManifest, KindOption } from "../../engine";
import { openingValue, useAsked, useKeeping, useTold } from "../store/shown";

export interface Switches {
  /** Right from the first render, so that no check is made without them. */
  readonly values: Readonly<Record<string, boolean>>;
  readonly boxes: ReactNode;
  /** To be rendered at all times, which the boxes are not. */
  readonly keepers: ReactNode;
}

function switchesOf({ options }: KindManifest, documentName: string): KindOption[] {
  const extension = documentName.slice(documentName.lastIndexOf(".")).toLowerCase();
  return options.flatMap((option) =>
    typeof option !== "string" && option.label && (option.extensions?.includes(extension) ?? true)
      ? [option]
      : [],
  );
}

export function useSwitches(manifest: KindManifest, documentName: string): Switches {
  const switches = switchesOf(manifest, documentName);
  const [values, setValues] = useState(() =>
    Object.fromEntries(switches.map(({ name }) => [name, openingValue(name, "settings") === true])),
  );
  const set = useCallback(
    (name: string, isOn: boolean) =>
      setValues((old) => (old[name] === isOn ? old : { ...old, [name]: isOn })),
    [],
  );
  return {
    values,
    boxes: switches.map(({ name, label, help }) => (
      <label key={name} className="choice" title={help}>
        <input type="checkbox" checked={values[name]} onChange={({ target }) => set(name, target.checked)} />
        {label}
      </label>
    )),
    keepers: switches.map(({ name }) => <Keeper key={name} isOn={values[name]} {...{ name, set }} />),
  };
}

interface KeeperProps {
  readonly name: string;
  readonly isOn: boolean;
  readonly set: (name: string, isOn: boolean) => void;
}

function Keeper({ name, isOn, set }: KeeperProps): JSX.Element | null {
  useTold(name, isOn || undefined);
  useKeeping(name, isOn || undefined, "settings");
  useAsked(
    name,
    useCallback((asked) => set(name, asked === true), [name, set]),
  );
  return null;
}
