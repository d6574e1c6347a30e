import type { Check } from "../common/checks";
import { world } from "../common/services";
import { waitUntil } from "../common/waiting";

const ABOVE_THE_FLOOR = new Vector3(0, 200, 0);
const FORWARD = new Vector3(0, 0, -20);

/** Casts at a cube that is 10 studs ahead. */
function castAtCube(
	properties: Partial<WritableInstanceProperties<Part>>,
	cast: (cube: Part) => RaycastResult | undefined,
): RaycastResult | undefined {
	const cube = new Instance("Part");
	cube.Anchored = true;
	cube.Size = Vector3.one.mul(2);
	cube.CFrame = new CFrame(ABOVE_THE_FLOOR.add(FORWARD.div(2)));
	for (const [name, value] of pairs(properties)) cube[name] = value as never;
	cube.Parent = world;
	const result = cast(cube);
	cube.Destroy();
	return result;
}

function straight(): RaycastResult | undefined {
	return world.Raycast(ABOVE_THE_FLOOR, FORWARD);
}

function filtered(configure: (params: RaycastParams, cube: Part) => void): (cube: Part) => RaycastResult | undefined {
	return (cube) => {
		const params = new RaycastParams();
		configure(params, cube);
		return world.Raycast(ABOVE_THE_FLOOR, FORWARD, params);
	};
}

const excluding = filtered((params, cube) => (params.ExcludeInstances = [cube]));
const solidOnly = filtered((params) => (params.RespectCanCollide = true));
const including = filtered((params, cube) => (params.IncludeInstances = [cube]));
const includingNothing = filtered((params) => (params.IncludeInstances = []));
const includingAndExcluding = filtered((params, cube) => {
	params.IncludeInstances = [cube];
	params.ExcludeInstances = [cube];
});

/** Whether a ChildAdded handler has run: straight after the change, and a frame later. */
function watchHandler(afterChange: (connection: RBXScriptConnection, folder: Folder) => void): {
	atOnce: boolean;
	later: boolean;
} {
	const folder = new Instance("Folder");
	let ran = false;
	const connection = folder.ChildAdded.Connect(() => (ran = true));
	new Instance("Folder").Parent = folder;
	const atOnce = ran;
	afterChange(connection, folder);
	task.wait();
	return { atOnce, later: ran };
}

export const WORLD_CHECKS: Check[] = [
	["rays: a part is hit at its near face", () => math.abs((castAtCube({}, straight)?.Distance ?? 0) - 9) < 0.01],
	[
		"rays: the direction's length is the range",
		() => !castAtCube({}, () => world.Raycast(ABOVE_THE_FLOOR, FORWARD.mul(0.4))),
	],
	[
		"rays: the part that a ray starts in is not hit",
		() => !castAtCube({}, (cube) => world.Raycast(cube.Position, FORWARD)),
	],
	[
		"rays: an invisible, non-colliding part is hit",
		() => castAtCube({ Transparency: 1, CanCollide: false }, straight) !== undefined,
	],
	["rays: CanQuery off alone does not hide a part", () => castAtCube({ CanQuery: false }, straight) !== undefined],
	[
		"rays: CanQuery and CanCollide off hide a part",
		() => !castAtCube({ CanCollide: false, CanQuery: false }, straight),
	],
	["rays: ExcludeInstances hides a part", () => !castAtCube({}, excluding)],
	[
		"rays: RespectCanCollide hides a part that does not collide, and no other",
		() => !castAtCube({ CanCollide: false }, solidOnly) && castAtCube({}, solidOnly) !== undefined,
	],
	[
		"rays: IncludeInstances shows only what it lists, less what is excluded",
		() =>
			castAtCube({ CanCollide: false }, including) !== undefined &&
			!castAtCube({}, includingNothing) &&
			!castAtCube({}, includingAndExcluding),
	],
	[
		"Debris: an item goes after its lifetime, and one destroyed early does no harm",
		() => {
			const [kept, early] = [new Instance("Folder", world), new Instance("Folder", world)];
			for (const item of [kept, early]) game.GetService("Debris").AddItem(item, 0.15);
			early.Destroy();
			return kept.Parent === world && waitUntil(() => kept.Parent === undefined, 0.5);
		},
	],
	[
		"signals: a deferred handler runs after the change, within the frame",
		() => {
			const { atOnce, later } = watchHandler(() => {});
			return !atOnce && later;
		},
	],
	["signals: Disconnect cancels a deferred call", () => !watchHandler((connection) => connection.Disconnect()).later],
	["signals: Destroy does not cancel a deferred call", () => watchHandler((_, folder) => folder.Destroy()).later],
	[
		"threads: task.spawn runs its function at once",
		() =>
			coroutine.status(task.spawn(() => {})) === "dead" &&
			coroutine.status(task.spawn(() => task.wait())) === "suspended",
	],
];
