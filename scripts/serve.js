// Usage: node scripts/serve.js FOLDER PORT
import { fileAt, listen } from "./static-server.js";

const [folder, port] = process.argv.slice(2);
const { url } = await listen((path) => fileAt(folder, path), Number(port));
console.log(`Game Changer is running at ${url}`);
