/** N-Queens, one variable a square. queens.c makes the same calls in the same order. */
import { type Bdd, BddManager, FALSE, TRUE } from "../../src/engine/bdd/manager";
import { report } from "./report";

const size = Number(process.argv[2]);

function attacks(from: number, to: number): boolean {
  const rows = Math.abs(Math.floor(from / size) - Math.floor(to / size));
  const columns = Math.abs((from % size) - (to % size));
  return from !== to && (rows === 0 || columns === 0 || rows === columns);
}

report(() => {
  const bdd = new BddManager();
  const squares = Array.from({ length: size * size }, (_, square) => bdd.addVariable(`q${square}`));
  const mark = bdd.mark();
  let board: Bdd = TRUE;
  for (let row = 0; row < size; row++) {
    let occupied: Bdd = FALSE;
    for (let column = 0; column < size; column++)
      occupied = bdd.or(occupied, bdd.variable(row * size + column));
    board = bdd.and(board, occupied);
  }
  for (const square of squares) {
    let safe: Bdd = TRUE;
    for (const other of squares.toReversed()) {
      if (attacks(square, other)) safe = bdd.difference(safe, bdd.variable(other));
    }
    board = bdd.and(board, bdd.implies(bdd.variable(square), safe));
    bdd.release(mark, [board]);
  }
  return `${bdd.count(board, squares)} solutions, ${bdd.nodeCount(board)} nodes`;
});
