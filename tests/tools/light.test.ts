// The expected pixels are what the AsyncFinn/rook project measured in Studio, or follow from the rules that it found.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Client, type Game, startPlace } from "../../tools/headless";
import { BASEPLATE_FILE } from "../../tools/staging/baseplate";
import { setCamera } from "../../tools/staging/stage";
import { middlePixels } from "../support/pixels";

/** A dark night, and a white wall whose face is 20 studs ahead of the camera, at Z = 0 and facing +Z. */
const STUDIO = `
	local rgb, v, lighting = Color3.fromRGB, Vector3.new, game.Lighting
	local function grey(level) return rgb(level, level, level) end
	local function set(instance, properties) for name, value in properties do instance[name] = value end return instance end
	local function new(className, parent, properties) return set(Instance.new(className, parent), properties or {}) end
	lighting:ClearAllChildren()
	set(lighting, { Ambient = grey(0), OutdoorAmbient = grey(0), GlobalShadows = true, Brightness = 0,
		ExposureCompensation = 0, TimeOfDay = "00:00:00", GeographicLatitude = 0 })
	if _G.stage then _G.stage:Destroy() end
	local stage = new("Model", workspace)
	_G.stage = stage
	local function block(x, z, size, properties)
		return set(new("Part", stage, { Anchored = true, Size = size, Position = v(x, 500, z), Color = grey(255) }), properties or {})
	end
	local wall = block(0, -0.5, v(200, 200, 1))
	-- Placed from the point where the middle of the wall takes its lamplight.
	local function lamp(className, x, z, properties)
		return new(className, block(x, 6 + z, v(2, 2, 2), { Transparency = 1 }), properties)
	end`;

let game: Game;
let desktop: Client;
let phone: Client;

beforeAll(async () => {
	game = await startPlace(BASEPLATE_FILE);
	desktop = await game.join({ name: "A", screen: { width: 1280, height: 720 } });
	phone = await game.join({ name: "B", device: "phone" });
	await game.step(0.5);
	for (const client of [desktop, phone]) await setCamera(client, [0, 500, 20], [0, 500, 0]);
});
afterAll(() => game.close());

async function staged(code: string, client = desktop) {
	await client.run(`${STUDIO}\n${code}`);
	return client.scene();
}

/** Each case is Luau, and the pixel in the middle of the screen after it. One number is a grey. */
function shows(behaviour: string, within: number, cases: Record<string, number | number[]>) {
	test(behaviour, async () => {
		for (const [code, expected] of Object.entries(cases)) {
			const [pixel] = middlePixels(await staged(code));
			const errors = pixel.map((value, channel) => value - (Array.isArray(expected) ? expected[channel] : expected));
			expect.soft(Math.max(...errors.map(Math.abs)), `${code} shows ${pixel}`).toBeLessThanOrEqual(within);
		}
	});
}

describe("a surface", () => {
	shows("follows the tone curve", 1, {
		"": 0,
		"lighting.Ambient = grey(32)": 14,
		"lighting.Ambient = grey(96)": 91,
		"lighting.Ambient = grey(160)": 166,
		"lighting.Ambient = grey(255)": 224,
	});
	shows("gives its colour squared, so a dark one is nearly black", 0, {
		"lighting.Ambient = Color3.new(0.6, 0.6, 0.72) wall.Color = rgb(22, 24, 40)": [2, 3, 12],
	});
	shows("is far darker than its colour in a dim room", 2, {
		"lighting.Ambient = Color3.new(0.6, 0.6, 0.72) wall.Color = rgb(66, 69, 80)": [21, 23, 41],
	});
	shows("takes the brighter ambient in each channel, and the outdoor one only with GlobalShadows", 1, {
		"set(lighting, { Ambient = rgb(192, 64, 96), OutdoorAmbient = rgb(64, 128, 96) })": [193, 134, 91],
		"set(lighting, { Ambient = grey(64), OutdoorAmbient = grey(255), GlobalShadows = false })": 47,
	});
	shows("doubles its light with each step of ExposureCompensation", 1, {
		"set(lighting, { Ambient = grey(128), ExposureCompensation = 2 })": 224,
		"set(lighting, { Ambient = grey(128), ExposureCompensation = -2 })": 47,
	});
	shows("is darkened by a material's texture", 2, {
		"lighting.Ambient = grey(255) wall.Material = Enum.Material.Metal": 193,
		"lighting.Ambient = grey(255) wall.Material = Enum.Material.DiamondPlate": 168,
	});
	shows("is blended with what it covers before the tone curve", 3, {
		"wall.Material = Enum.Material.Neon block(0, 1, v(9, 9, 1), { Color = grey(0), Transparency = 0.2 })": 97,
		"wall.Material = Enum.Material.Neon block(0, 1, v(9, 9, 1), { Color = grey(0), Transparency = 0.5 })": 223,
	});
});

