import { call } from "../calls";
import { humanoidOf, rootOf } from "../common/anatomy";
import { Check, Report, runChecks } from "../common/checks";
import { runService, world } from "../common/services";
import { MARGINS } from "../common/tolerances";
import { waitUntil } from "../common/waiting";
import { enter, moveTo } from "../stage/placing";
import { addBlock, addProp } from "../stage/props";

const START = new Vector3(-100, 4, -100);
const FAR = new Vector3(0, 0, 60);
const STRIDE_SECONDS = 2;
const { SPEED_MARGIN, BUNCHING_SECONDS, SLACK_STUDS, SUSPICION_SECONDS } = MARGINS;

/** What the movement guard takes Roblox to do. */
export function checkGuard(player: Player, report: Report): void {
	runChecks(guardChecks(player, enter(player, START)), report);
}

function guardChecks(player: Player, character: Model): Check[] {
	const [humanoid, root] = [humanoidOf(character), rootOf(character)];
	const goToStart = (): void => moveTo(player, START);
	/** The properties of the character's parts that signal a change on the server. */
	const signalledBy = (deed: () => void): Set<string> => {
		const changed = new Set<string>();
		const watches = character
			.GetChildren()
			.filter((child) => child.IsA("BasePart"))
			.map((part) => (part as BasePart & ChangedSignal).Changed.Connect((property) => changed.add(property)));
		deed();
		task.wait(SUSPICION_SECONDS / 2);
		for (const watch of watches) watch.Disconnect();
		return changed;
	};
	/** Calls `visit` in every frame on the server, while the client runs along X. */
	const follow = (jumps: boolean, visit: (position: Vector3, seconds: number) => void): void => {
		goToStart();
		const watch = runService.Heartbeat.Connect((seconds) => visit(root.Position, seconds));
		call(player, "stride", Vector3.xAxis, STRIDE_SECONDS, jumps);
		task.wait(1);
		watch.Disconnect();
	};

	return [
		[
			"guard: a script's teleport, by CFrame, PivotTo or MoveTo, is signalled",
			() =>
				[
					() => (root.CFrame = new CFrame(START)),
					() => character.PivotTo(new CFrame(START.add(FAR))),
					() => character.MoveTo(START),
				].every((deed) => signalledBy(deed).has("CFrame")),
		],
		[
			"guard: a velocity that a script sets is signalled",
			() => {
				const changed = signalledBy(() => (root.AssemblyLinearVelocity = new Vector3(0, 30, 0)));
				return changed.has("AssemblyLinearVelocity") || changed.has("Velocity");
			},
		],
		[
			"guard: a client's teleport and WalkSpeed reach the server as movement alone",
			() => {
				goToStart();
				const { WalkSpeed } = humanoid;
				const changed = signalledBy(() => {
					call(player, "setWalkSpeed", 2 * WalkSpeed);
					call(player, "leap", FAR);
					task.wait(1);
				});
				const isSilent = ["CFrame", "AssemblyLinearVelocity", "Velocity"].every((name) => !changed.has(name));
				const kept = humanoid.WalkSpeed === WalkSpeed;
				call(player, "setWalkSpeed", WalkSpeed);
				return isSilent && kept && root.Position.sub(START).Z > FAR.Z / 2;
			},
		],
		[
			"guard: a character stands as high as HipHeight says",
			() => {
				goToStart();
				const leg = character.FindFirstChild("Left Leg") as BasePart | undefined;
				return math.abs(root.Position.Y - humanoid.HipHeight - root.Size.Y / 2 - (leg?.Size.Y ?? 0)) < 0.5;
			},
		],
		[
			"guard: a runner, as the server sees it, needs under half of the allowance",
			() => {
				let [last, debt, worst] = [START, 0, 0];
				const speed = humanoid.WalkSpeed * SPEED_MARGIN;
				follow(true, (position, seconds) => {
					debt = math.max(debt - speed * seconds, 0) + position.sub(last).mul(new Vector3(1, 0, 1)).Magnitude;
					[last, worst] = [position, math.max(worst, debt)];
				});
				return last.X > START.X + humanoid.WalkSpeed && worst < (speed * BUNCHING_SECONDS + SLACK_STUDS) / 2;
			},
		],
		[
			"guard: the copy of a runner who stops short overshoots by under 3 studs",
			() => {
				let farthest = -math.huge;
				follow(false, ({ X }) => (farthest = math.max(farthest, X)));
				return root.Position.X > START.X + humanoid.WalkSpeed && farthest - root.Position.X < SLACK_STUDS;
			},
		],
		[
			"guard: a jump is as high as JumpPower or JumpHeight says, to a stud",
			() => {
				let [low, high] = [math.huge, -math.huge];
				follow(true, ({ Y }) => ([low, high] = [math.min(low, Y), math.max(high, Y)]));
				const height = humanoid.UseJumpPower ? humanoid.JumpPower ** 2 / (2 * world.Gravity) : humanoid.JumpHeight;
				return math.abs(high - root.Position.Y - height) < 1 && root.Position.Y - low < 1;
			},
		],
		[
			"guard: a wall keeps a runner's root out of it",
			() => {
				const wall = addBlock(START.add(new Vector3(10, 0, 0)), new Vector3(2, 40, 40));
				let farthest = -math.huge;
				follow(false, ({ X }) => (farthest = math.max(farthest, X)));
				wall.Destroy();
				return farthest > START.X + 5 && farthest < START.X + 9;
			},
		],
		[
			"guard: the server knows that a character is seated",
			() => {
				const seat = new Instance("Seat");
				seat.Anchored = true;
				seat.Position = START.sub(FAR);
				addProp(seat).Sit(humanoid);
				return waitUntil(() => humanoid.SeatPart === seat, SUSPICION_SECONDS);
			},
		],
		[
			"guard: a conveyor near a point is found, with its speed",
			() => {
				const belt = addBlock(START.add(FAR), new Vector3(4, 1, 20));
				belt.AssemblyLinearVelocity = new Vector3(0, 0, 20);
				const filter = new OverlapParams();
				filter.RespectCanCollide = true;
				filter.ExcludeInstances = [character];
				const above = belt.Position.add(new Vector3(0, 3, 9));
				const found = world.GetPartBoundsInRadius(above, 3, filter).includes(belt);
				const speed = belt.GetVelocityAtPosition(above).Z;
				belt.Destroy();
				return found && speed === 20;
			},
		],
		[
			"guard: ReadVoxels finds water",
			() => {
				const [centre, size] = [new CFrame(200, 40, 200), Vector3.one.mul(16)];
				world.Terrain.FillBlock(centre, size, Enum.Material.Water);
				const [materials] = world.Terrain.ReadVoxels(new Region3(centre.Position, centre.Position.add(size.div(4))), 4);
				world.Terrain.FillBlock(centre, size, Enum.Material.Air);
				return materials[0][0][0] === Enum.Material.Water;
			},
		],
	];
}
