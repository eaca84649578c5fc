export { describeSmtlib as describe } from "../language/describe";
