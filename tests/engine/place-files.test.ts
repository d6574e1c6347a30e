import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import { startPlace } from "../../tools/headless";
import { parsePlace } from "../../tools/headless/place-file";
import { describeUnsimulated } from "../../tools/headless/unsimulated";
import { buildBaseplate, MODEL } from "../../tools/staging/baseplate";
import { healthOf } from "../../tools/staging/stage";
import { duel, open, shoot } from "../support/games";

const staged = (name: string) => fromRoot(`build/staging/files-${name}`);
const at = (x: number, y: number, z: number) => [x, y, z, 1, 0, 0, 0, 1, 0, 0, 0, 1];
const node = ($className: string, $properties = {}, rest = {}) => ({ $className, $properties, ...rest });
const item = (className: string, properties = "", children = "") =>
	`<Item class="${className}"><Properties>${properties}</Properties>${children}</Item>`;
const named = (name: string) => `<string name="Name">${name}</string>`;
const blob = (name: string, bytes: string) =>
	`<BinaryString name="${name}">${Buffer.from(bytes, "latin1").toString("base64")}</BinaryString>`;

/** For what only Studio writes. */
function writePlace(name: string, body: string) {
	mkdirSync(fromRoot("build/staging"), { recursive: true });
	writeFileSync(staged(name), `<roblox version="4"><External>null</External>${body}</roblox>`);
	return staged(name);
}

test("attributes of every type arrive as the values that they were, on the client too", async () => {
	const RED_TO_BLUE = [
		{ time: 0, color: [1, 0, 0] },
		{ time: 1, color: [0, 0, 1] },
	];
	const RISING = [0, 1].map((time) => ({ time, value: 2 + time, envelope: 0.5 }));
	const turned = (...orientation: number[][]) => ({ CFrame: { position: [1, 2, 3], orientation } });
	const cases: Record<string, [saved: unknown, expected: string]> = {
		Text: ["é <&>", `"é <&>"`],
		Flag: [true, "true"],
		Double: [0.1, "0.1"],
		Float: [{ Float32: 0.5 }, "0.5"],
		Integer: [{ Int32: -7 }, "-7"],
		UDim: [{ UDim: [0.5, -3] }, "UDim.new(0.5, -3)"],
		// prettier-ignore
		UDim2: [{ UDim2: [[0.5, 1], [0.25, 2]] }, "UDim2.new(0.5, 1, 0.25, 2)"],
		BrickColor: [{ BrickColor: 1004 }, `BrickColor.new("Really red")`],
		Color3: [{ Color3: [1, 0.5, 0] }, "Color3.new(1, 0.5, 0)"],
		Vector2: [{ Vector2: [1, 2] }, "Vector2.new(1, 2)"],
		Vector3: [{ Vector3: [1, 2, 3] }, "Vector3.new(1, 2, 3)"],
		Square: [turned([0, 0, 1], [1, 0, 0], [0, 1, 0]), "CFrame.new(1, 2, 3, 0, 0, 1, 1, 0, 0, 0, 1, 0)"],
		Slanted: [turned([0.6, 0.8, 0], [-0.8, 0.6, 0], [0, 0, 1]), "CFrame.new(1, 2, 3, .6, .8, 0, -.8, .6, 0, 0, 0, 1)"],
		EnumItem: [{ EnumItem: { type: "Material", value: 512 } }, "Enum.Material.Wood"],
		Numbers: [
			{ NumberSequence: { keypoints: RISING } },
			"NumberSequence.new({ NumberSequenceKeypoint.new(0, 2, 0.5), NumberSequenceKeypoint.new(1, 3, 0.5) })",
		],
		Colors: [{ ColorSequence: { keypoints: RED_TO_BLUE } }, "ColorSequence.new(Color3.new(1), Color3.new(0, 0, 1))"],
		Range: [{ NumberRange: [1, 2] }, "NumberRange.new(1, 2)"],
		// prettier-ignore
		Rect: [{ Rect: [[1, 2], [3, 4]] }, "Rect.new(1, 2, 3, 4)"],
		Font: [
			{ Font: { family: "rbxassetid://1", weight: "Bold", style: "Italic" } },
			"Font.fromId(1, Enum.FontWeight.Bold, Enum.FontStyle.Italic)",
		],
	};
	const $attributes = Object.fromEntries(Object.entries(cases).map(([name, [saved]]) => [name, saved]));
	const sparks = node("ParticleEmitter", { Size: cases.Numbers[0], Color: cases.Colors[0], Lifetime: cases.Range[0] });
	const game = await open(
		await buildBaseplate(staged("values.rbxlx"), { Workspace: { Sparks: { ...sparks, $attributes } } }),
	);
	const expected = Object.entries(cases).map(([name, [, code]]) => `${name} = ${code}`);
	const differences = `
		local sparks, expected, wrong = workspace.Sparks, { ${expected} }, {}
		for name, value in expected do if sparks:GetAttribute(name) ~= value then table.insert(wrong, name) end end
		return { wrong, sparks.Size == expected.Numbers, sparks.Color == expected.Colors, sparks.Lifetime == expected.Range }`;
	for (const peer of [game.server, await game.join({ name: "A" })]) {
		expect(await peer.run(differences)).toEqual([[], true, true, true]);
	}
	expect(await game.unsimulated()).toEqual([]);
});

