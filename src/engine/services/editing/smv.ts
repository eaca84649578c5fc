export { describeSmv as describe } from "../../languages/smv/editing/describe";
