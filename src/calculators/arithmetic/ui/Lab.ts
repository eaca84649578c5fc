export { ArithmeticLab as Lab } from "./ArithmeticLab";
