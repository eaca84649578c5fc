import { createCourseServices } from "../src/engine/services/course/api";
import { serve } from "./serve";

serve(createCourseServices());
