import { Players, Workspace } from "@rbxts/services";
import { viewportPointer } from "../../../../src/blaster/client/aiming/pointer";
import { EffectBudget } from "../../../../src/blaster/client/effects/budget";
import { Sounds } from "../../../../src/blaster/client/effects/sounds";
import { Equipment } from "../../../../src/blaster/client/firing/equipment";
import { Trigger } from "../../../../src/blaster/client/firing/trigger";
import { BodyIndex } from "../../../../src/blaster/client/network/body-index";
import { ShotSender } from "../../../../src/blaster/client/network/shot-sender";
import { ClientState } from "../../../../src/blaster/client/state";
import { ServerClock } from "../../../../src/blaster/client/state/clock";
import type { ShotResult } from "../../../../src/blaster/client/state/shots";
import type { BlasterStats } from "../../../../src/blaster/shared/blasters";
import { afterShot } from "../../../../src/blaster/shared/firing";
import type { Verdict } from "../../../../src/blaster/shared/verdicts";
import { decodeAction } from "../../../../src/blaster/shared/wire/shot-message";
import { Correction, encodeVerdict } from "../../../../src/blaster/shared/wire/verdict-message";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../support/spec";
import { create, v } from "../../support/world";
import { armed, statsWith } from "../fixtures";

test("a fast clock is set back at once, and a slow one forward only by two stale shots in a row, equally late", () => {
	const offsetAfter = (verdicts: Verdict[], ...offsets: number[]) => {
		const clock = new ServerClock(() => 100);
		offsets.forEach((offset, index) => clock.adjust(verdicts[index] ?? "Stale", offset));
		return clock.now() - 100;
	};
	expect([offsetAfter(["Future", "Future"], -1, -1), offsetAfter([], 1), offsetAfter([], 2, 1, 1)]).toEqual([-1, 0, 1]);
	expect([offsetAfter([], 1, 1.03), offsetAfter([], 1, 1.05, 1)]).toEqual([1.03, 0]);
	expect(offsetAfter(["Stale", "TooFast"], 1, 1, 1)).toBe(0);
});

test("a body is found by its present id, until it streams out, and a copy takes that id only from one that has left", (cleanup) => {
	const tagged = (Name: string, id?: number, className: "Model" | "Folder" = "Model") => {
		const body = create(cleanup, className, Workspace, { Name }) as Model;
		body.SetAttribute("LaserBodyId", id);
		body.AddTag("LaserBody");
		return body;
	};
	const first = tagged("First", 1);
	const index = new BodyIndex();
	const found = () => `${index.get(1)} ${index.get(2)}`;
	tagged("Folder", 2, "Folder");
	tagged("Copy", 1).Destroy();
	expect(found()).toBe("First nil");
	tagged("Copy", 1).SetAttribute("LaserBodyId", 2);
	first.RemoveTag("LaserBody");
	first.SetAttribute("LaserBodyId", 3);
	expect([found(), index.get(3)]).toEqual(["nil Copy", undefined]);
	const late = tagged("Late");
	late.SetAttribute("LaserBodyId", 1);
	first.AddTag("LaserBody");
	expect([found(), index.get(3)]).toEqual(["Late Copy", first]);
	late.Parent = Players;
	first.SetAttribute("LaserBodyId", 1);
	late.RemoveTag("LaserBody");
	expect([found(), index.get(3)]).toEqual(["First Copy", undefined]);
});

