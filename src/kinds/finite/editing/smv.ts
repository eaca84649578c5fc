export { describeSmv as describe } from "../language/smv/editing/describe";
