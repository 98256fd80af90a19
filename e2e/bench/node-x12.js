// The yardstick: streams a file through node-x12, and does nothing with the segments but count the claims.
import { createReadStream } from "node:fs";
import x12 from "node-x12";

const start = performance.now();
let claims = 0;
createReadStream(process.argv[2])
  .pipe(new x12.X12Parser())
  .on("data", ({ tag }) => (claims += tag === "CLM" ? 1 : 0))
  .on("end", () => console.log(JSON.stringify({ claims, seconds: (performance.now() - start) / 1000 })));
