import { ServerStorage, Teams, Workspace } from "@rbxts/services";
import { Server } from "../../../../../src/blaster";
import { AimRelay } from "../../../../../src/blaster/server/outcome/aim-relay";
import { BeamRelay } from "../../../../../src/blaster/server/outcome/beam-relay";
import { Credits } from "../../../../../src/blaster/server/outcome/credits";
import { impactsOf, RayEnd } from "../../../../../src/blaster/server/outcome/impacts";
import { Outcomes } from "../../../../../src/blaster/server/outcome/outcomes";
import { readStats } from "../../../../../src/blaster/shared/blasters";
import type { LaserHit } from "../../../../../src/blaster/shared/laser";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../../support/spec";
import { create, v } from "../../../support/world";
import { blaster, playerNamed, Stage } from "../stage";

function scene(cleanup: Cleanup) {
	const stage = new Stage(cleanup);
	const [shooter, target, other] = [0, 10, 20].map((x) => stage.addBody(v(x, 10, 0)));
	[target.model.Name, other.model.Name] = ["Target", "Other"];
	const [credits, tool] = [new Credits(), blaster(cleanup, undefined, { HeadShotMultiplier: 3 })];
	const outcomes = new Outcomes(credits, new BeamRelay(new Map()), new AimRelay());
	/** Gives each strike as its ray's number, its verdict and its damage. */
	const fire = (partial: Partial<RayEnd>[] = [{ target: target.model }], player?: Player, now = 100) => {
		const rays = partial.map((ray) => ({ endPoint: v(7, 8, 9), struck: true, headShot: false, ...ray }));
		const shot = { body: shooter.body, player, tool, stats: readStats(tool), origin: v(1, 2, 3), rays };
		return outcomes
			.carryOut({ ...shot, shooterPosition: Vector3.zero }, now)
			.map(
				(strike) =>
					`${strike.ray} ${strike.verdict} ${strike.damage}${strike.headShot ? " head" : ""}${strike.tagged ? " tag" : ""}`,
			)
			.join(", ");
	};
	const creators = () =>
		target.humanoid.GetChildren().mapFiltered((value) => (value.IsA("ObjectValue") ? value.Value : undefined));
	return { stage, shooter, target, other, tool, credits, fire, creators };
}

describe("damage", () => {
	test("is reported as the health that was lost, and needs a living target in Workspace", (cleanup) => {
		const { target, other, fire, creators } = scene(cleanup);
		target.humanoid.Health = 11;
		expect([fire(), fire(), fire()]).toEqual(["0 Hit 10", "0 Hit 1 tag", "0 TargetGone 0"]);
		other.model.Parent = ServerStorage;
		expect(fire([{ target: other.model }])).toBe("0 TargetGone 0");
		target.humanoid.ClearAllChildren();
		target.humanoid.Health = 100;
		cleanup.add(Server.addDamageModifier(() => [(target.humanoid.Health = 0), undefined][1]));
		expect([fire(), creators()]).toEqual(["0 TargetGone 0", []]);
	});

	test("is stopped by a ForceField in the root or a model that holds the body, but not by one in Workspace", (cleanup) => {
		const { target, fire } = scene(cleanup);
		target.model.Parent = create(cleanup, "Model", Workspace);
		const field = create(cleanup, "ForceField");
		const verdicts = [target.root, target.model.Parent, Workspace].map((holder) => (field.Parent = holder) && fire());
		expect(verdicts).toEqual(["0 Shielded 0", "0 Shielded 0", "0 Hit 10"]);
	});

	test("goes by the player's team, is forbidden by any one rule, and is vetoed by a modifier's 0", (cleanup) => {
		const { shooter, target, fire, creators } = scene(cleanup);
		const [player, atTarget] = [playerNamed("A"), [{ target: target.model }]];
		player.Team = create(cleanup, "Team", Teams, { Name: "Red" });
		Server.setNpcTeam(target.model, "Red");
		expect(fire(atTarget, player)).toBe("0 Friendly 0");
		cleanup.add(Server.addDamageRule((from, to) => from === shooter.model && to === target.model));
		const allow = Server.addDamageRule(() => false);
		cleanup.add(Server.addDamageRule(() => true));
		expect(fire(atTarget, player)).toBe("0 Friendly 0");
		allow();
		cleanup.add(Server.addDamageModifier(() => 0));
		expect([fire(atTarget, player), creators()]).toEqual(["0 Vetoed 0", []]);
	});

	test("is credited for 5 s to the last shooter alone, in place of any other creator", (cleanup) => {
		const { shooter, target, credits, fire, creators } = scene(cleanup);
		create(cleanup, "ObjectValue", target.humanoid, { Name: "creator", Value: shooter.model });
		fire();
		credits.expire(105);
		expect(creators()).toEqual([]);
		fire();
		const first = target.humanoid.FindFirstChild("creator");
		fire(undefined, undefined, 101);
		credits.expire(105.9);
		expect([creators(), target.humanoid.FindFirstChild("creator")]).toEqual([[shooter.model], first]);
		fire(undefined, playerNamed("B"));
		expect(creators()).toEqual([playerNamed("B")]);
	});

	test("falls until FalloffEnd or Range, whichever is nearer", (cleanup) => {
		const damageAt = (
			studs: number,
			attributes: Record<string, number>,
			more: Partial<RayEnd> = { target: Workspace },
		) => {
			const ray = { endPoint: v(studs, 0, 0), struck: true, headShot: false, ...more };
			return impactsOf([ray], readStats(blaster(cleanup, undefined, attributes)), Vector3.zero)[0].damage;
		};
		expect([60, 103].map((studs) => damageAt(studs, { FalloffStart: 20, Range: 100 }))).toEqual([7.5, 5]);
		expect(damageAt(103, { FalloffStart: 100, Range: 100 })).toBe(10);
		expect([50, 51].map((studs) => damageAt(studs, { FalloffStart: 50, FalloffEnd: 20 }))).toEqual([10, 5]);
		const scenery = { part: Workspace.Terrain, position: v(50, 0, 0) } as unknown as LaserHit;
		expect(damageAt(100, { FalloffStart: 0, Range: 100 }, { scenery })).toEqual(7.5);
	});
});

