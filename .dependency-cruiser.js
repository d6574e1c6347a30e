/** The folders in each of these, lowest first. Each may import only those before it. */
const LAYERS = {
	"tools/headless/engine/src": "datatypes core cloud world network client classes stock",
	"src/blaster": "util shared server client",
	"src/blaster/shared": "slips pose wire",
	"src/blaster/server": "latency history players guard outcome shots npcs setup",
	"src/blaster/client": "texts state aiming network effects body camera view-model firing input hud debug",
	"src/match": "shared server client",
	"src/match/shared": "modes network",
	"src/match/server": "setup roster round saves arms lives bots",
	"src/match/server/saves": "stores profile leaderboard",
	"src/match/client": "texts ui state character play records menu",
};

const layerRules = Object.entries(LAYERS).flatMap(([root, names]) => {
	const folders = names.split(" ");
	const rule = (name, from, allowed) => ({
		name,
		severity: "error",
		from,
		to: { path: `^${root}/[^/]+/`, pathNot: `^${root}/(${allowed.join("|")})/` },
	});
	return [
		...folders.map((folder, index) =>
			rule(`${root}/${folder} imports upward`, { path: `^${root}/${folder}/` }, folders.slice(0, index + 1)),
		),
		rule(`a folder of ${root} is not among its layers`, {}, folders),
	];
});

export default {
	forbidden: [
		{ name: "no-cycle", severity: "error", from: {}, to: { circular: true } },
		...layerRules,
		{
			name: "a client imports its server",
			severity: "error",
			from: { path: "^src/[^/]+/client/" },
			to: { path: "^src/[^/]+/server/" },
		},
	],
	// Imports of types count too: they tie two files together just as well.
	options: { tsPreCompilationDeps: true, exclude: "node_modules" },
};
