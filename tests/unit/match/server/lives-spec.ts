import { ServerStorage, Workspace } from "@rbxts/services";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { Spawner } from "../../../../src/match/server/lives/spawner";
import { SpawnSpots } from "../../../../src/match/server/lives/spots";
import { rootFrameOf } from "../../../../src/match/server/roster/competitor";
import { expect, expectError, test } from "../../support/spec";
import { create, v } from "../../support/world";
import { humanoidOf, stage, tickAt, times } from "./support";

function arena(cleanup: Cleanup) {
	const { roster, bot, body, marker } = stage(cleanup);
	const [spots, me] = [new SpawnSpots(roster), bot("Me", "Blue")];
	const pad = (x: number, size?: Vector3, side = "Blue") => marker(`${side}Spawn`, v(x, 0.5, 0), size);
	const spot = (now = 0, who = me) => spots.choose(who, now)!.frame.Position;
	/** The different values on one axis, over many choices. */
	const seen = (axis: "X" | "Y" | "Z") => [...new Set(times(60, () => spot()[axis]))].sort();
	return { spots, me, bot, body, pad, spot, seen };
}

/** A player who is out. Loading their character calls `meanwhile` first. */
function spawning(cleanup: Cleanup, meanwhile: (loads: number) => void = () => {}) {
	const world = stage(cleanup);
	const [me, log] = [world.human("Me", "Blue"), new Array<string>()];
	const player = me.player!;
	player.LoadCharacterAsync = function () {
		meanwhile(log.push("load"));
		player.Character = world.body(v(0, 3, 0));
	};
	const spawner = new Spawner(world.rounds, {
		equip() {
			log.push("equip");
		},
	});
	world.roster.spawned.subscribe(() => log.push("spawned"));
	const step = (...moments: number[]) => moments.forEach((now) => spawner.step(tickAt(now, { ProtectionSeconds: 0 })));
	return { ...world, me, player, log, step, adopt: () => spawner.adoptCharacters(tickAt(0)) };
}

test("a spot is on the side's own pads in the world, or on any if it has none or there is no side", (cleanup) => {
	const { spots, me, pad, seen } = arena(cleanup);
	expect(spots.choose(me, 0)).toBe(undefined);
	const own = pad(0);
	pad(50, undefined, "Orange");
	own.Parent = ServerStorage;
	create(cleanup, "Model", Workspace).AddTag("BlueSpawn");
	expect(seen("X")).toEqual([50]);
	own.Parent = Workspace;
	expect(seen("X")).toEqual([0]);
	me.assignSide(undefined);
	expect(seen("X")).toEqual([0, 50]);
});

test("a spot is kept from others for a second and a half, but never from its holder", (cleanup) => {
	const { bot, pad, spot } = arena(cleanup);
	pad(0);
	const other = bot("Other", "Blue");
	expect([spot(10), spot(10), spot(11.4, other), spot(11.6, other)].map(({ Y }) => Y)).toEqual([4.5, 4.5, 10.5, 4.5]);
});

test("a spot is clear of every other living body, and on another pad sooner than above one", (cleanup) => {
	const { me, bot, body, pad, spot, seen } = arena(cleanup);
	pad(0);
	me.character = body(v(0, 4, 0));
	for (const at of [v(3.5, 4, 3.5), v(0, 11, 0)]) bot("Clear", "Blue", at);
	humanoidOf(bot("Out", "Blue", v(0, 4, 0)).character).Health = 0;
	expect(spot()).toEqual(v(0, 4.5, 0));
	bot("In the way", "Blue", v(3, 4, 3));
	expect(spot().Y > 10).toBe(true);
	pad(50);
	expect([seen("X"), seen("Y")]).toEqual([[50], [4.5]]);
});

test("a pad has up to five spots each way, a stud inside its edge", (cleanup) => {
	const { pad, seen } = arena(cleanup);
	const part = pad(0, v(11, 1, 10.5));
	expect([...seen("X"), ...seen("Z")]).toEqual([-4.5, 0, 4.5, -2.25, 2.25]);
	part.Size = v(200, 1, 1);
	expect([seen("X"), seen("Z")]).toEqual([[-9, -4.5, 0, 4.5, 9], [0]]);
});