describe("a shot's rays", () => {
	test("add up for each body, as a head shot if any was one", (cleanup) => {
		const { target, fire } = scene(cleanup);
		const { model } = target;
		expect(fire([{}, { target: model }, { target: model, headShot: true }, { target: model }])).toBe("1 Hit 50 head");
		expect([fire([{}, {}]), fire([{}, { targetGone: true }])]).toEqual(["0 Miss 0", "0 TargetGone 0"]);
	});

	test("put the body that fared worst first: tagged, then most hurt, then hurt at all", (cleanup) => {
		const { target, other, tool, fire } = scene(cleanup);
		const [both, heard] = [[{ target: target.model }, { target: other.model }], new Array<string>()];
		expect([fire(both), fire([both[0], { ...both[1], headShot: true }])]).toEqual([
			"0 Hit 10, 1 Hit 10",
			"1 Hit 30 head, 0 Hit 10",
		]);
		for (const name of ["onShot", "onHit", "onTag"] as const)
			cleanup.add(Server[name]((shot) => heard.push(`${name} ${shot.target}`)));
		other.humanoid.Health = 1;
		expect([fire(both), heard]).toEqual([
			"1 Hit 1 tag, 0 Hit 10",
			["onShot Other", "onHit Other", "onTag Other", "onHit Target"],
		]);
		other.humanoid.Health = 9;
		create(cleanup, "ForceField", target.model);
		tool.SetAttribute("Damage", 0);
		expect(fire(both)).toBe("1 Hit 0, 0 Shielded 0");
	});

	test("tell game code who fired what from where, in tables that one listener cannot change for the next", (cleanup) => {
		const { stage, shooter, target, tool, fire } = scene(cleanup);
		const heard = new Array<object>();
		cleanup.add(Server.addDamageModifier((hit) => [heard.push(hit), undefined][1]));
		for (const listen of [Server.onShot, Server.onSceneryHit])
			cleanup.add(listen((event: object) => heard.push(event)));
		const scenery = { part: stage.wall(v(0, 50, 0), Vector3.one), position: v(4, 5, 6), normal: Vector3.yAxis };
		fire([{ scenery: { ...scenery, distance: 1 } }, { target: target.model, headShot: true }], playerNamed("B"));
		const source = { shooter: shooter.model, player: playerNamed("B"), tool };
		const hit = { ...source, target: target.model, headShot: true, damage: 30 };
		expect(heard).toEqual([
			hit,
			{ ...hit, origin: v(1, 2, 3), endPoint: v(7, 8, 9), verdict: "Hit", tagged: false },
			{ ...source, ...scenery, origin: v(1, 2, 3), damage: 10 },
		]);
		expect(heard.map((event) => table.isfrozen(event))).toEqual([false, true, true]);
	});
});
