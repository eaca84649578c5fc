import { createEditorServices } from "../src/engine";
import { serve } from "./serve";

serve(createEditorServices());
