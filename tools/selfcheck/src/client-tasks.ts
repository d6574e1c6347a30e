import { CAMERA_CHECKS } from "./facts/camera-checks";
import { players, runChecks, runService, waitUntil, world } from "./checks";
import { clientChecks } from "./facts/client-checks";
import { PACING_SECONDS, timeCrossings } from "./facts/crossings";
import { handleIn } from "./play/blaster";
import { jointChecks } from "./play/joint-checks";
import { practiseOn } from "./play/target-practice";
import { unreliableRemote } from "./remotes";
import { TEXT_CHECKS } from "./facts/text-checks";

const PACING_STUDS = 10;
const STRIDE_SECONDS = 2;

function ownHumanoid(): Humanoid {
	return players.LocalPlayer.Character!.FindFirstChildOfClass("Humanoid")!;
}

/** Calls `visit` for each corner of each of the character's parts, in its root's space. */
function forEachCorner(visit: (corner: Vector3) => void): void {
	const { RootPart, Parent } = ownHumanoid();
	for (const part of Parent!.GetChildren()) {
		if (!part.IsA("BasePart")) continue;
		const frame = RootPart!.CFrame.ToObjectSpace(part.CFrame);
		for (const bits of $range(0, 7)) {
			visit(frame.mul(part.Size.mul(new Vector3((bits & 1) - 0.5, ((bits >> 1) & 1) - 0.5, (bits >> 2) - 0.5))));
		}
	}
}

/** Walks to and fro across X = 0, jumping now and then, and notes how far the limbs swing. */
function pace(): { crossings: number[]; reach: Vector3; height: number } {
	let [low, high] = [math.huge, -math.huge];
	forEachCorner(({ Y }) => ([low, high] = [math.min(low, Y), math.max(high, Y)]));
	const humanoid = ownHumanoid();
	const stopAt = os.clock() + PACING_SECONDS;
	let heading = 1;
	let reach = Vector3.zero;
	// Roblox's controls call Move at each render step, so this has to come after them.
	const walking = runService.PreSimulation.Connect(() => {
		const { X } = humanoid.RootPart!.Position;
		if (X * heading > PACING_STUDS) {
			heading = -heading;
			if (heading > 0) humanoid.Jump = true;
		}
		humanoid.Move(new Vector3(os.clock() < stopAt ? heading : 0, 0, 0));
		forEachCorner(
			(corner) => (reach = reach.Max(new Vector3(math.abs(corner.X), corner.Y - high, math.abs(corner.Z)))),
		);
	});
	const crossings = timeCrossings(players.LocalPlayer.Character!);
	walking.Disconnect();
	return { crossings, reach, height: high - low };
}

/** Runs along X, with one jump on the way if asked. */
function stride(jumps: boolean): void {
	const humanoid = ownHumanoid();
	let jumpAt = jumps ? os.clock() + STRIDE_SECONDS / 2 : math.huge;
	const walking = runService.PreSimulation.Connect(() => {
		humanoid.Move(Vector3.xAxis);
		if (os.clock() < jumpAt) return;
		humanoid.Jump = true;
		jumpAt = math.huge;
	});
	task.wait(STRIDE_SECONDS);
	walking.Disconnect();
	humanoid.Move(Vector3.zero);
}

let unreliableBytes: number | undefined;
unreliableRemote.OnClientEvent.Connect((batch: buffer) => (unreliableBytes = buffer.len(batch)));

/** What the server can ask a client to do. */
export const CLIENT_TASKS = {
	echo: (value: unknown): unknown => value,
	serverTime: (): number => world.GetServerTimeNow(),
	awaitUnreliable: (): number | undefined => (waitUntil(() => unreliableBytes, 2) ? unreliableBytes : undefined),
	hold: (holding: boolean): void => {
		if (holding) ownHumanoid().EquipTool(players.LocalPlayer.WaitForChild("Backpack").WaitForChild("Blaster") as Tool);
		else ownHumanoid().UnequipTools();
	},
	measureMuzzle: (): { muzzle: Vector3; scale: number } => {
		task.wait(1);
		const { RootPart, HipHeight, Parent } = ownHumanoid();
		const { WorldPosition } = Parent!.FindFirstChild("Muzzle", true) as Attachment;
		return { muzzle: RootPart!.CFrame.PointToObjectSpace(WorldPosition), scale: math.max(HipHeight / 2, 1) };
	},
	runOwnChecks: (): string[] => {
		const lines = new Array<string>();
		runChecks([...clientChecks(), ...CAMERA_CHECKS, ...TEXT_CHECKS], (line) => lines.push(line));
		return lines;
	},
	runJointChecks: (): string[] => {
		const lines = new Array<string>();
		runChecks(jointChecks(), (line) => lines.push(line));
		return lines;
	},
	practiseOn,
	barrelOf: (body: Model): Vector3 => handleIn(body).CFrame.LookVector,
	cheat: (leap: Vector3): void => {
		const humanoid = ownHumanoid();
		humanoid.WalkSpeed *= 2;
		humanoid.RootPart!.CFrame = humanoid.RootPart!.CFrame.add(leap);
	},
	stopCheating: (walkSpeed: number): void => {
		ownHumanoid().WalkSpeed = walkSpeed;
	},
	stride,
	pace,
	watch: timeCrossings,
};
