import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Each test file starts its own servers, so the files can share one load of Effect.
    isolate: false,
    // These limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
