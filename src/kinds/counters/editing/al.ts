export { describeAction as describe } from "../language/action/describe";
