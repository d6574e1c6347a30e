// What a player can see of the stock arena in Roblox's light, judged on drawn pixels of the smallest phone.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PLAN } from "../../../assets/arena/stock";
import { fromRoot } from "../../../tools/build/paths";
import { type Client, type Game, type Scene, type ScenePart, startPlace, type Triple } from "../../../tools/headless";
import { subtract } from "../../../tools/pictures/projection";
import { setMatchSettings } from "../../../tools/staging/stage";
import { buildTestPlace } from "../../../tools/staging/test-builds";
import { LIGHT_CLIENTS_LOAD } from "../../support/games";
import { contrast, hueGap, lookingAt, middlePixels, pixelOf } from "../../support/pixels";

const PLACE_FILE = fromRoot("build/staging/stock-arena-light.rbxlx");
const TEAMS = ["Blue", "Orange"] as const;

/** A point on a part's surface. */
interface Spot {
	name: string;
	at: Triple;
	normal: Triple;
}

let game: Game;
let phone: Client;
/** The arena with nobody in it. */
let empty: Scene;
let hud: Record<string, Triple>;
/** Each side of a block or wall, and the ground in front of it. */
let feet: { side: Spot; ground: Spot }[];

beforeAll(async () => {
	await buildTestPlace(PLAN, PLACE_FILE);
	game = await startPlace(PLACE_FILE);
	await setMatchSettings(game, { FillWithBotsTo: 0 });
	await game.server.run(LIGHT_CLIENTS_LOAD);
	await game.join({ name: "Target", light: true });
	phone = await game.join({ name: "Phone", device: "phone", screen: { width: 568, height: 320 } });
	await game.step(2);
	const scene = await phone.scene();
	empty = { ...scene, signs: [], parts: scene.parts.filter(({ highlight }) => highlight === undefined) };
	hud = await phone.run(`local colors = {}
		for side, color in require(game.ReplicatedStorage.Match.shared.sides).SIDE_COLORS do colors[side] = { color.R, color.G, color.B } end
		return colors`);
	feet = await game.server.run(`local feet, only = {}, RaycastParams.new()
		only.FilterType, only.FilterDescendantsInstances = Enum.RaycastFilterType.Include, { workspace.Arena }
		for _, part in workspace.Arena:GetDescendants() do
			if not (part:IsA("BasePart") and part.CanCollide and part.Size.Y > 3) then continue end
			for _, axis in { Vector3.xAxis, -Vector3.xAxis, Vector3.zAxis, -Vector3.zAxis } do
				local normal = part.CFrame:VectorToWorldSpace(axis)
				local at = part.CFrame * (axis * part.Size / 2 + Vector3.new(0, 1 - part.Size.Y / 2, 0))
				local hit = workspace:Raycast(at + normal / 2, Vector3.new(0, -1.1, 0), only)
				if not hit or hit.Instance:IsA("SpawnLocation") then continue end
				table.insert(feet, { side = { name = part.Name, at = at, normal = normal },
					ground = { name = hit.Instance.Name, at = hit.Position, normal = hit.Normal } })
			end
		end
		return feet`);
});
afterAll(() => game.close());

/** The case with the lowest score, so that a failure names it. */
function worst(cases: [label: string, score: number][]) {
	expect(cases.length).toBeGreaterThan(3);
	const [label, score] = cases.toSorted((a, b) => a[1] - b[1])[0];
	return expect(score, label);
}

function median(values: number[]) {
	return values.toSorted((a, b) => a - b)[values.length >> 1];
}

