import js from "@eslint/js";
import ts from "typescript-eslint";

export default ts.config({ ignores: ["**/target", ".data"] }, js.configs.recommended, {
  files: ["**/*.ts"],
  extends: [ts.configs.strictTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    // Users' text must never be parsed as HTML.
    "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    "no-restricted-imports": ["error", "lit/directives/unsafe-html.js"],
  },
});
