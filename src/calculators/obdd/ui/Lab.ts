export { ObddLab as Lab } from "./ObddLab";
