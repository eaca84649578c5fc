export { describeHoa as describe } from "../../languages/hoa/describe";
