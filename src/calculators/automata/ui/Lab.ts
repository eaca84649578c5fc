export { AutomataLab as Lab } from "./AutomataLab";
