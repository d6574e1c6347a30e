import { Workspace } from "@rbxts/services";
import { statsOf } from "../../../../../src/blaster/server/players/inventory";
import { Shooter } from "../../../../../src/blaster/server/players/shooter";
import { admitReload, admitShot } from "../../../../../src/blaster/server/shots/admission";
import { toolKeyOf } from "../../../../../src/blaster/shared/wire/shot-message";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../../support/spec";
import { create } from "../../../support/world";
import { AHEAD, blaster, playerNamed, Stage } from "../stage";

function scene(cleanup: Cleanup) {
	const { bodies } = new Stage(cleanup).history;
	const player = playerNamed("A");
	const shooter = new Shooter(player, 0);
	const respawn = () => {
		player.LoadCharacterAsync();
		shooter.setBody(bodies.of(cleanup.add(player.Character!))!);
		return shooter.body!;
	};
	const body = respawn();
	const give = (holder: Instance | undefined = player.Character) => {
		const tool = blaster(cleanup, holder, { MagazineSize: 5 });
		shooter.inventory.update(tool);
		return tool;
	};
	const put = (tool: Tool, parent?: Instance) => {
		tool.Parent = parent;
		shooter.inventory.update(tool);
	};
	const find = (tool: Tool, secondsAgo = 0) =>
		shooter.inventory.find(toolKeyOf(tool), Workspace.GetServerTimeNow() - secondsAgo);
	return { player, shooter, body, respawn, give, put, find, backpack: player.FindFirstChildOfClass("Backpack")! };
}

test("only an admitted shot is paid for, and a refused one is told how things stand", (cleanup) => {
	const { shooter, give, body } = scene(cleanup);
	const [toolKey, now] = [toolKeyOf(give()), body.bornAt + 1];
	const admit = (after: number, key = toolKey) => {
		const message = { kind: "Shot", sequence: 0, toolKey: key, time: now + after, headShot: false } as const;
		return admitShot(shooter, { ...message, origin: Vector3.zero, direction: AHEAD }, now);
	};
	expect(admit(0.5)).toMatch({ refusal: { rule: "TimestampAhead" }, state: { rounds: 5 } });
	expect(admit(0, toolKey + 1)).toEqual({ refusal: { rule: "BlasterOwned" } });
	expect(admit(0)).toMatch({ state: { rounds: 4, readyAt: now + 0.3 }, directions: [AHEAD] });
	expect(admit(0)).toMatch({ refusal: { rule: "TimestampOrder" } });
	expect(admit(0.05)).toMatch({ refusal: { rule: "Cooldown", measured: 0.25 }, state: { rounds: 4 } });
	admitReload(shooter, { kind: "Reload", sequence: 0, toolKey: toolKey + 1, time: now }, now);
	expect(admit(0.06)).toMatch({ refusal: { rule: "Cooldown" } });
	admitReload(shooter, { kind: "Reload", sequence: 0, toolKey, time: now }, now);
	expect(admit(0.05)).toMatch({ refusal: { rule: "Reload", measured: 1.45 } });
	body.diedAt = now - 0.01;
	expect(admit(0.07)).toEqual({ refusal: { rule: "Alive" } });
});

test("a shot needs a body that was alive, and is the player's own", (cleanup) => {
	const { shooter, body, player } = scene(cleanup);
	const isAliveAt = (seconds: number) => shooter.bodyAliveAt(body.bornAt + seconds) === body;
	expect([-0.11, -0.09].map(isAliveAt)).toEqual([false, true]);
	player.Character = undefined;
	expect(isAliveAt(1)).toBe(false);
	body.diedAt = body.bornAt + 1;
	expect([0.99, 1, 1.01].map(isAliveAt)).toEqual([true, false, false]);
});

test("the last life's body fires its shots only if it died so lately that they may be on their way", (cleanup) => {
	const { shooter, respawn } = scene(cleanup);
	const stillFires = [0.1, 0.7].map((seconds) => {
		const old = shooter.body!;
		old.humanoid.Health = 0;
		task.wait(seconds);
		const { bornAt } = respawn();
		expect(shooter.bodyAliveAt(bornAt)).toBe(shooter.body);
		return shooter.bodyAliveAt(old.diedAt! - 0.01) === old;
	});
	expect(stillFires).toEqual([true, false]);
});

describe("a player's blasters", () => {
	test("are found by their ids, and the one in hand by 0", (cleanup) => {
		const { shooter, player, give, find, backpack } = scene(cleanup);
		const stowed = give(backpack);
		expect([find(stowed)?.heldUntil, shooter.inventory.find(0, 0)]).toEqual([-math.huge]);
		const held = give();
		expect(shooter.inventory.find(0, 0)).toMatch({ tool: held, heldUntil: math.huge });
		expect([create(cleanup, "Folder", player), Workspace].map((holder) => toolKeyOf(give(holder)))).toEqual([0, 0]);
	});

	test("can have fired until they left the hand, and are forgotten once no shot can name them", (cleanup) => {
		const { give, put, find, backpack } = scene(cleanup);
		const [dropped, neverHeld] = [give(), give(backpack)];
		put(dropped, Workspace);
		put(neverHeld);
		task.wait(1);
		give(backpack);
		expect([find(dropped, 1.05)?.tool, find(dropped, 0.95), find(neverHeld, 9)]).toEqual([dropped]);
		task.wait(0.15);
		give(backpack);
		expect(find(dropped, 9)).toBe(undefined);
	});

	test("keep their id and their attributes up to date, even after a time away", (cleanup) => {
		const { shooter, give, put, find, backpack } = scene(cleanup);
		const tool = give(backpack);
		const [id, owned] = [toolKeyOf(tool), find(tool)!];
		const damageAfter = (damage: number) => {
			statsOf(owned);
			tool.SetAttribute("Damage", damage);
			return statsOf(owned).Damage;
		};
		shooter.inventory.startLife();
		expect([damageAfter(7), owned.watch.Connected]).toEqual([7, true]);
		tool.SetAttribute("LaserToolId", 99);
		put(tool, Workspace);
		shooter.inventory.startLife();
		expect([toolKeyOf(tool), owned.watch.Connected]).toEqual([99, false]);
		put(tool, backpack);
		expect([toolKeyOf(tool), damageAfter(8)]).toEqual([id, 8]);
	});

	test("get no id beyond the 255th, which takes none from another", (cleanup) => {
		const { give, find, backpack } = scene(cleanup);
		const tools = new Array<number>(256, 0).map(() => give(backpack));
		expect([toolKeyOf(tools[254]), toolKeyOf(tools[255]), find(tools[0])?.tool]).toEqual([255, 0, tools[0]]);
	});
});
