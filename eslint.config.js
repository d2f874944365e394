import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
  property,
  message: "Text must stay text: build elements with h().",
}));

export default defineConfig(
  { ignores: ["target"] },
  {
    files: ["src/api/console/page/**/*.js", "scripts/*.mjs", "tests/browser/*.mjs"],
    extends: [js.configs.recommended],
    plugins: { typescript: typescript.plugin },
    languageOptions: { parser: typescript.parser, parserOptions: { projectService: true } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "prefer-const": "error",
      "no-restricted-properties": ["error", ...markup],
      "typescript/await-thenable": "error",
      "typescript/no-floating-promises": [
        "error",
        { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: "test" }] },
      ],
    },
  },
  { files: ["src/api/console/page/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["scripts/*.mjs", "tests/browser/*.mjs"], languageOptions: { globals: globals.node } },
  // Some of a test's functions run in the page.
  { files: ["tests/browser/*.mjs"], languageOptions: { globals: { document: "readonly" } } },
);
