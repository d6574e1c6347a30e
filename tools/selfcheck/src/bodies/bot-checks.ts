import { call } from "../calls";
import { degreesBetween, handleIn, humanoidOf, rootOf } from "../common/anatomy";
import { blaster, WIDEST_BEAM_DEGREES } from "../common/blaster";
import { Check, Report, runChecks } from "../common/checks";
import { runService } from "../common/services";
import { begin, waitUntil } from "../common/waiting";
import { addBot, BOT_AT, enter, PLAYER_AT, STANDING_STUDS } from "../stage/placing";
import { addRamp } from "../stage/props";

/** It rises away from the player. */
const RAMP = { foot: new Vector3(BOT_AT.X + 5, 0, BOT_AT.Z), length: 18, height: 8, width: 10 };
/** The bot walks past the player, and aims to its side and upward. */
const WALK = {
	from: PLAYER_AT.add(new Vector3(30, 0, -30)),
	way: new Vector3(0, 0, 60),
	aim: PLAYER_AT.add(new Vector3(-20, 30, 0)),
};
const LEAST_WALK_STUDS = 15;

/** The match's own bot, in Roblox's own physics. */
export function checkBots(player: Player, report: Report): void {
	enter(player);
	const bot = addBot(BOT_AT, player);
	task.wait(1);
	runChecks(standingChecks(player, bot), report);
	bot.Destroy();
	runChecks(walkingChecks(player, addBot(WALK.from, player)), report);
}

function walkingChecks(player: Player, bot: Model): Check[] {
	const pose = begin(() => {
		blaster().Server.aim(bot, WALK.aim);
		humanoidOf(bot).MoveTo(WALK.from.add(WALK.way));
		task.wait(1.5);
		const seen = call(player, "watchPose", bot, WALK.aim, 2);
		return seen.studs >= LEAST_WALK_STUDS ? seen : error(`it walked only ${math.round(seen.studs)} studs`, 0);
	});
	return [
		[
			"bots: a client sees one that walks and aims stay upright",
			() => [pose().tiltDegrees < 10, "%.0f degrees off at most".format(pose().tiltDegrees)],
		],
		["bots: its blaster stays in its hand", () => pose().handleStuds < 0.5],
		[
			"bots: its barrel stays on its aim",
			() => [pose().barrelDegrees < WIDEST_BEAM_DEGREES, "%.0f degrees off at most".format(pose().barrelDegrees)],
		],
	];
}

/** They run in this order. */
function standingChecks(player: Player, bot: Model): Check[] {
	const { Server } = blaster();
	const [humanoid, root, playerRoot] = [humanoidOf(bot), rootOf(bot), rootOf(player.Character)];
	const standsAt = (floor: number): boolean =>
		humanoid.Health > 0 && root.CFrame.UpVector.Y > 0.98 && math.abs(root.Position.Y - floor - STANDING_STUDS) < 0.5;
	const rampTop = RAMP.foot.add(new Vector3(RAMP.length, RAMP.height + STANDING_STUDS, 0));

	return [
		[
			"bots: one stands upright, at its height, where it was put",
			() => standsAt(0) && root.Position.sub(BOT_AT).Magnitude < 2,
		],
		[
			"bots: it holds its blaster out ahead",
			() => {
				const held = root.CFrame.ToObjectSpace(handleIn(bot).CFrame);
				return held.Z < -1 && held.Position.Magnitude < 3 && held.LookVector.Z < -0.95;
			},
		],
		[
			"bots: it weighs from half to twice what the player does",
			() => math.abs(math.log(root.AssemblyMass / playerRoot.AssemblyMass, 2)) < 1,
		],
		[
			"bots: it turns to its aim within a second, by degrees",
			() => {
				let [last, fastest] = [root.CFrame.LookVector, 0];
				const watch = runService.Heartbeat.Connect((seconds) => {
					fastest = math.max(fastest, degreesBetween(last, root.CFrame.LookVector) / seconds);
					last = root.CFrame.LookVector;
				});
				Server.aim(bot, root.Position.add(new Vector3(-100, 100, 0)));
				task.wait(1);
				watch.Disconnect();
				return degreesBetween(last, Vector3.xAxis.mul(-1)) < 5 && fastest < 1200;
			},
		],
		[
			"bots: a client sees its barrel follow that aim",
			() => degreesBetween(call(player, "barrelOf", bot), new Vector3(-1, 1, 0)) < WIDEST_BEAM_DEGREES,
		],
		[
			"bots: its shot hurts the player",
			() => {
				Server.aim(bot, playerRoot.Position);
				const verdict = Server.fire(bot, playerRoot.Position);
				return [verdict === "Hit", verdict];
			},
		],
		[
			"bots: it walks up a ramp backward, still aiming",
			() => {
				addRamp(RAMP.foot, RAMP.length, RAMP.height, RAMP.width);
				humanoid.MoveTo(rampTop.add(new Vector3(4, 0, 0)));
				return (
					waitUntil(() => root.Position.X > rampTop.X + 1 && standsAt(RAMP.height), 5) &&
					root.CFrame.LookVector.X < -0.9
				);
			},
		],
		[
			"bots: it walks off the top, falls, and lands on its feet",
			() => {
				const wasUp = standsAt(RAMP.height);
				Server.aim(bot, undefined);
				humanoid.MoveTo(rampTop.add(new Vector3(RAMP.width + 10, 0, 0)));
				const landed = waitUntil(() => standsAt(0), 3);
				task.wait(0.5);
				return wasUp && landed && standsAt(0) && humanoid.AutoRotate;
			},
		],
	];
}
