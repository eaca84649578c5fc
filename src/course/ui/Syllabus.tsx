import type { JSX } from "react";
import type { TextDocument } from "../../engine";
import { MenuGroup, MenuItem } from "../../app/shell/Menu";
import { ownDocuments, useDocuments } from "../../app/store/documents";
import { isCourseFile, isExercise, isSameText, startGuide, useGuide } from "../../app/store/guide";
import { progressOf, titleOf } from "../../app/store/progress";
import { units } from "./catalogue";
import "./course.css";

function standing(unit: TextDocument): string {
  const { page, isFinished } = progressOf(unit);
  if (isFinished) return "Finished";
  return page > 0 ? `At ${isExercise(unit) ? "question" : "page"} ${page + 1}` : "";
}

export function Syllabus(): JSX.Element {
  const source = useGuide((guide) => guide.source);
  const own = ownDocuments(useDocuments()).filter(isCourseFile);
  const item = (unit: TextDocument, title: string, detail: string): JSX.Element => (
    <MenuItem
      key={unit.name}
      detail={detail}
      current={isSameText(source, unit)}
      onSelect={() => startGuide(unit)}
    >
      {title} <span className="standing">{standing(unit)}</span>
    </MenuItem>
  );
  const lessons = units.filter((unit) => !isExercise(unit));
  return (
    <div className="syllabus">
      <MenuGroup title="Lessons">
        {lessons.map((unit, index) => item(unit, `${index + 1}. ${unit.title}`, unit.summary))}
      </MenuGroup>
      <div>
        {own.length > 0 && (
          <MenuGroup title="In your documents">
            {own.map((unit) => item(unit, titleOf(unit), unit.name))}
          </MenuGroup>
        )}
        <MenuGroup title="Exercises">
          {units.filter(isExercise).map((unit) => item(unit, unit.title, unit.summary))}
        </MenuGroup>
      </div>
    </div>
  );
}
