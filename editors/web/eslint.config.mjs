import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

export default ts.config(
  js.configs.recommended,
  { files: ["src/**/*.ts"], extends: ts.configs.strictTypeChecked, languageOptions: { parserOptions: { projectService: true } } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["test/*.mjs"], languageOptions: { globals: globals.browser } },
);