describe("a shot that is sent", () => {
	function connect(cleanup: Cleanup) {
		const { state, blaster, model: target, root: part } = armed(cleanup, { MagazineSize: 10, Cooldown: 1 });
		const [sent, results, zero] = [new Array<buffer>(), new Array<ShotResult>(), Vector3.zero];
		const sender = new ShotSender(state, (message) => sent.push(message));
		state.judged.subscribe((result) => results.push(result));
		target.SetAttribute("LaserBodyId", 4);
		const miss = { origin: zero, direction: Vector3.zAxis, endPoint: zero, headShot: false };
		const hit = { part, body: target, position: v(1, 2, 3), normal: zero, distance: 1 };
		const shot = { ...miss, rays: [miss, { ...miss, headShot: true, hit }], screenPoint: Vector2.zero, aimPoint: zero };
		const shoot = (time: number, from = blaster) =>
			sender.sendShot(from, { ...shot, tool: from.tool, time }, miss.direction).sequence;
		const answer = (sequence: number, verdict: Verdict, changes?: Partial<Correction>) => {
			const correction = changes && {
				age: 0.2,
				rounds: 5,
				readyAt: 1,
				loadedAt: 0,
				burstLeft: 0,
				strayCount: 0,
				...changes,
			};
			const strikes = [{ ray: 1, verdict, damage: 5, tagged: true, headShot: true }];
			sender.receiveVerdict(encodeVerdict({ sequence, strikes, correction }));
			return results.pop();
		};
		const firing = ({ tool, stats } = blaster) => state.arsenal.get(tool, stats);
		return { state, blaster, target, sender, sent, shoot, answer, firing };
	}

	test("is answered once, as its number wraps round too, and not after five seconds of newer shots", (cleanup) => {
		const { shoot, answer } = connect(cleanup);
		const isAnswered = (sequence: number) => answer(sequence, "Hit") !== undefined;
		for (const time of [10, 11, 15.9]) shoot(time);
		expect([1, 2, 2, 4].map(isAnswered)).toEqual([false, true, false, false]);
		for (const time of $range(4, 254)) shoot(20 + time);
		expect([shoot(300), shoot(301), shoot(302)].filter(isAnswered)).toEqual([255, 0, 1]);
	});

	test("claims each ray's body, and only one that the server met comes back as a target", (cleanup) => {
		const { target, sent, shoot, answer } = connect(cleanup);
		const outcome = { verdict: "Hit", damage: 5, tagged: true, headShot: true } as const;
		const targets = [{ ...outcome, target, position: v(1, 2, 3) }];
		expect(answer(shoot(10), "Hit")).toMatch({ ...outcome, refused: false, targets });
		expect(decodeAction(sent[0], 10)).toMatch({ moreClaims: [{ ray: 1, targetId: 4, headShot: true }] });
		for (const verdict of ["Miss", "TargetGone", "Obstructed"] as const)
			expect(answer(shoot(10), verdict)).toMatch({ refused: verdict === "Obstructed", targets: [] });
	});

	test("is corrected from its own timestamp, keeping later actions and never shortening the cooldown", (cleanup) => {
		const { state, blaster, sender, shoot, answer, firing } = connect(cleanup);
		answer(shoot(10), "TooFast", { readyAt: 3, loadedAt: 2 });
		expect(firing()).toMatch({ rounds: 5, readyAt: 13, loadedAt: 12 });
		answer(shoot(20), "TooFast", { readyAt: 0.2 });
		expect(firing().readyAt).toBe(21);
		const [sequence, other] = [
			shoot(30),
			{ ...blaster, tool: new Instance("Tool"), stats: statsWith({ MagazineSize: 3 }) },
		];
		sender.sendReload(blaster, 31);
		shoot(31, other);
		answer(sequence, "TooFast", {});
		expect([firing().rounds, firing().loadedAt, firing(other).rounds]).toEqual([10, 32.5, 2]);

		// A verdict from the last life corrects the clock alone, by the offset that its shot was stamped with.
		state.clock.offset = 0.5;
		const fromLastLife = shoot(40, { ...blaster, character: new Instance("Model") });
		state.clock.offset = 7;
		answer(fromLastLife, "Future", { age: -1 });
		expect([firing().rounds, state.clock.offset]).toEqual([9, -0.5 - Players.LocalPlayer.GetNetworkPing() / 2]);
	});
});

