import { bundle } from "./bundle.js";
import { bundleChecks } from "./bundle-checks.js";
import { generateClient } from "./prisma-client.js";

generateClient();
await bundle(["lib/cli/main.ts"], "dist/cli");
await bundleChecks("dist/cli/check");
