import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { startPlace } from "../../tools/headless";
import { buildBaseplate } from "../../tools/staging/baseplate";
import { addPlayer } from "../../tools/staging/stage";
import { open } from "../support/games";
import { expectPrinted, expectRefused } from "../support/luau";

let empty: Promise<string>;
const openEmpty = async (options = {}) =>
	open(await (empty ??= buildBaseplate(fromRoot("build/staging/empty.rbxlx"), {})), options);
const REMOTE = `Instance.new(..., game.ReplicatedStorage).Name = "Remote"`;

describe("it is strict", () => {
	test("about members, types and sides", async () => {
		const game = await openEmpty();
		const a = await game.join({ name: "A" });
		for (const [peer, code, message] of [
			[game.server, "return workspace.Baseplate.Wetness", "Wetness is not a valid member of Part"],
			[game.server, "workspace.Baseplate.Anchored = 1", "Part.Anchored: boolean expected"],
			[game.server, "workspace.Baseplate.Material = Enum.KeyCode.A", "Enum.Material expected"],
			[game.server, `Instance.new("VectorForce")`, "VectorForce"],
			[game.server, "return Vector3.one.Length", "Length is not a valid member of Vector3"],
			[game.server, `Instance.new("RemoteEvent"):FireServer()`, "FireServer can only be used on a client"],
			[a, "game.Players.A:LoadCharacterAsync()", "only be used on the server"],
			[a, `local part = Instance.new("Part") part:Destroy() part.Parent = workspace`, "locked"],
		] as const) {
			await expect(peer.run(code)).rejects.toThrow(message);
		}
	});

	test("about script errors and endless waits, naming the peer, script and line", async () => {
		const script = (Source) => ({ $className: "Script", $properties: { Source } });
		const services = {
			ServerScriptService: { Broken: script("\nerror('no')"), Waiting: script("workspace:WaitForChild('Nothing')") },
		};
		const game = await open(await buildBaseplate(fromRoot("build/staging/broken.rbxlx"), services));
		await game.step(6);
		expect(game.errors.splice(0)).toEqual([
			expect.stringContaining("[Server] ServerScriptService.Broken:2: no"),
			expect.stringContaining(`Infinite yield possible on 'Workspace:WaitForChild("Nothing")'`),
		]);
	});

	test("about what a module returns, and stops a script's coroutines with the script", async () => {
		const source = (Source, $className = "ModuleScript") => ({ $className, $properties: { Source } });
		const services = {
			ServerScriptService: {
				Empty: source(""),
				Circular: source("return require(script)"),
				Sound: source("return 7"),
				Counter: source(
					"_G.count = 0 coroutine.wrap(function() while task.wait() do _G.count += 1 end end)()",
					"Script",
				),
			},
		};
		const { server } = await open(await buildBaseplate(fromRoot("build/staging/modules.rbxlx"), services));
		await expectRefused(server, {
			"require(game.ServerScriptService.Empty)": "exactly one value",
			"require(game.ServerScriptService.Circular)": "required recursively",
			"require(12345)": "not simulated",
		});
		await expectPrinted(server, {
			"require('@game/ServerScriptService/Sound')": "7",
			[`task.wait(0.1) game.ServerScriptService.Counter:Destroy()
				local count = _G.count task.wait(0.1) return count > 0, _G.count - count`]: "true | 0",
		});
	});

	test("and offers no member that Roblox's own types lack", async () => {
		const types = ["generated/None.d.ts", "roblox.d.ts"]
			.map((file) => readFileSync(fromRoot("node_modules/@rbxts/types/include", file), "utf8"))
			.join("\n");
		const declared = (name: string): string =>
			[
				...types.matchAll(
					new RegExp(
						`^interface ${name}(?:<[^{]*?>)?(?: extends (\\w+)(?:<\\{[^}]*\\}>)?[^{]*)? \\{$([^]*?)^\\}`,
						"gm",
					),
				),
			]
				.map(([, base, body]) => body + (base ? declared(base) : ""))
				.join("");
		const classes = await (await openEmpty()).command<{ name: string; members: string[] }[]>("members");
		const invented = classes.flatMap(({ name, members }) => {
			const body = declared(name);
			return members
				.filter((member) => !new RegExp(`^\\s+(readonly |get )?${member}\\??[:(<]`, "m").test(body))
				.map((member) => `${name}.${member}`);
		});
		expect(classes.length).toBeGreaterThan(60);
		// The types leave Changed off Instance and put the remotes' members on the two subclasses.
		expect(invented.filter((member) => !/\.Changed$|^BaseRemoteEvent\./.test(member))).toEqual([]);
	});
});

test("it knows nothing of the blaster", () => {
	const folder = fromRoot("tools/headless");
	const sources = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
		/\.(ts|luau)$/.test(file),
	);
	expect(sources.filter((file) => /laser|blaster/i.test(readFileSync(`${folder}/${file}`, "utf8")))).toEqual([]);
});

