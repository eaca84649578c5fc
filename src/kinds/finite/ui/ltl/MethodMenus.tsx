import type { JSX } from "react";
import type { EmptinessName, ProductName } from "../../ltl/methods";
import { Menu, MenuGroup, MenuItem } from "../../../../app/shell/Menu";
import { EMPTINESS_NAMES, PRODUCT_NAMES, useChosenMethod } from "./methodChoice";
import "./ltl.css";

const BY_CLASS = "By the automaton's class";

/** `used` is what Munu picked, where that is known. */
export function ProductMenu({ used }: { readonly used?: ProductName }): JSX.Element {
  const chosen = useChosenMethod(({ product }) => product);
  const shown = chosen ?? used;
  const choose = (product?: ProductName): void => useChosenMethod.setState({ product });
  return (
    <Menu
      hint="How the formula joins the model"
      label={<Label of="Product">{shown && PRODUCT_NAMES[shown].label}</Label>}
    >
      <MenuGroup>
        <MenuItem current={!chosen} detail="By the automaton's size" onSelect={() => choose()}>
          Munu's choice
        </MenuItem>
        {(Object.keys(PRODUCT_NAMES) as ProductName[]).map((name) => (
          <MenuItem
            key={name}
            current={name === chosen}
            detail={PRODUCT_NAMES[name].detail}
            onSelect={() => choose(name)}
          >
            {PRODUCT_NAMES[name].label}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}

interface EmptinessMenuProps {
  readonly used?: EmptinessName;
  readonly weakApplies?: boolean;
  readonly canRace?: boolean;
}

export function EmptinessMenu({
  used,
  weakApplies = true,
  canRace = false,
}: EmptinessMenuProps): JSX.Element {
  const { emptiness: chosen, race } = useChosenMethod();
  const isRace = canRace && race === true;
  const shown = chosen ?? used;
  const choose = (emptiness?: EmptinessName): void => useChosenMethod.setState({ emptiness, race: false });
  return (
    <Menu
      hint="How the product is searched for an accepting cycle"
      label={<Label of="Check">{isRace ? "Race" : shown && EMPTINESS_NAMES[shown].label}</Label>}
    >
      <MenuGroup>
        <MenuItem current={!chosen && !isRace} detail={BY_CLASS} onSelect={() => choose()}>
          Munu's choice
        </MenuItem>
        {(Object.keys(EMPTINESS_NAMES) as EmptinessName[]).map((name) => (
          <MenuItem
            key={name}
            current={name === chosen && !isRace}
            detail={
              name === "weak" && !weakApplies
                ? "Does not apply here: choose it to see why"
                : EMPTINESS_NAMES[name].detail
            }
            onSelect={() => choose(name)}
          >
            {EMPTINESS_NAMES[name].label}
          </MenuItem>
        ))}
        {canRace && (
          <MenuItem
            current={isRace}
            detail="The two searches side by side"
            onSelect={() => useChosenMethod.setState({ race: true })}
          >
            Race
          </MenuItem>
        )}
      </MenuGroup>
    </Menu>
  );
}

function Label({ of, children }: { readonly of: string; readonly children?: string }): JSX.Element {
  return (
    <>
      <small className="ltl-menu-name">{of}</small> {children ?? "Munu's choice"}
    </>
  );
}
