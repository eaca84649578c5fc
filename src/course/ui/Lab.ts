export { CourseLab as Lab } from "./CourseLab";
