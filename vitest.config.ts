import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "example-app/test/**/*.test.ts"],
    exclude: ["test/fixtures/**", "**/node_modules/**"],
    // The default leaves a core idle, which on a two-core CI machine doubles the time.
    maxWorkers: "100%",
    // Tests start the real CLI, git and tsc. These limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
})
