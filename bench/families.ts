/** Models of any size, each with the size at which a course would show it. */

export interface Family {
  readonly name: string;
  readonly usualSize: number;
  text(size: number): string;
}

const each = (count: number, line: (index: number) => string, joint = "\n"): string =>
  Array.from({ length: count }, (_, index) => line(index)).join(joint);

const philosophers: Family = {
  name: "philosophers",
  usualSize: 5,
  // The last philosopher reaches for the forks in the other order, so there is no deadlock.
  text: (size) => `MODULE diner(first, second)
VAR state : {thinking, hungry, holding, eating};
ASSIGN
  init(state) := thinking;
  next(state) := case
    state = thinking : {thinking, hungry};
    state = hungry & !first : holding;
    state = holding & !second : eating;
    state = eating : thinking;
    TRUE : state;
  esac;
  next(first) := case state = hungry : TRUE; state = eating : FALSE; TRUE : first; esac;
  next(second) := case state = holding : TRUE; state = eating : FALSE; TRUE : second; esac;
MODULE main
VAR
${each(size, (i) => `fork${i} : boolean; p${i} : process diner(${i < size - 1 ? `fork${i}, fork${i + 1}` : `fork0, fork${i}`});`)}
ASSIGN ${each(size, (i) => `init(fork${i}) := FALSE;`)}
SPEC AG !(p0.state = eating & p1.state = eating)
SPEC AG EF p0.state = eating
`,
};

const tokenRing: Family = {
  name: "token ring",
  usualSize: 5,
  text: (size) => `MODULE station(left, starts)
VAR state : {idle, waiting, sending}; token : boolean;
DEFINE passes := token & state = idle;
ASSIGN
  init(state) := idle;
  init(token) := starts;
  next(state) := case
    state = idle : {idle, waiting};
    state = waiting & token : sending;
    state = sending : {sending, idle};
    TRUE : state;
  esac;
  next(token) := left.passes | token & !passes;
FAIRNESS state != sending
MODULE main
VAR ${each(size, (i) => `s${i} : station(s${(i + size - 1) % size}, ${i === 0 ? "TRUE" : "FALSE"});`)}
SPEC AG !(s0.state = sending & s1.state = sending)
SPEC AG (s1.state = waiting -> AF s1.state = sending)
`,
};

const counter: Family = {
  name: "counter",
  usualSize: 1000,
  text: (size) => `MODULE main
VAR level : 0..${size}; mirror : 0..${size}; up : boolean;
ASSIGN
  init(level) := 0;
  init(mirror) := ${size};
  next(level) := case up & level < ${size} : level + 1; !up & level > 0 : level - 1; TRUE : level; esac;
  next(mirror) := case up & mirror > 0 : mirror - 1; !up & mirror < ${size} : mirror + 1; TRUE : mirror; esac;
INVARSPEC level + mirror = ${size}
SPEC AG EF level = 0
`,
};

const queue: Family = {
  name: "queue",
  usualSize: 4,
  // Items enter in rising order round a cycle of four, and must leave in that order.
  text: (size) => `MODULE main
VAR
  action : {put, get}; length : 0..${size}; sent : 0..3; due : 0..3;
  cell : array 0..${size - 1} of 0..3;
DEFINE puts := action = put & length < ${size}; gets := action = get & length > 0;
ASSIGN
  init(length) := 0; init(sent) := 0; init(due) := 0;
  next(length) := case puts : length + 1; gets : length - 1; TRUE : length; esac;
  next(sent) := puts ? (sent + 1) mod 4 : sent;
  next(due) := gets ? (due + 1) mod 4 : due;
${each(size, (i) => `next(cell[${i}]) := case puts & length = ${i} : sent; gets : cell[${Math.min(i + 1, size - 1)}]; TRUE : cell[${i}]; esac;`)}
INVARSPEC length > 0 -> cell[0] = due
SPEC AG EF length = 0
`,
};

export const FAMILIES: readonly Family[] = [philosophers, tokenRing, counter, queue];