describe("neon", () => {
	const neon = (color: string) => `set(wall, { Material = Enum.Material.Neon, Color = ${color} })`;
	shows("glows by the fourth power of its colour, up to a limit, whatever light falls on it", 2, {
		[neon("grey(128)")]: 215,
		[`${neon("grey(128)")} lighting.Ambient = grey(255)`]: 215,
		[neon("grey(190)")]: 253,
		[neon("grey(255)")]: 253,
	});
	shows("turns orange to yellow and blue to cyan, unless the weaker channels are lowered", 3, {
		[neon("rgb(255, 170, 20)")]: [253, 250, 1],
		[neon("rgb(40, 130, 255)")]: [8, 219, 253],
		[neon("rgb(255, 105, 20)")]: [253, 166, 1],
		[neon("rgb(60, 92, 255)")]: [33, 128, 253],
	});
	test("has a halo only with a BloomEffect, and never on a phone", async () => {
		const strip = `wall:Destroy() block(0.6, 0, v(1, 9, 0.01), { Material = Enum.Material.Neon, Color = rgb(255, 0, 0) })`;
		const beside = async (code: string, client?: Client) => middlePixels(await staged(strip + code, client), 40)[820];
		const [red, green] = await beside(`new("BloomEffect", lighting)`);
		expect([red > 50, green]).toEqual([true, 0]);
		expect(await beside("")).toEqual([0, 0, 0]);
		expect(await beside(`new("BloomEffect", lighting, { Enabled = false })`)).toEqual([0, 0, 0]);
		expect(await beside(`new("BloomEffect", lighting, { Threshold = 4 })`)).toEqual([0, 0, 0]);
		expect(await beside(`new("BloomEffect", lighting)`, phone)).toEqual([0, 0, 0]);
	});
});

describe("the sky", () => {
	// At a latitude of 53.5 the sun and the moon lean 30 degrees towards the wall's face, which gets half their light.
	shows("lights by the angle: 0.5 for each unit of Brightness by day, and 0.031 by night", 1, {
		'set(lighting, { TimeOfDay = "12:00:00", GeographicLatitude = 53.5, Brightness = 1 })': 134,
		'set(lighting, { TimeOfDay = "12:00:00", GeographicLatitude = 53.5, Brightness = 4 })': 224,
		"set(lighting, { GeographicLatitude = 53.5, Brightness = 4 })": 47,
		'set(lighting, { TimeOfDay = "12:00:00", Brightness = 4 })': 0,
	});
	test("has the sun rise at +X, and the moon 66 degrees up at midnight on the equator", async () => {
		const close = (direction: number[]) => direction.map((value) => expect.closeTo(value, 2));
		expect((await staged('lighting.TimeOfDay = "06:00:00"')).skyLight).toEqual(close([0.917, 0, -0.399]));
		expect((await staged("")).skyLight).toEqual(close([0, 0.917, -0.399]));
	});
	shows("gives yellow light just after sunrise", 3, {
		'set(lighting, { TimeOfDay = "06:13:00", GeographicLatitude = 53.5, Brightness = 1 })': [106, 106, 0],
	});
	shows("is black at night and blue by day", 2, {
		"wall:Destroy() lighting.Brightness = 5": 0,
		'wall:Destroy() lighting.TimeOfDay = "14:00:00"': [85, 163, 202],
	});
});

