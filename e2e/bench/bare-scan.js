// The floor: reads a file, and looks at each byte only to count the delimiters that its ISA declares.
import { openSync, readSync } from "node:fs";

const file = openSync(process.argv[2]);
const block = new Uint8Array(256 * 1024);
let length = readSync(file, block);
const [element, component, segment] = [block[3], block[104], block[105]];

function delimitersIn(end) {
  let count = 0;
  for (let at = 0; at < end; at++) {
    const byte = block[at];
    if (byte === element || byte === component || byte === segment) count++;
  }
  return count;
}

let delimiters = 0;
for (; length > 0; length = readSync(file, block)) delimiters += delimitersIn(length);
console.log(JSON.stringify({ delimiters }));
