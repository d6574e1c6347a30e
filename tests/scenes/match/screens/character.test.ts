import { expect, test } from "vitest";
import { open } from "../../../support/games";
import { clientPlace, screens } from "./support";

const LOOK = "return workspace.CurrentCamera.CFrame.LookVector";
const GIVE = `local function give(name, parent, tip)
	local tool = Instance.new("Tool")
	tool.Name, tool.RequiresHandle, tool.ToolTip = name, false, tip or ""
	tool.Parent = parent
end`;
const HELD = `local tool = workspace.A:FindFirstChildOfClass("Tool") return tool and tool.Name`;
/** Level, and then tilted 15 degrees down. */
const along = (x: number, z: number) => [0.966 * x, -0.259, 0.966 * z].map((value) => expect.closeTo(value, 2));

test("in each life the camera turns the way that the spawn faces, unless a script has it", async () => {
	const { game, a, serve, spawn } = await screens();
	const face = (x: number, z: number) =>
		serve(`local x, z = ... workspace.A:SetAttribute("SpawnFacing", Vector3.new(x, 0, z))`, x, z);
	await spawn();
	await face(1, 0);
	expect(await a.run(LOOK)).toEqual(along(1, 0));
	await serve(`game.Players.A:LoadCharacterAsync() workspace.A:SetAttribute("SpawnFacing", Vector3.zAxis)`);
	await game.step(0.1);
	expect(await a.run(LOOK)).toEqual(along(0, 1));
	await a.run("workspace.CurrentCamera.CameraType = Enum.CameraType.Scriptable");
	await face(-1, 0);
	expect(await a.run(LOOK)).toEqual(along(0, 1));
});

test("a client that loads after its first spawn says so once, and is turned, translated and kept armed too", async () => {
	const game = await open(await clientPlace());
	await game.server.run(`_G.ready = 0
		game.ReplicatedStorage.MatchBoard.Ready.OnServerEvent:Connect(function() _G.ready += 1 end)
		game.Players.PlayerAdded:Connect(function(player)
			player:LoadCharacterAsync()
			player.Character:SetAttribute("SpawnFacing", Vector3.xAxis)
		end)`);
	const a = await game.join({ name: "A", loadSeconds: 0.5, frameRate: 20, locale: "es-es" });
	await game.step(0.8);
	expect([await game.server.run("return _G.ready"), await a.run(LOOK)]).toEqual([1, along(1, 0)]);
	await game.server.run(`${GIVE} give("Gun", workspace.A, "Fast, with a magazine")`);
	await game.step(0.2);
	expect(await a.run("return workspace.A.Gun.ToolTip")).toBe("Rápido, con cargador");
	await a.run("workspace.A.Humanoid:UnequipTools()");
	await game.step(0.2);
	expect(await a.run(HELD)).toBe("Gun");
});

test("a tool is not taken back after a swap, when it has left the player, or by one who is out", async () => {
	const { game, a, serve, spawn } = await screens();
	await spawn();
	await serve(`${GIVE} give("First", workspace.A) give("Second", game.Players.A.Backpack)`);
	const heldAfter = async (code: string) => {
		await a.run(`local humanoid, backpack = workspace.A.Humanoid, game.Players.A.Backpack ${code}`);
		await game.step(0.15);
		return a.run(HELD);
	};
	expect(await heldAfter("humanoid:EquipTool(backpack.Second)")).toBe("Second");
	await serve("workspace.A.Second.Parent = game.ReplicatedStorage");
	expect(await a.run(HELD)).toBeUndefined();
	expect(await heldAfter("humanoid:EquipTool(backpack.First)")).toBe("First");
	expect(await heldAfter("humanoid.Health = 0 humanoid:UnequipTools()")).toBeUndefined();
});

test("tool tips and name tags follow the language, for tools that arrive later and in later lives", async () => {
	const { game, a, serve, spawn, setRows } = await screens({ locale: "es-es" });
	await spawn();
	await spawn();
	await serve(`${GIVE} give("Held", workspace.A, "Fast, with a magazine")`);
	expect(await a.run("return workspace.A.Held.ToolTip")).toBe("Rápido, con cargador");
	await serve(
		`${GIVE} give("Spare", game.Players.A.Backpack, "Three shots to each pull") give("Own", game.Players.A.Backpack, "Home-made")`,
	);
	await setRows([
		{ Name: "Bodiless", Side: "Blue" },
		{ Name: "A", Side: "Orange" },
	]);
	const words = () =>
		a.run(`local backpack = game.Players.A.Backpack
			return { workspace.A.Held.ToolTip, backpack.Spare.ToolTip, backpack.Own.ToolTip, workspace.A.Humanoid.DisplayName }`);
	expect(await words()).toEqual(["Rápido, con cargador", "Tres disparos por ráfaga", "Home-made", "[Naranja] A"]);
	await a.setLocale("pt-br");
	await game.step(0.1);
	expect(await words()).toEqual(["Rápido, com pente", "Três tiros por rajada", "Home-made", "[Laranja] A"]);
	await setRows([{ Name: "A" }]);
	expect(await a.run("return workspace.A.Humanoid.DisplayName")).toBe("A");
});
