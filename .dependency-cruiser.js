const ENGINE = "^tools/headless/engine/src";
/** Lowest first. Each may import only those before it. */
const ENGINE_LAYERS = ["datatypes", "core", "cloud", "world", "network", "client", "classes", "stock"];

export default {
	forbidden: [
		{ name: "no-cycle", severity: "error", from: {}, to: { circular: true } },
		...ENGINE_LAYERS.map((layer, index) => ({
			name: `engine-${layer}-imports-upward`,
			severity: "error",
			from: { path: `${ENGINE}/${layer}/` },
			to: { path: ENGINE, pathNot: `${ENGINE}/(${ENGINE_LAYERS.slice(0, index + 1).join("|")}|protocol)[/.]` },
		})),
	],
	// Imports of types count too: they tie two files together just as well.
	options: { tsPreCompilationDeps: true, exclude: "node_modules" },
};