test("the model plays among meshes, unions and classes that are not simulated, which stop its shots", async () => {
	const solid = (className: string, x: number) =>
		node(className, { Anchored: true, Size: [6, 20, 2], CFrame: at(x, 5, -15) });
	const file = await buildBaseplate(staged("scenery.rbxlx"), {
		ReplicatedStorage: { LaserBlaster: MODEL },
		Chat: node("Chat"),
		Workspace: {
			Terrain: node("Terrain", { Size: [2044, 252, 2044], CanCollide: true }),
			Props: node(
				"Actor",
				{},
				{
					Mesh: { ...solid("MeshPart", 40), Glow: node("BlurEffect", { Size: 45 }, { $attributes: { Kept: 1 } }) },
					Union: solid("UnionOperation", 60),
					Stand: solid("FlagStand", 80),
				},
			),
		},
	});
	const { game, a } = await duel({ file });
	const healthAfterShot = async () => {
		await shoot(a);
		await game.step(0.5);
		return healthOf(game, "B");
	};
	expect(await healthAfterShot()).toBe(90);
	for (const name of ["Mesh", "Union", "Stand"]) {
		await game.server.run(
			`if _G.wall then _G.wall:Destroy() end
			_G.wall = workspace.Props[...]:Clone()
			_G.wall.Position, _G.wall.Parent = Vector3.new(5, 5, -15), workspace`,
			name,
		);
		await game.step(0.1);
		expect(await healthAfterShot(), name).toBe(90);
	}
	expect(
		await a.run(`local glow = workspace.Props:Clone().Mesh.Glow
			return { glow.ClassName, glow:IsA("PostEffect"), glow:IsA("BloomEffect"), glow:GetAttribute("Kept"), workspace.Props:IsA("Model") }`),
	).toEqual(["BlurEffect", true, false, 1, true]);
	await expect(a.run("return workspace.Props.Mesh.Glow.Size")).rejects.toThrow("not simulated");
	expect(describeUnsimulated(await game.unsimulated())).toBe(
		[
			"Not simulated in this place. A script that reads one of these gets an error.",
			"  Treated as boxes: MeshPart, UnionOperation",
			"  Classes: Actor, BlurEffect, Chat, FlagStand",
		].join("\n"),
	);
});

