import type { NextConfig } from "next";

const config: NextConfig = {
  output: "standalone",
  distDir: process.env.NEXT_DIST_DIR || ".next",
  poweredByHeader: false,
  devIndicators: false,
  // Otherwise `next dev` writes an AGENTS.md into the checkout and asks the network for upgrades.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Few builds follow another, and writing the cache for one takes a tenth of the time.
    turbopackFileSystemCacheForBuild: false,
    // Otherwise the X12 scanner looks up each of its flags in another module, character by character.
    turbopackCrossModuleConstants: true,
  },
  allowedDevOrigins: ["127.0.0.1"],
  images: { unoptimized: true },
  // The image optimiser's native library would tie the package to the system that built it.
  outputFileTracingExcludes: { "*": ["node_modules/sharp/**", "node_modules/@img/**"] },
  // `npm run lint` checks the types, so a build need not take the time again.
  typescript: { ignoreBuildErrors: true },
};

export default config;
