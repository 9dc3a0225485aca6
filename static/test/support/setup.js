export { buildBinary as default } from "./server.js";
