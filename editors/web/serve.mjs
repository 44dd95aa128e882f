// usage: node serve.mjs FOLDER PORT
import { createServer } from "node:http";
import sirv from "sirv";

const [folder, port] = process.argv.slice(2);
const server = createServer(sirv(folder, { dev: true }));
server.on("error", (error) => {
  console.error(`The playground cannot be served: ${error.message}`);
  process.exit(1);
});
server.listen(Number(port), "127.0.0.1", () => console.log(`The playground is at http://127.0.0.1:${server.address().port}/`));