test("a spot is as far as can be from the nearest rival, up to 70 studs", (cleanup) => {
	const { bot, pad, seen } = arena(cleanup);
	for (const x of [0, 20]) pad(x);
	bot("Far", "Orange", v(-71, 3, 0));
	expect(seen("X")).toEqual([0, 20]);
	bot("Nearer", "Orange", v(88, 3, 0));
	expect(seen("X")).toEqual([0]);
	bot("Nearest", "Orange", v(-40, 3, 0));
	expect(seen("X")).toEqual([20]);
});

test("a competitor who is out counts down, and then starts one fresh life, equipped before it is announced", (cleanup) => {
	const { me, player, log, step } = spawning(cleanup);
	me.life = { lastHit: { by: me, blaster: "Lance", at: 0 } };
	step(10, 12.9);
	expect([player.GetAttribute("RespawnAt"), log]).toEqual([13, []]);
	step(13, 20);
	expect([log, me.life]).toEqual([["load", "equip", "spawned"], {}]);
	expect(player.GetAttribute("RespawnAt") ?? me.character!.FindFirstChildOfClass("ForceField")).toBe(undefined);
});

test("a player faces as their pad does, and Roblox is told of the pad only if it is a SpawnLocation", (cleanup) => {
	const { me, player, marker, step } = spawning(cleanup);
	const pad = create(cleanup, "SpawnLocation", Workspace, { CFrame: CFrame.Angles(0, math.pi / 2, 0), Anchored: true });
	pad.AddTag("BlueSpawn");
	step(0, 3);
	expect([player.RespawnLocation, me.character!.GetAttribute("SpawnFacing")]).toEqual([pad, v(-1, 0, 0)]);
	for (const gone of [pad, me.character!]) gone.Destroy();
	marker("BlueSpawn", v(40, 0.5, 0));
	step(10, 13);
	expect(player.RespawnLocation).toBe(undefined);
});

test("a player is left alone while Roblox loads them, and a load that failed is tried again", (cleanup) => {
	const during = new Array<boolean>();
	const { me, player, body, log, step, adopt } = spawning(cleanup, (loads) => {
		player.Character = body(v(9, 3, 0));
		step(50, 60);
		adopt();
		during.push(me.character === undefined && me.life === undefined);
		assert(loads > 1, "Roblox is down");
	});
	step(0, 3, 4, 7);
	expect([during.join(), log.join()]).toEqual(["true, true", "load, load, equip, spawned"]);
});

test("a player who leaves while Roblox loads them gets no life", (cleanup) => {
	const { roster, me, log, step } = spawning(cleanup, () => roster.remove(me));
	step(0, 3);
	expect(log).toEqual(["load"]);
});

test("another script's character is adopted once, when it is whole and in the world, and placed by its root", (cleanup) => {
	const { me, player, body, marker, log, adopt } = spawning(cleanup);
	marker("BlueSpawn", v(40, 0.5, 0));
	const [rootless, character] = [create(cleanup, "Model", Workspace), body(v(0, 3, 0))];
	create(cleanup, "Humanoid", rootless);
	[character.PrimaryPart, character.Parent] = [character.FindFirstChild("Head") as BasePart, ServerStorage];
	for (const unfit of [rootless, character]) {
		player.Character = unfit;
		adopt();
	}
	expect(log).toEqual([]);
	character.Parent = Workspace;
	for (const _ of [1, 2]) adopt();
	expect([log, rootFrameOf(me.character!).Position]).toEqual([["equip", "spawned"], v(40, 4.5, 0)]);
});

test("a bot's body is replaced with one of its name and team, and the old one's shots are still the bot's", (cleanup) => {
	const { roster, bot, step } = spawning(cleanup);
	const ace = bot("Bot Ace", "Orange", v(0, 3, 0));
	const old = ace.character!;
	ace.respawnAt = 0;
	step(0);
	const character = cleanup.add(ace.character!);
	expect([character.Name, character.GetAttribute("LaserTeam"), old.Parent]).toEqual(["Bot Ace", "Orange", undefined]);
	expect(roster.findShooter(old)).toBe(ace);
	[ServerStorage.FindFirstChild("Bot")!.Name, ace.respawnAt] = ["Gone", 0];
	cleanup.add(() => (ServerStorage.FindFirstChild("Gone")!.Name = "Bot"));
	expectError(() => step(0), "needs a Model named Bot");
});
