// Has ESLint check .luau files: each must compile, use no unknown global, and leave no local unused.
// Luau's own analyser is not on npm. Names are compared across the whole file, without regard to scope.
import { readFileSync } from "node:fs";
import { LuauState } from "luau-web";

const KEYWORDS =
	"and break continue do else elseif end false for function if in local nil not or repeat return then true until while";
/** What Luau and the engine give a script, and Roblox's type declarations leave out. */
const UNDECLARED_GLOBALS = "_G headless newproxy self setfenv type typeof unpack vector workspace";
const COMMENTS_AND_STRINGS =
	/--\[(=*)\[[^]*?\]\1\]|--.*|\[(=*)\[[^]*?\]\2\]|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|`(\\.|[^`\\])*`/g;
const DECLARATIONS =
	/(?<=\blocal\s+function\s+)\w+|(?<=\b(local|for)\s+(?!function\b))\w+(\s*,\s*\w+)*|(?<=\bfunction\b[\s\w.:]*\()[^)]+/g;
/** A name that is neither a member nor the key of a table's field. */
const NAMES = /(?<![\w:]|[^.]\.)(?<![{,]\s*(?=\w+\s*=[^=]))[A-Za-z_]\w*/g;

const luau = await LuauState.createAsync();
const known = new Set([...`${KEYWORDS} ${UNDECLARED_GLOBALS}`.split(" "), ...declaredGlobals()]);
const sources = new Map();

export default {
	meta: { name: "luau" },
	preprocess(source, file) {
		sources.set(file, source);
		return [];
	},
	postprocess: (_, file) =>
		problemsIn(sources.get(file)).map((problem) => ({ ...problem, ruleId: "luau", severity: 2, column: 1 })),
};

export function problemsIn(source) {
	try {
		luau.loadstring(source, "=", true);
	} catch ({ message }) {
		return [{ line: Number(message.match(/:(\d+):/)?.[1] ?? 1), message }];
	}
	const code = source.replace(COMMENTS_AND_STRINGS, (text) => blank(text));
	const problem = (index, message) => ({ line: code.slice(0, index).split("\n").length, message });
	const declared = new Set(code.match(DECLARATIONS)?.join().match(/\w+/g));
	const uses = [...code.replace(DECLARATIONS, (text) => blank(text)).matchAll(NAMES)];
	const used = new Set(uses.map(([name]) => name));
	return [
		...uses
			.filter(([name]) => !known.has(name) && !declared.has(name))
			.map((use) => problem(use.index, `${use[0]} is not defined.`)),
		...[...declared]
			.filter((name) => !used.has(name) && !name.startsWith("_"))
			.map((name) => problem(code.search(new RegExp(`\\b${name}\\b`)), `${name} is never used.`)),
	];
}

/** Spaces in place of the text, but for its line breaks and the code inside an interpolated string. */
function blank(text) {
	return text.replace(/\{([^{}]*)\}|./g, (piece, inner) =>
		inner && text.startsWith("`")
			? ` ${inner.replace(COMMENTS_AND_STRINGS, (nested) => blank(nested))} `
			: piece.replace(/./g, " "),
	);
}

function declaredGlobals() {
	return [
		"types/include/lua",
		"types/include/roblox",
		"types/include/macro_math",
		"types/include/generated/enums",
		"compiler-types/types/callMacros",
		"compiler-types/types/core",
	].flatMap((file) => {
		const text = readFileSync(new URL(`../../node_modules/@rbxts/${file}.d.ts`, import.meta.url), "utf8");
		return text.match(/(?<=^declare (const|function|namespace) )\w+/gm) ?? [];
	});
}
