import type { JSX } from "react";
import type { Observable } from "../../../bisimulation/types";
import { Menu, MenuGroup, MenuItem } from "../../../../../app/shell/Menu";
import { galleryModels, type Partner } from "./usePartner";

export function PartnerMenu({
  partner,
  isNamed,
}: {
  readonly partner: Partner;
  readonly isNamed: boolean;
}): JSX.Element {
  const { models, own, source, choose } = partner;
  const other = models?.[1];
  return (
    <Menu label={other ? `With ${other.start ?? other.name}` : "Compare with…"} hint="The second model">
      {isNamed && (
        <MenuGroup>
          <MenuItem onSelect={() => choose(null)}>What the text names</MenuItem>
        </MenuGroup>
      )}
      {own.length > 0 && (
        <MenuGroup title="Your documents">
          {own.map((each) => (
            <MenuItem key={each.name} current={each === source} onSelect={() => choose(each)}>
              {each.name}
            </MenuItem>
          ))}
        </MenuGroup>
      )}
      <MenuGroup title="Examples">
        {galleryModels.map((each) => (
          <MenuItem key={each.path} aside={each.name} current={each === source} onSelect={() => choose(each)}>
            {each.title}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}

interface LabelMenuProps {
  readonly observables: readonly Observable[];
  readonly toggled: readonly string[];
  readonly onChange: (toggled: readonly string[]) => void;
}

export function LabelMenu({ observables, toggled, onChange }: LabelMenuProps): JSX.Element {
  const count = observables.filter(({ observed }) => observed).length;
  const toggle = (name: string): void =>
    onChange(toggled.includes(name) ? toggled.filter((each) => each !== name) : [...toggled, name]);
  return (
    <Menu label={`Labels: ${count} of ${observables.length}`} hint="What tells states apart">
      <MenuGroup title="Observe">
        {observables.map(({ name, observed }) => (
          <MenuItem key={name} current={observed} onSelect={() => toggle(name)}>
            {name}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}
