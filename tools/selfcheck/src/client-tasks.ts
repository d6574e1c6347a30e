import { watchPose } from "./bodies/bot-pose";
import { jointChecks } from "./bodies/joint-checks";
import { handleIn, rootOf } from "./common/anatomy";
import { linesOf } from "./common/checks";
import { unreliableRemote } from "./common/remotes";
import { players, world } from "./common/services";
import { waitUntil } from "./common/waiting";
import { CAMERA_CHECKS } from "./facts/camera-checks";
import { screenChecks } from "./facts/screen-checks";
import { soundChecks } from "./facts/sound-checks";
import { TEXT_CHECKS } from "./facts/text-checks";
import { checkLabels } from "./labels/label-checks";
import { timeCrossings } from "./lag/crossings";
import { measureReach } from "./lag/limb-reach";
import { hasThumbstickFrame, watchSlide } from "./person/finger-slide";
import { practiseOn } from "./person/target-practice";
import { watchTrigger } from "./person/trigger-pull";
import { framesPerSecond, hasDevice } from "./screen/device";
import { showReport } from "./screen/report-box";
import { ownHumanoid, stride } from "./stage/own-body";

let unreliableBytes: number | undefined;
unreliableRemote.OnClientEvent.Connect((batch: buffer) => (unreliableBytes = buffer.len(batch)));

/** What the server can ask a client to do. */
export const CLIENT_TASKS = {
	echo: (value: unknown): unknown => value,
	serverTime: (): number => world.GetServerTimeNow(),
	awaitUnreliable: (): number | undefined => (waitUntil(() => unreliableBytes, 2) ? unreliableBytes : undefined),
	/** A body that has yet to reach this client arrives as nil. */
	positionOf: (body?: Model): Vector3 | undefined => body?.FindFirstChildOfClass("Humanoid")?.RootPart?.Position,
	barrelOf: (body: Model): Vector3 => handleIn(body).CFrame.LookVector,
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
	leap: (offset: Vector3): void => {
		const root = rootOf(players.LocalPlayer.Character);
		root.CFrame = root.CFrame.add(offset);
	},
	setWalkSpeed: (speed: number): void => {
		ownHumanoid().WalkSpeed = speed;
	},
	checkScreen: (): string[] => linesOf([...screenChecks(), ...CAMERA_CHECKS, ...TEXT_CHECKS]),
	checkSounds: (): string[] => linesOf(soundChecks()),
	checkJoints: (): string[] => linesOf(jointChecks()),
	checkLabels,
	framesPerSecond,
	hasDevice,
	hasThumbstickFrame,
	measureReach,
	practiseOn,
	showReport,
	stride,
	timeCrossings,
	watchPose,
	watchSlide,
	watchTrigger,
};
