export { describeAction as describe } from "../../languages/action/describe";