describe("what Studio writes", () => {
	test("text, shared strings, saved names, pivots and collision groups are read", async () => {
		const frame = (x: number) =>
			at(x, 0, 0)
				.map((value) => `<N>${value}</N>`)
				.join("");
		const part = item(
			"SpawnLocation",
			`<Vector3 name="size"><X>2</X><Y>2</Y><Z>2</Z></Vector3><token name="shape">0</token><int name="TeamColor">21</int>
			<Color3uint8 name="Color3uint8">4294901760</Color3uint8><string name="CollisionGroup">Ghosts</string>
			<CoordinateFrame name="PivotOffset">${frame(3)}</CoordinateFrame><SharedString name="Tags">key</SharedString>`,
			item("WeldConstraint", `<int name="State">0</int>`) +
				item("Decal", `<Content name="TextureContent"><uri>a?b&amp;c</uri></Content>`),
		);
		const pivot = `<OptionalCoordinateFrame name="WorldPivotData"><CFrame>${frame(7)}</CFrame></OptionalCoordinateFrame>`;
		const groups = blob(
			"CollisionGroupData",
			"\x01\x02\0\x04\xfd\xff\xff\xff\x07Default\x01\x04\xfe\xff\xff\xff\x06Ghosts",
		);
		const face =
			"<Family><url>rbxasset://fonts/families/SourceSansPro.json</url></Family><Weight>700</Weight><Style>Normal</Style>";
		const others =
			item("StringValue", `<string name="Value"> &lt;&#10;&#x263A;&amp;lt;<![CDATA[&amp;<]]]]><![CDATA[>]]></string>`) +
			item("NumberValue", `<double name="Value">-INF</double>`) +
			item("TextLabel", `<Font name="FontFace">${face}</Font>`);
		const shared = `<SharedStrings><SharedString md5="key">${btoa("Tagged")}</SharedString></SharedStrings>`;
		const game = await open(
			writePlace("studio.rbxlx", item("Workspace", groups, item("Model", pivot, part) + others) + shared),
		);
		expect(
			await game.server.run(`local part = workspace.Model.SpawnLocation
				return {
					workspace.StringValue.Value, workspace.NumberValue.Value, workspace.TextLabel.Font.Name, part.Decal.Texture,
					part.Size, part.Shape.Name, part.TeamColor.Name, part.Color:ToHex():lower(), part:GetTags(), part.WeldConstraint.Enabled,
					part:GetPivot().X, workspace.Model:GetPivot().X, workspace:Raycast(Vector3.yAxis * 5, Vector3.yAxis * -5) or "passed",
				}`),
		).toEqual([
			...[" <\n☺&lt;&amp;<]]>", -Infinity, "SourceSansBold", "a?b&c"],
			...[[2, 2, 2], "Ball", "Bright red", "ff0000", ["Tagged"], false],
			...[3, 7, "passed"],
		]);
	});

	test("a value that cannot be read is listed, and throws on every peer and in every copy", async () => {
		const attributes = blob("AttributesSerialize", "\x03\0\0\0\x01\0\0\0A\x02\x02\0\0\0\xff\0\x01\0\0\0B\x7f...");
		const part = item(
			"Part",
			`<token name="Material">99999</token><Novel name="Color3uint8"/><Faces name="Sides"/>${attributes}`,
		);
		const terrain = item("Terrain", blob("SmoothGrid", "\x01\x05voxels"));
		const lighting = item("Lighting", `<Novel name="Brightness"/>`);
		const game = await open(writePlace("unknown.rbxlx", item("Workspace", "", part + terrain) + lighting));
		expect(await game.unsimulated()).toEqual([
			"Lighting.Brightness",
			"Part attribute B",
			"Part.Color",
			"Part.Material",
			"Part.Sides",
			"Terrain.SmoothGrid",
		]);
		expect(describeUnsimulated(await game.unsimulated())).toContain("Terrain: shots and walkers pass through it.");
		for (const peer of [game.server, await game.join({ name: "A" })]) {
			expect(await peer.run(`return workspace.Part:Clone():GetAttribute("A") == "\\255\\0"`)).toBe(true);
			for (const read of [
				".Material",
				".Color",
				".Sides",
				`:GetAttribute("B")`,
				`:GetAttribute("C")`,
				":GetAttributes()",
			]) {
				await expect(peer.run(`return workspace.Part:Clone()${read}`), read).rejects.toThrow("not simulated");
			}
			await expect(peer.run("return game.Lighting.Brightness")).rejects.toThrow("not simulated");
		}
	});

	test("a disabled script stays off, typed ones compile, and a broken one fails alone", async () => {
		const script = (name: string, source: string, more = "") =>
			item("Script", `${named(name)}<ProtectedString name="Source"><![CDATA[${source}]]></ProtectedString>${more}`);
		const scripts =
			script("Off", `print("off")`, `<bool name="Disabled">true</bool>`) +
			script(
				"Typed",
				`--!strict\n--!native\nexport type Word = string\nlocal word: Word = "café"\nprint(word) -- end`,
			) +
			script("Broken", "\nlocal = 1");
		const game = await open(
			writePlace("scripts.rbxlx", item("ServerScriptService", named("ServerScriptService"), scripts)),
		);
		await game.server.run("game.ServerScriptService.Off:Clone().Parent = workspace");
		await game.step(0.1);
		expect(game.output).toEqual(["[Server] café"]);
		expect(game.errors.splice(0)).toEqual([expect.stringContaining("ServerScriptService.Broken:2")]);
	});
});

test("a binary, damaged or foreign file is refused with the reason", async () => {
	await buildProject({ name: "binary", tree: { $className: "DataModel" } }, staged("binary.rbxl"));
	await expect(startPlace(staged("binary.rbxl"))).rejects.toThrow(/binary.*as \.rbxlx/);
	const cutShort = readFileSync(writePlace("cut.rbxlx", item("Workspace")), "utf8").slice(0, -20);
	expect(() => parsePlace(cutShort)).toThrow("damaged");
	const withProperty = (property: string) => () => parsePlace(`<roblox>${item("Part", property)}</roblox>`);
	expect(withProperty(`<float name="Transparency">half</float>`)).toThrow('Part.Transparency: "half" is not a number');
	expect(withProperty(blob("AttributesSerialize", "\x01\0\0\0\x09"))).toThrow("AttributesSerialize: it ends too soon");
	expect(() => parsePlace("{}")).toThrow("not a Roblox XML file");
});
