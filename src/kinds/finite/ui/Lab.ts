export { ModelLab as Lab } from "./ModelLab";