test("peers share nothing but what replicates", async () => {
	const game = await openEmpty();
	const [a, b] = [await game.join({ name: "A" }), await game.join({ name: "B" })];
	await a.run(`_G.secret = 1 workspace.Baseplate.Name = "Mine" workspace.A:PivotTo(CFrame.new(50, 3, 0))`);
	await game.server.run(`Instance.new("Part", game.ServerStorage) workspace:SetAttribute("Shared", 2)`);
	await game.step(0.5);
	const look = `return { _G.secret or 0, workspace.Baseplate.Name, workspace.A:GetPivot().X, workspace:GetAttribute("Shared"), #game:GetService("ServerStorage"):GetChildren() }`;
	expect([await game.server.run(look), await b.run(look)]).toEqual([
		[0, "Baseplate", 50, 2, 1],
		[0, "Baseplate", 50, 2, 0],
	]);
});

test("a character is shown late by the trip and the view delay, in both directions", async () => {
	const game = await openEmpty({ viewDelay: 0.15, viewDelaySpread: 0 });
	const a = await addPlayer(game, { name: "A", ping: 0.2, at: [0, 3, 0] });
	const b = await addPlayer(game, { name: "B", ping: 0.1, at: [0, 3, 9] });
	await a.run("task.wait(0.3) workspace.A.Humanoid:Move(Vector3.xAxis) task.wait(1)");
	const [own, server, other] = await Promise.all(
		[a, game.server, b].map((peer) => peer.run<number>("return workspace.A:GetPivot().X")),
	);
	expect((own - server) / 16).toBeCloseTo(0.25, 2);
	expect((server - other) / 16).toBeCloseTo(0.2, 2);
});

test("remote arguments are copied, with instances mapped and bytes counted", async () => {
	const game = await openEmpty();
	await game.server.run(
		`${REMOTE} game.ReplicatedStorage.Remote.OnServerEvent:Connect(function(...) _G.got = table.pack(...) end)`,
		"RemoteEvent",
	);
	const a = await game.join({ name: "A" });
	await a.run(
		`game.ReplicatedStorage.Remote:FireServer(workspace.A, nil, Instance.new("Part"), print, setmetatable({ 7 }, {}), nil)`,
	);
	await game.step(0.1);
	expect(
		await game.server.run(
			"local got = _G.got return { got.n, got[2] == workspace.A, got[4] == nil, got[5] == nil, got[6][1], getmetatable(got[6]) == nil }",
		),
	).toEqual([7, true, true, true, 7, true]);
	expect((await a.traffic()).bytesUp).toBe(14 + 5 + 1 + 5 + 1 + 11 + 1);
});

test("unreliable events are lost, reordered, and dropped when too large; the same seed gives the same run", async () => {
	const play = async (seed: number) => {
		const game = await openEmpty({ seed });
		await game.server.run(REMOTE, "UnreliableRemoteEvent");
		const a = await game.join({ name: "A", jitter: 0.1, loss: 0.2 });
		await a.run(
			"_G.got = {} game.ReplicatedStorage.Remote.OnClientEvent:Connect(function(value) table.insert(_G.got, value) end)",
		);
		await game.server.run(`for index = 1, 50 do
			game.ReplicatedStorage.Remote:FireAllClients(index)
			game.ReplicatedStorage.Remote:FireAllClients(0, buffer.create(1000))
			task.wait()
		end task.wait(0.2)`);
		return a.run<number[]>("return _G.got");
	};
	const got = await play(1);
	expect(got.length).toBeLessThan(50);
	expect(got).not.toContain(0);
	expect(got).not.toEqual(got.toSorted((a, b) => a - b));
	expect(await play(1)).toEqual(got);
	expect(await play(2)).not.toEqual(got);
});

test("the heap is weighed truly, and a closed game is freed", async () => {
	const scales = await openEmpty();
	const game = await startPlace(await empty);
	// Starting and stepping a game lets go of what an earlier test's game left behind.
	await game.step(0.1);
	const before = await scales.heapBytes();
	await game.server.run("_G.ballast = buffer.create(100e6)");
	expect(((await scales.heapBytes()) - before) / 100e6).toBeCloseTo(1, 1);
	await game.close();
	expect(((await scales.heapBytes()) - before) / 100e6).toBeCloseTo(0, 1);
});

test("the heap weighs the same whatever threads and strings there have been", async () => {
	const game = await openEmpty();
	const weighAfter = async (count: number) => {
		await game.server.run(`
			local kept = {}
			for index = 1, ${count} do
				kept[index] = { "text " .. index, task.spawn(function() debug.profilebegin("") debug.profileend() end) }
			end`);
		await game.step(0.1);
		return game.heapBytes();
	};
	const before = await weighAfter(1);
	expect(Math.abs((await weighAfter(20_000)) - before)).toBeLessThanOrEqual(4096);
});
