/** Loads one of the game's compiled modules, by a path such as `LaserBlaster/server/tolerances`. */
export function load<Exports>(root: Instance, path: string): Exports {
	const found = path
		.split("/")
		.reduce((parent, name) => parent.FindFirstChild(name) ?? error(`the game has no module ${path}`), root);
	return require(found as ModuleScript) as Exports;
}