describe.each([
	{ light: "by ambient light alone", dropped: { lamps: [], brightness: 0 } },
	{ light: "by the moon and the lamps too", dropped: {} },
])("$light", ({ dropped }) => {
	function pixelAt({ at, normal }: Spot) {
		const eye = at.map((value, axis) => value + 0.2 * normal[axis]) as Triple;
		const parts = empty.parts.filter(({ neon }) => !neon);
		return middlePixels({ ...empty, ...dropped, parts, camera: lookingAt(eye, at) })[0];
	}

	test("the floor and the deck are well above black", () => {
		const scores = feet.map(({ ground }): [string, number] => [
			`${ground.name} at ${ground.at}`,
			Math.min(...pixelAt(ground)),
		]);
		worst(scores).toBeGreaterThan(25);
	});

	test("every wall and block differs in brightness from the ground at its foot", () => {
		worst(
			feet.map(({ side, ground }) => [`${side.name} at ${side.at}`, contrast(pixelAt(side), pixelAt(ground))]),
		).toBeGreaterThan(1.15);
	});

	test("cover, inner walls and outer walls differ in brightness from each other", () => {
		const kinds = [PLAN.half.cover, PLAN.half.walls, [{ name: "EndWall" }, { name: "SideWall" }]].map((blocks) => {
			const sides = feet.filter(({ side }) => blocks.some(({ name }) => name === side.name));
			return median(sides.map(({ side }) => contrast(pixelAt(side), [0, 0, 0])));
		});
		expect(kinds[0] / kinds[1]).toBeGreaterThan(1.2);
		expect(kinds[1] / kinds[2]).toBeGreaterThan(1.4);
	});

	test.each(TEAMS)("%s stands out, in its own hue, along every clear line of about 100 studs", async (team) => {
		await game.server.run("game.Players.Target.Team = game.Teams[...]", team);
		await game.step(0.5);
		const { root, lines } = await phone.run<{ root: Triple; lines: { eye: Triple; target: Triple }[] }>(`
			local lines, waypoints = {}, game:GetService("CollectionService"):GetTagged("BotWaypoint")
			for _, from in waypoints do
				for _, to in waypoints do
					local eye, target = from.Position + Vector3.yAxis * 3, to.Position + Vector3.yAxis
					local clear = math.abs((target - eye).Magnitude - 100) < 10
					for _, height in { 0, 2 } do clear = clear and not workspace:Raycast(eye, target + Vector3.yAxis * height - eye) end
					if clear then table.insert(lines, { eye = eye, target = target }) end
				end
			end
			return { root = workspace.Target.HumanoidRootPart.Position, lines = lines }`);
		const { parts, highlights } = await phone.scene();
		const body = parts.filter(
			(part) => part.highlight !== undefined && Math.hypot(...subtract(part.position, root)) < 5,
		);

		const sightings = lines.map(({ eye, target }) => {
			const moved = body.map((part) => ({ ...part, position: subtract(part.position, subtract(root, target)) }));
			const view = { ...empty, ...dropped, highlights, camera: lookingAt(eye, target) };
			// Two pixels to a point, as a phone has, so that the outline is no thicker than there.
			const draw = (more: ScenePart[]) => middlePixels({ ...view, parts: [...view.parts, ...more] }, 20, 20, 2);
			const behind = draw([]);
			const changed = draw(moved).flatMap((pixel, at) => (`${pixel}` === `${behind[at]}` ? [] : [[pixel, behind[at]]]));
			return {
				label: `from ${eye} to ${target}`,
				contrast: median(changed.map(([pixel, background]) => contrast(pixel, background))),
				hueGap: median(changed.map(([pixel]) => hueGap(pixel, hud[team]))),
			};
		});
		worst(sightings.map(({ label, contrast }) => [label, contrast])).toBeGreaterThan(2);
		worst(sightings.map(({ label, hueGap }) => [label, -hueGap])).toBeGreaterThan(-6);
	});
});

test("each half's neon is bright and has its team's hue, and no other neon comes near either", async () => {
	const named = await game.server.run<{ name: string; at: Triple }[]>(`local named = {}
		for _, part in workspace.Arena:GetDescendants() do
			if not part:IsA("BasePart") or part.Material ~= Enum.Material.Neon then continue end
			table.insert(named, { name = part.Parent.Name .. "." .. part.Name, at = part.Position })
		end
		return named`);
	const glows = named.map(({ name, at }) => {
		const part = empty.parts.find(({ neon, position }) => neon && `${position}` === `${at}`)!;
		const neutral = /^Centre|Ramp|FloorLine|MidMark/.test(name);
		return { name, pixel: pixelOf(empty, part), team: neutral ? undefined : TEAMS[at[0] < 0 ? 0 : 1] };
	});
	const [own, others] = [glows.filter(({ team }) => team), glows.filter(({ team }) => !team)];
	worst(own.map(({ name, pixel, team }) => [`${name} ${pixel}`, -hueGap(pixel, hud[team!])])).toBeGreaterThan(-5);
	worst(own.map(({ name, pixel }) => [name, Math.max(...pixel)])).toBeGreaterThan(170);
	worst(
		others.map(({ name, pixel }) => [name, Math.min(...TEAMS.map((team) => hueGap(pixel, hud[team])))]),
	).toBeGreaterThan(40);
});
