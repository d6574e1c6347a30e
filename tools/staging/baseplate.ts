import { fromRoot } from "../build/paths";
import { buildProject, type ProjectNode } from "../build/rojo";
import { TEST_MODEL_FILE } from "./test-builds";

export const BASEPLATE_FILE = fromRoot("build/staging/baseplate.rbxlx");
export const MODEL: ProjectNode = { $path: TEST_MODEL_FILE };

export const BASEPLATE = {
	$className: "Part",
	$properties: { Anchored: true, Size: [2048, 16, 2048], CFrame: [0, -8, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1] },
};

/** Without a spawn, Roblox drops a character from 100 studs up. Nothing sees or meets this one. */
const SPAWN = {
	$className: "SpawnLocation",
	$properties: {
		Anchored: true,
		CanCollide: false,
		CanQuery: false,
		Transparency: 1,
		Duration: 0,
		Size: [6, 1, 6],
		CFrame: [0, -0.5, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1],
	},
};

/** Builds a bare place: a floor at height 0, a spawn at its middle, and whatever `services` adds. By default that is the built model. */
export async function buildBaseplate(
	output = BASEPLATE_FILE,
	services: Record<string, ProjectNode> = { ReplicatedStorage: { LaserBlaster: MODEL } },
): Promise<string> {
	const Workspace = { Baseplate: { ...BASEPLATE, Spawn: SPAWN }, ...services.Workspace };
	const tree = { $className: "DataModel", ...services, Workspace };
	await buildProject({ name: "baseplate", tree }, output);
	return output;
}
