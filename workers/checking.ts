import { createCheckingServices } from "../src/engine";
import { serve } from "./serve";

serve(createCheckingServices());
