import { call } from "../calls";
import { Check, runChecks, runService, storage, waitUntil, world } from "../checks";
import { degreesBetween, handleIn, plainTool, Server, STOCK_BLASTER } from "./blaster";

const STANDING_STUDS = 3;
const PLAYER_AT = new Vector3(60, STANDING_STUDS + 0.5, -60);
/** To the player's right, so that they have to turn to it. */
const BOT_AT = PLAYER_AT.add(new Vector3(20, 0, 0));
/** It rises away from the player. */
const RAMP_SIZE = new Vector3(10, 8, 18);
const WIDEST_BEAM_DEGREES = 15;

/** The real blaster and the real bot, in Roblox's own physics. */
export function playTheRealThing(player: Player, report: (line: string) => void): void {
	const character = player.Character!;
	const humanoid = character.FindFirstChildOfClass("Humanoid")!;
	const bot = storage.FindFirstChild("Bot")!.Clone() as Model;
	bot.PivotTo(new CFrame(BOT_AT));
	bot.Parent = world;
	bot.PrimaryPart!.SetNetworkOwner(undefined);
	Server.giveBlaster(bot, STOCK_BLASTER);

	const tool = plainTool();
	humanoid.UnequipTools();
	tool.Parent = character;
	character.PivotTo(new CFrame(PLAYER_AT));
	task.wait(1.5);
	call(player, "runJointChecks").forEach(report);
	tool.Destroy();

	const blaster = Server.giveBlaster(player, STOCK_BLASTER);
	humanoid.EquipTool(blaster);
	character.PivotTo(new CFrame(PLAYER_AT));
	task.wait(1);
	runChecks([...shotChecks(player, bot), ...botChecks(player, bot)], report);
	blaster.Destroy();
	bot.Destroy();
}

function shotChecks(player: Player, target: Model): Check[] {
	const humanoid = target.FindFirstChildOfClass("Humanoid")!;
	const practice = call(player, "practiseOn", target);
	const aimed = typeIs(practice, "table") ? practice : undefined;
	return [
		[
			"play: a real click on a target hurts it",
			() => (practice === undefined ? undefined : waitUntil(() => humanoid.Health < humanoid.MaxHealth, 2)),
		],
		["play: the body turns to the shot", () => aimed && aimed.facing < WIDEST_BEAM_DEGREES],
		[
			`play: the beam leaves within ${WIDEST_BEAM_DEGREES} degrees of the barrel`,
			() => aimed && aimed.barrel < WIDEST_BEAM_DEGREES,
		],
	];
}

/** They run in this order. */
function botChecks(player: Player, bot: Model): Check[] {
	const humanoid = bot.FindFirstChildOfClass("Humanoid")!;
	const root = bot.PrimaryPart!;
	const playerRoot = player.Character!.FindFirstChildOfClass("Humanoid")!.RootPart!;
	const standsAt = (floor: number): boolean =>
		humanoid.Health > 0 && root.CFrame.UpVector.Y > 0.98 && math.abs(root.Position.Y - floor - STANDING_STUDS) < 0.5;
	const rampTop = BOT_AT.add(new Vector3(RAMP_SIZE.Z + 5, 0, 0));
	const blocks = new Array<BasePart>();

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
				return Server.fire(bot, playerRoot.Position) === "Hit";
			},
		],
		[
			"bots: it walks up a ramp backward, still aiming",
			() => {
				const middle = new Vector3(rampTop.X - RAMP_SIZE.Z / 2, RAMP_SIZE.Y / 2, rampTop.Z);
				blocks.push(addBlock("WedgePart", CFrame.lookAlong(middle, Vector3.xAxis.mul(-1)), RAMP_SIZE));
				blocks.push(
					addBlock("Part", new CFrame(rampTop.X + 4, middle.Y, middle.Z), new Vector3(8, RAMP_SIZE.Y, RAMP_SIZE.X)),
				);
				humanoid.MoveTo(rampTop.add(new Vector3(4, RAMP_SIZE.Y, 0)));
				return (
					waitUntil(() => root.Position.X > rampTop.X + 1 && standsAt(RAMP_SIZE.Y), 5) &&
					root.CFrame.LookVector.X < -0.9
				);
			},
		],
		[
			"bots: it walks off the top, falls, and lands on its feet",
			() => {
				const wasUp = standsAt(RAMP_SIZE.Y);
				Server.aim(bot, undefined);
				humanoid.MoveTo(rampTop.add(new Vector3(18, 0, 0)));
				const landed = waitUntil(() => standsAt(0), 3);
				task.wait(0.5);
				for (const block of blocks) block.Destroy();
				return wasUp && landed && standsAt(0) && humanoid.AutoRotate;
			},
		],
	];
}

function addBlock(className: "Part" | "WedgePart", frame: CFrame, size: Vector3): BasePart {
	const block = new Instance(className);
	block.Anchored = true;
	block.Size = size;
	block.CFrame = frame;
	block.Parent = world;
	return block;
}