describe("a lamp", () => {
	shows("gives Brightness times its colour squared, and adds to other light", 1, {
		'lamp("PointLight", 0, 0, { Range = 16, Color = Color3.new(0.5, 0.5, 1) })': [134, 134, 224],
		'lamp("PointLight", 0, 0, { Range = 16, Brightness = 0.75 }) lighting.Ambient = grey(128)': 224,
		'for _ = 1, 4 do lamp("PointLight", 0, 0, { Range = 16, Brightness = 0.25 }) end': 224,
	});
	shows("is even near its middle, and then fades along a straight line", 1, {
		'lamp("PointLight", 0, 0, { Range = 8 })': 213,
		'lamp("PointLight", 12, 0, { Range = 8 })': 0,
		'lamp("PointLight", 20, 0, { Range = 32 })': 224,
		'lamp("PointLight", 25, 0, { Range = 32 })': 193,
		'lamp("PointLight", 31, 0, { Range = 32 })': 0,
		'lamp("PointLight", 0, 50.275, { Range = 60 })': 134,
	});
	shows("lights a face from behind too, since the face takes the light in front of it", 1, {
		'lamp("PointLight", 0, -10, { Range = 32 })': 224,
	});
	shows("shines from a part or an Attachment, while it is enabled", 0, {
		'new("PointLight", new("Attachment", wall, { Position = v(0, 0, 6) }), { Range = 16 })': 224,
		'new("PointLight", stage, { Range = 60 })': 0,
		'lamp("PointLight", 0, 0, { Enabled = false })': 0,
	});
	const spot = "{ Range = 32, Angle = 60 }";
	shows("as a SpotLight starts dim, and lights only its cone", 3, {
		[`lamp("SpotLight", 0, 4, ${spot})`]: 70,
		[`lamp("SpotLight", 0, 20, ${spot})`]: 208,
		[`lamp("SpotLight", 4, 20, ${spot})`]: 196,
		[`lamp("SpotLight", 12, 20, ${spot})`]: 0,
		[`lamp("SpotLight", 0, 20, ${spot}).Face = Enum.NormalId.Back`]: 0,
	});
	shows("as a SurfaceLight shines from its face, or is a SpotLight on an Attachment", 3, {
		'new("SurfaceLight", block(0, 50, v(2, 2, 80), { Transparency = 1 }))': 224,
		'lamp("SurfaceLight", 0, 4, { Face = Enum.NormalId.Back })': 0,
		[`new("SurfaceLight", new("Attachment", wall, { Position = v(0, 0, 10.5) }), ${spot})`]: 70,
	});
});

describe("a sign", () => {
	const sign = (properties: string) => `lighting.Ambient = grey(64)
		new("Frame", new("SurfaceGui", wall, { Face = Enum.NormalId.Back, ${properties} }),
			{ Size = UDim2.fromScale(1, 1), BackgroundColor3 = rgb(255, 64, 0) })`;
	shows("goes through the tone curve, unless it is always on top", 1, {
		[sign("")]: [224, 47, 0],
		[sign("Brightness = 0.25")]: [134, 14, 0],
		[sign("LightInfluence = 1")]: [47, 3, 0],
		[sign("LightInfluence = 1, AlwaysOnTop = true")]: [255, 64, 0],
	});
});

describe("a Highlight", () => {
	const hide = "local cover = block(0, 5, v(9, 9, 1)) cover.Color = grey(0)";
	shows("mixes its fill into the finished pixels of a part or a Model", 1, {
		'lighting.Ambient = grey(128) new("Highlight", wall)': [194, 67, 67],
		'new("Highlight", stage, { FillTransparency = 0 })': [255, 0, 0],
		'new("Highlight", new("Folder", stage), { Adornee = wall })': [128, 0, 0],
		'wall.Parent = new("Folder", stage) new("Highlight", wall.Parent)': 0,
		'new("Highlight", wall, { Enabled = false })': 0,
	});
	shows("shows through other parts, unless it is Occluded", 1, {
		[`${hide} new("Highlight", wall)`]: [128, 0, 0],
		[`${hide} new("Highlight", wall, { DepthMode = Enum.HighlightDepthMode.Occluded })`]: 0,
	});
	test("has an outline of one pixel on each side of its edge", async () => {
		const scene = await staged(`wall.Position += v(100, 0, 0) new("Highlight", wall, { FillTransparency = 1 })`);
		expect(middlePixels(scene, 6, 1).map(([red]) => red)).toEqual([0, 0, 255, 255, 0, 0]);
	});
});
