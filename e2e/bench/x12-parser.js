// A second peer: tokenizes a file with x12-parser, and does nothing with the segments but count the claims.
import { createReadStream } from "node:fs";
import { X12parser } from "x12-parser";

let claims = 0;
createReadStream(process.argv[2])
  .pipe(new X12parser())
  .on("data", ({ name }) => (claims += name === "CLM" ? 1 : 0))
  .on("end", () => console.log(JSON.stringify({ claims })));
