export { describe } from "./cnf";
