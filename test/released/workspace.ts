import { input } from "./release";

/** The documents that were opened in the released page, besides the exercise. */
export const WORKSPACE = {
  "lift.smv": input("lift.smv"),
  "größe 2.kripke": `-- Größe ≥ 2\n${input("lights.kripke")}`,
  "tank.fst": input("tank.fst"),
  "desks.spec": input("desks.spec"),
  "shelf.al": input("shelf.al"),
  "pairs.bool": input("pairs.bool"),
  "three.ltl": input("three.ltl"),
  "stamps.pres": input("stamps.pres"),
};

/** What was typed into `week.exercise` there. */
export const STUDENT = {
  name: "Ada Ørsted",
  variant: "7",
  answers: [
    { question: 2, field: "Your formula", answer: "G (call -> F reply)" },
    { question: 3, field: "Your order", answer: "a, x, b, y" },
  ],
};
