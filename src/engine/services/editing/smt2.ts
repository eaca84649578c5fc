export { describeSmtlib as describe } from "../../languages/arithmetic/describe";
