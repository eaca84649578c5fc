export { describeHoa as describe } from "../language/hoa/describe";