describe("the trigger", () => {
	function pulled(cleanup: Cleanup, stats: Partial<BlasterStats> = {}, enabled = true) {
		let now = 10;
		const { state, blaster, tool } = armed(
			cleanup,
			{ Cooldown: 0.05, ...stats },
			new ClientState(new ServerClock(() => now)),
		);
		const timestamps = new Array<number>();
		const trigger = new Trigger(
			state,
			() => {},
			(_, __, time) => {
				state.arsenal.set(tool, afterShot(state.arsenal.get(tool, blaster.stats), blaster.stats, time));
				return timestamps.push(time - 10) > 0;
			},
		);
		const pull = (x: number) => trigger.pull(x, () => viewportPointer(new Vector2(x, 0), false));
		const at = (seconds: number) => {
			now = 10 + seconds;
			trigger.step();
			return timestamps;
		};
		tool.Enabled = enabled;
		pull(1);
		return { state, blaster, trigger, pull, at };
	}

	test("stamps shots when they fell due, but not before a long freeze, a reload's end or a disabled spell", (cleanup) => {
		expect(pulled(cleanup).at(0.12)).toEqual([0, 0.05, 0.1]);
		expect(pulled(cleanup).at(2)).toEqual([0, 1.85, 1.9, 1.95, 2]);
		expect(pulled(cleanup, { MagazineSize: 1 }).at(1.55)).toEqual([0, 1.5]);
		const { blaster, at } = pulled(cleanup, {}, false);
		expect([at(1).size(), (blaster.tool.Enabled = true), at(1.02)]).toEqual([0, true, [1]]);
	});

	test("fires once at most for a lifted finger, and ends a burst on losing focus or the blaster", (cleanup) => {
		const { trigger, pull, at } = pulled(cleanup);
		pull(2);
		expect(trigger.pointer()?.point.X).toBe(2);
		for (const finger of [1, 2]) trigger.releaseTap(finger);
		expect([at(0.06).size(), at(0.2)]).toEqual([2, [0, 0.05]]);

		const [unfocused, unarmed] = [pulled(cleanup, { BurstCount: 3 }), pulled(cleanup, { BurstCount: 3 })];
		unfocused.trigger.releaseAll();
		unarmed.state.held(undefined);
		unarmed.at(0.01);
		unarmed.pull(2);
		unarmed.state.held(unarmed.blaster);
		expect([unfocused.at(0.1), unarmed.at(0.1)]).toEqual([[0], [0]]);
	});
});

test("only a living character holds a blaster, and one that was put away is no longer followed", (cleanup) => {
	const { state, tool, model, humanoid } = armed(cleanup);
	const equipment = new Equipment(state, new Sounds(new EffectBudget()), new ShotSender(state, () => {}));
	const heldAfter = (_: unknown) => {
		equipment.refresh();
		return state.held()?.tool ?? false;
	};
	expect([heldAfter((tool.Parent = undefined)), heldAfter((tool.Parent = model))]).toEqual([false, tool]);
	expect(heldAfter((humanoid.Health = 0))).toBe(false);
	tool.SetAttribute("Damage", 3);
	expect([state.held(), state.status()]).toEqual([undefined, undefined]);
});

test("readiness tells of a reload before a cooldown, and stays between 0 and 1", (cleanup) => {
	const stats = { MagazineSize: 5, ReloadTime: 2, Cooldown: 0.5 };
	const { state, tool } = armed(cleanup, stats, new ClientState(new ServerClock(() => 10)));
	const statusAt = (readyAt: number, loadedAt = 0) => {
		state.arsenal.set(tool, { readyAt, loadedAt, rounds: 5, burstLeft: 0, strayCount: 0 });
		return state.status()!;
	};
	expect([0, 10.1, 13].map((readyAt) => statusAt(readyAt).readiness)).toEqual([1, 0.8, 0]);
	expect([statusAt(10.1).rounds, statusAt(10.1, 11.5)]).toMatch([5, { rounds: 0, reloading: true, readiness: 0.25 }]);
});
