import { type JSX, useMemo, useState } from "react";
import { Button } from "../../shell/Button";
import { formatCount } from "../../shell/notation";
import { DRAWING, noteOf, type Picture } from "./pictures";
import { type Table, tableOf } from "./plainForms";

const PAGE_ROWS = 200;

/** For a picture that does not say what it is of: the names of its parts, or else its labels. */
function partsOf({ view }: Picture): Table {
  const svg = view.querySelector(DRAWING)!;
  const named = [...svg.querySelectorAll("[aria-label], title, desc")];
  const parts = named.length > 0 ? named : [...svg.querySelectorAll("text")];
  return [["Part"], ...parts.map((part) => [part.getAttribute("aria-label") ?? part.textContent])];
}

/** A picture in words. */
export function PictureText({ picture }: { readonly picture: Picture }): JSX.Element {
  const [headings, ...rows] = useMemo(
    () => (picture.content ? tableOf(picture.content) : partsOf(picture)),
    [picture],
  );
  const [count, setCount] = useState(PAGE_ROWS);
  return (
    <div className="picture-text" role="group" aria-label="The picture as text" tabIndex={0}>
      <table>
        <caption>
          {picture.title}. {noteOf(picture)}
        </caption>
        <thead>
          <tr>
            {headings.map((heading, at) => (
              <th key={at} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, count).map(([first, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{first}</th>
              {cells.map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {count < rows.length && (
        <Button onClick={() => setCount(count + PAGE_ROWS)}>
          Show more of {formatCount(rows.length)} rows
        </Button>
      )}
    </div>
  );
}
