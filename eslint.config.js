import robloxTs from "eslint-plugin-roblox-ts";
import tseslint from "typescript-eslint";
import luau from "./tools/luau/eslint-processor.js";

const LUAU_SOURCES = ["src", "tools/headless/engine/src", "tools/bench/baseline/src", "tools/selfcheck/src"];

/** TypeScript hoists function declarations and roblox-ts does not: used too early at the top level, one is nil. */
const noEarlyUse = {
	create: (context) => ({
		"Program > FunctionDeclaration, Program > ExportNamedDeclaration > FunctionDeclaration"(declaration) {
			const [{ name, references }] = context.sourceCode.getDeclaredVariables(declaration);
			for (const { identifier, from } of references) {
				if (from.variableScope.type === "module" && identifier.range[0] < declaration.range[0]) {
					context.report({ node: identifier, message: `${name} is still nil here; use it below its declaration.` });
				}
			}
		},
	}),
};

const forbidImports = (files, group, message) => ({
	files,
	rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
});

export default tseslint.config(
	{ ignores: ["out", "dist", "build"] },
	{ files: ["**/*.luau"], processor: luau },
	tseslint.configs.recommended,
	{ rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_$", argsIgnorePattern: "^_$" }] } },
	{
		files: ["src/**", "tools/**/*.ts"],
		rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
	},
	{
		files: LUAU_SOURCES.map((folder) => `${folder}/**/*.{ts,tsx}`),
		languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
		plugins: { "roblox-ts": robloxTs, local: { rules: { "no-early-use": noEarlyUse } } },
		rules: {
			...robloxTs.configs.recommended.rules,
			"local/no-early-use": "error",
			"@typescript-eslint/no-deprecated": "error",
			// This is Luau's require, not Node's.
			"@typescript-eslint/no-require-imports": "off",
		},
	},
	// Roblox's own members return several values, so the engine's must too.
	{ files: ["tools/headless/engine/**"], rules: { "roblox-ts/no-user-defined-lua-tuple": "off" } },
	forbidImports(
		["src/match/**"],
		["**/blaster/*", "!**/blaster/util"],
		"Of the blaster, the match uses only the public API, and the helpers in util.",
	),
	forbidImports(["src/blaster/**"], ["**/match/**"], "The blaster works without the match."),
	{
		files: ["src/**"],
		ignores: ["src/blaster/server/api.ts"],
		rules: {
			"no-restricted-syntax": [
				"error",
				{
					selector: ":matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind='let']",
					message: "State belongs to an object that start makes.",
				},
			],
		},
	},
);
