import type { JSX } from "react";
import { MenuGroup, MenuItem } from "../shell/Menu";
import { isExercise, isSameText, startGuide, useGuide } from "../store/guide";
import { type Unit, units } from "./catalogue";
import "./course.css";

export function Syllabus(): JSX.Element {
  const source = useGuide((guide) => guide.source);
  const item = (unit: Unit, index: number): JSX.Element => (
    <MenuItem
      key={unit.name}
      detail={unit.summary}
      current={isSameText(source, unit)}
      onSelect={() => startGuide(unit)}
    >
      {isExercise(unit) ? unit.title : `${index + 1}. ${unit.title}`}
    </MenuItem>
  );
  return (
    <div className="syllabus">
      <MenuGroup title="Lessons">{units.filter((unit) => !isExercise(unit)).map(item)}</MenuGroup>
      <MenuGroup title="Exercises">{units.filter(isExercise).map(item)}</MenuGroup>
    </div>
  );
}
