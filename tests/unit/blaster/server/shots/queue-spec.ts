import { AimRelay } from "../../../../../src/blaster/server/outcome/aim-relay";
import { BeamRelay } from "../../../../../src/blaster/server/outcome/beam-relay";
import { Credits } from "../../../../../src/blaster/server/outcome/credits";
import { Outcomes } from "../../../../../src/blaster/server/outcome/outcomes";
import { Shooter } from "../../../../../src/blaster/server/players/shooter";
import { ShotQueue } from "../../../../../src/blaster/server/shots/queue";
import { describeRefusal } from "../../../../../src/blaster/shared/refusals";
import type { DebugReport, Remotes } from "../../../../../src/blaster/shared/wire/remotes";
import { encodeAction, ShotMessage, toolKeyOf } from "../../../../../src/blaster/shared/wire/shot-message";
import { decodeVerdict, VerdictMessage } from "../../../../../src/blaster/shared/wire/verdict-message";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { blaster, FRAME, NO_GUARD, playerNamed, Stage } from "../stage";

/** Player A stands at 0, 3, 0 with a blaster in hand. What the server sends them is collected. */
function scene(cleanup: Cleanup, attributes: Record<string, number> = {}) {
	const [stage, player] = [new Stage(cleanup), playerNamed("A")];
	const shooter = new Shooter(player, 0);
	player.LoadCharacterAsync();
	cleanup.add(player.Character!).PivotTo(new CFrame(0, 3, 0));
	shooter.setBody(stage.history.bodies.of(player.Character!)!);
	const tool = blaster(cleanup, player.Character, attributes);
	shooter.inventory.update(tool);
	stage.run(1);

	const [verdicts, reports] = [new Array<VerdictMessage>(), new Array<DebugReport>()];
	const remoteTo = <T>(take: (value: T) => unknown) => ({
		FireClient(_: Player, value: T) {
			take(value);
		},
	});
	const remotes = {
		Shot: remoteTo((bytes) => verdicts.push(decodeVerdict(bytes)!)),
		Debug: remoteTo((report: DebugReport) => reports.push(report)),
	};
	const outcomes = new Outcomes(new Credits(), new BeamRelay(new Map()), new AimRelay());
	const queue = new ShotQueue(remotes as unknown as Remotes, stage.history, NO_GUARD, outcomes);
	const encode = (changes: Partial<ShotMessage> = {}) => {
		const aim = { origin: v(0, 3, 0), direction: Vector3.yAxis, headShot: false };
		return encodeAction({ kind: "Shot", sequence: 7, toolKey: toolKeyOf(tool), time: stage.now, ...aim, ...changes });
	};
	const receive = (bytes: unknown) => {
		queue.receive(shooter, bytes, stage.now);
		queue.judge(stage.now);
	};
	return { stage, player, shooter, verdicts, reports, encode, receive };
}

test("a verdict carries a correction only for a stray shot, or a refusal that knows the blaster's state", (cleanup) => {
	const plain = scene(cleanup, { MagazineSize: 4 });
	for (const changes of [{}, { time: plain.stage.now + 0.05 }, { toolKey: 200 }]) plain.receive(plain.encode(changes));
	expect(plain.verdicts.map(({ sequence, strikes }) => `${sequence} ${strikes[0].verdict}`)).toEqual([
		"7 Miss",
		"7 TooFast",
		"7 Unarmed",
	]);
	expect(plain.verdicts.map(({ correction }) => correction !== undefined)).toEqual([false, true, false]);
	expect(plain.verdicts[1].correction).toMatch({ readyAt: 0.25, age: -0.05, rounds: 3 });
	const stray = scene(cleanup, { Spread: 5 });
	stray.receive(stray.encode());
	expect(stray.verdicts[0].correction).toMatch({ strayCount: 1, readyAt: 0.3 });
});

test("a player whose overlay is open, and who may, is told the rule even of a shot that is refused at once", (cleanup) => {
	const { stage, player, shooter, reports, encode, receive } = scene(cleanup);
	for (const [watches, may] of [
		[true, false],
		[false, true],
		[true, true],
	]) {
		shooter.watchesDebug = watches;
		player.SetAttribute("LaserDebug", may);
		receive(encode({ time: stage.now + 0.5 }));
	}
	expect(reports).toMatch([{ sequence: 7, boxes: [], refusals: new Map([["Future", 3]]) }]);
	expect(describeRefusal(reports[0].detail!)).toBe("the timestamp was 0.5 s ahead of the server's clock; 0.1 allowed");
	expect(describeRefusal({ rule: "Range", measured: 1234.5, limit: 12.345 })).toBe(
		"the target was 1234 studs away; the blaster reaches 12.3",
	);
});

test("100,000 arbitrary messages raise no error and deal no damage", (cleanup) => {
	const { stage, shooter, encode, receive } = scene(cleanup, { Cooldown: 0.05 });
	const [random, bystander] = [new Random(7), stage.addBody(v(0, 3, -30))];
	const others = [0 / 0, math.huge, "shot", true, {}, [[{}]], bystander.model, Vector3.one, CFrame.identity];
	const scramble = (bytes: buffer, from: number) => {
		for (const offset of $range(from, buffer.len(bytes) - 1)) buffer.writeu8(bytes, offset, random.NextInteger(0, 255));
		return bytes;
	};
	// The throttle would drop nearly all of them unread.
	shooter.messages.take = function (this: unknown) {
		return true;
	};
	for (const index of $range(1, 100_000)) {
		if (index % 10 === 0) receive(others[random.NextInteger(0, others.size())]);
		else if (index % 10 < 5) receive(scramble(buffer.create(random.NextInteger(0, 30)), 0));
		// A true start lets the rest reach the later rules.
		else receive(scramble(encode(), [1, 3, 5, 17][random.NextInteger(0, 3)]));
		if (index % 250 === 0) stage.run(FRAME);
	}
	for (const reason of ["Malformed", "Unarmed", "Future", "Replayed", "TooFast", "FalseOrigin"] as const) {
		expect(shooter.refusals.has(reason), reason).toBe(true);
	}
	expect(bystander.humanoid.Health).toBe(100);
});
