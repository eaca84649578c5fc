import { createCourseServices } from "../src/course/api";
import { serve } from "./serve";

serve(createCourseServices());
