import { Workspace } from "@rbxts/services";
import { handleOf, muzzlePosition } from "../../shared/blasters";
import { firedEvent } from "../firing/fired-shot";
import { held } from "../state";
import { copyTool, ToolCopy } from "./copy";
import { HandMotion } from "./motion";

/** From the hand: the forearm runs down and back, out of the picture. */
const ARM_FRAME = CFrame.Angles(math.rad(28), math.rad(18), 0).mul(new CFrame(0, -0.06, 0.7));

type Drawn = BasePart | Decal;

/** In first person, a copy of the held tool is drawn before the camera, and the tool itself is hidden. */
interface ViewModel {
	readonly tool: Tool;
	readonly handle: BasePart;
	readonly motion: HandMotion;
	readonly copy: ToolCopy;
	/** With the LocalTransparencyModifier that each had. */
	readonly hidden: Map<Drawn, number>;
	readonly stopWatching: () => void;
	/** Set when the tool gains or loses a part, as while it replicates. */
	outdated: boolean;
}

/** A muzzle as this player sees it. */
export interface ShownMuzzle {
	readonly position: Vector3;
	/** What it moves with. */
	readonly part: BasePart;
	/** Below 1 on the view model, which is small and near. */
	readonly scale: number;
}

let shown: ViewModel | undefined;

export function shownMuzzle(handle: BasePart): ShownMuzzle {
	const position = muzzlePosition(handle);
	if (shown?.handle !== handle) return { position, part: handle, scale: 1 };
	const { parts, scale } = shown.copy;
	const part = parts.get(handle)!;
	return { position: part.CFrame.mul(handle.CFrame.PointToObjectSpace(position).mul(scale)), part, scale };
}

export function stepViewModel(wanted: boolean, seconds: number): void {
	const blaster = wanted ? held() : undefined;
	const handle = blaster && handleOf(blaster.tool);
	const motion = shown?.handle === handle ? shown?.motion : undefined;
	if (shown && (!motion || shown.outdated || !shown.copy.model.IsDescendantOf(Workspace))) remove(shown);
	if (!blaster || !handle) return;
	shown ??= create(blaster.tool, handle, motion ?? new HandMotion());
	const humanoid = blaster.character.FindFirstChildOfClass("Humanoid");
	place(shown, Workspace.CurrentCamera!.CFrame.mul(shown.motion.step(humanoid, seconds)));
}

function place({ tool, handle, copy: { parts, scale, arm }, hidden }: ViewModel, hand: CFrame): void {
	const fromHand = tool.Grip.Inverse().mul(handle.CFrame.Inverse());
	// Part by part, so that whatever moves or recolours a part of the tool shows here too.
	for (const [original, copy] of parts) {
		const { Rotation, Position } = fromHand.mul(original.CFrame);
		copy.CFrame = hand.mul(Rotation.add(Position.mul(scale)));
		copy.Color = original.Color;
		copy.Transparency = original.Transparency;
	}
	arm.CFrame = hand.mul(ARM_FRAME);
	// In every frame, since the stock camera shows a part again that has just joined a tool.
	for (const [drawn] of hidden) drawn.LocalTransparencyModifier = 1;
}

function create(tool: Tool, handle: BasePart, motion: HandMotion): ViewModel {
	const noteChange = (instance: Instance): void => {
		if (isDrawn(instance) || instance.IsA("DataModelMesh")) viewModel.outdated = true;
	};
	const changes = [tool.DescendantAdded.Connect(noteChange), tool.DescendantRemoving.Connect(noteChange)];
	const stopKicking = firedEvent.subscribe(() => motion.fire());
	const drawn = tool.GetDescendants().filter(isDrawn);
	const viewModel: ViewModel = {
		tool,
		handle,
		motion,
		copy: copyTool(tool, handle),
		hidden: new Map(drawn.map((instance) => [instance, instance.LocalTransparencyModifier])),
		stopWatching: () => {
			for (const change of changes) change.Disconnect();
			stopKicking();
		},
		outdated: false,
	};
	return viewModel;
}

function remove({ copy, hidden, stopWatching }: ViewModel): void {
	stopWatching();
	copy.model.Destroy();
	for (const [drawn, modifier] of hidden) drawn.LocalTransparencyModifier = modifier;
	shown = undefined;
}

function isDrawn(instance: Instance): instance is Drawn {
	return instance.IsA("BasePart") || instance.IsA("Decal");
}
