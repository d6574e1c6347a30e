import { degreesBetween, gripOf, handleIn } from "../common/anatomy";
import type { Check } from "../common/checks";
import { players, runService, world } from "../common/services";
import { waitUntil } from "../common/waiting";
import { ownHumanoid, stride } from "../stage/own-body";

const RAISED = CFrame.Angles(0.5, 0.5, 0.5);
const RETREAT_SECONDS = 1;

function shoulderOf(character: Model): Motor6D | AnimationConstraint | undefined {
	const arm = (character.FindFirstChild("RightUpperArm") ?? character.FindFirstChild("Right Arm")) as BasePart;
	return arm.GetJoints().find((joint): joint is Motor6D | AnimationConstraint => {
		if (joint.IsA("AnimationConstraint")) return joint.Attachment1?.Parent === arm;
		return joint.IsA("Motor6D") && joint.Part1 === arm;
	});
}

/** On a client whose character holds a plain tool: what turning and posing a body take Roblox to do. */
export function jointChecks(): Check[] {
	const character = players.LocalPlayer.Character!;
	const humanoid = ownHumanoid();
	const root = humanoid.RootPart!;
	const barrel = (): Vector3 => root.CFrame.VectorToObjectSpace(handleIn(character).CFrame.LookVector);
	return [
		["joints: the body", () => `${humanoid.RigType.Name}, joined by ${shoulderOf(character)?.ClassName}`],
		[
			"joints: GetJoints finds the right shoulder and the grip",
			() => shoulderOf(character) !== undefined && gripOf(character) !== undefined,
		],
		[
			"joints: a Transform set in PreSimulation reads back, and has moved the arm by Heartbeat",
			() => {
				const shoulder = shoulderOf(character)!;
				const before = barrel();
				runService.PreSimulation.Wait();
				const animated = shoulder.Transform;
				shoulder.Transform = RAISED.mul(animated);
				runService.Heartbeat.Wait();
				const worked = shoulder.Transform.FuzzyEq(RAISED.mul(animated), 1e-3) && degreesBetween(before, barrel()) > 15;
				shoulder.Transform = animated;
				return worked;
			},
		],
		[
			"joints: the grip's C0 moves the Handle at once, and not the body",
			() => {
				const grip = gripOf(character)!;
				const [offset, handleWas, rootWas] = [grip.C0, handleIn(character).Position, root.Position];
				grip.C0 = offset.add(Vector3.xAxis);
				const moved = handleIn(character).Position.sub(handleWas).Magnitude;
				const stayed = root.Position.FuzzyEq(rootWas, 1e-3);
				grip.C0 = offset;
				return math.abs(moved - 1) < 0.01 && stayed;
			},
		],
		[
			"turning: RotationType.CameraRelative turns the body to the camera",
			() => {
				const settings = UserSettings().GetService("UserGameSettings");
				const right = world.CurrentCamera!.CFrame.RightVector;
				root.CFrame = CFrame.lookAlong(root.Position, right);
				settings.RotationType = Enum.RotationType.CameraRelative;
				const turned = waitUntil(() => degreesBetween(root.CFrame.RightVector, right) < 3, 0.5);
				settings.RotationType = Enum.RotationType.MovementRelative;
				return turned;
			},
		],
		[
			"turning: a root that is turned back after each step retreats at full speed, and stays Running",
			() => {
				const start = root.Position;
				let running = true;
				const facing = runService.PostSimulation.Connect(() => {
					root.CFrame = new CFrame(root.Position);
					running &&= humanoid.GetState() === Enum.HumanoidStateType.Running;
				});
				stride(Vector3.zAxis, RETREAT_SECONDS);
				facing.Disconnect();
				return running && root.Position.sub(start).Z > humanoid.WalkSpeed * RETREAT_SECONDS * 0.75;
			},
		],
	];
}
