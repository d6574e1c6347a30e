import { Workspace } from "@rbxts/services";
import { handleOf } from "../../shared/blasters";
import { Cleanup } from "../../util/cleanup";
import type { ClientState } from "../state";
import { copyTool, ToolCopy } from "./copy";
import { HandMotion } from "./motion";

/** From the hand: the forearm runs down and back, out of the picture. */
const ARM_FRAME = CFrame.Angles(math.rad(28), math.rad(18), 0).mul(new CFrame(0, -0.06, 0.7));

/** In first person, draws a copy of the held tool before the camera, and hides the tool itself. */
export class ViewModel {
	private readonly whileShown = new Cleanup();
	private motion = new HandMotion();
	private handle?: BasePart;
	/** It is dropped when the tool gains or loses a part, as while it replicates, and made again in the next step. */
	private copy?: ToolCopy;
	private hidden = new Array<BasePart | Decal>();

	constructor(private readonly state: ClientState) {
		state.fired.subscribe(() => this.motion.fire());
	}

	step(wanted: boolean, seconds: number): void {
		const blaster = wanted ? this.state.held() : undefined;
		const handle = blaster && handleOf(blaster.tool);
		if (handle !== this.handle) [this.handle, this.motion, this.copy] = [handle, new HandMotion(), undefined];
		if (!this.copy?.model.IsDescendantOf(Workspace)) this.whileShown.run();
		if (!blaster || !handle) return;

		const { tool, character } = blaster;
		const { parts, scale, arm } = (this.copy ??= this.create(tool, handle));
		const place = this.motion.step(this.state.status(), character.FindFirstChildOfClass("Humanoid"), seconds);
		const hand = Workspace.CurrentCamera!.CFrame.mul(place);
		const fromHand = handle.CFrame.mul(tool.Grip).Inverse();
		// Part by part, so that whatever moves or recolours a part of the tool shows here too.
		for (const [original, copy] of parts) {
			const { Rotation, Position } = fromHand.mul(original.CFrame);
			copy.CFrame = hand.mul(Rotation.add(Position.mul(scale)));
			copy.Color = original.Color;
			copy.Transparency = original.Transparency;
		}
		arm.CFrame = hand.mul(ARM_FRAME);
		// In every frame, since the stock camera shows a part again that has just joined a tool.
		for (const drawn of this.hidden) drawn.LocalTransparencyModifier = 1;
	}

	private create(tool: Tool, handle: BasePart): ToolCopy {
		const { whileShown, state } = this;
		const copy = copyTool(tool, handle);
		whileShown.add(copy.model);
		state.handleCopy = { original: handle, part: copy.parts.get(handle)!, scale: copy.scale };
		whileShown.add(() => ([state.handleCopy, this.copy] = [undefined, undefined]));

		this.hidden = tool.GetDescendants().filter(isDrawn);
		for (const drawn of this.hidden) {
			const { LocalTransparencyModifier } = drawn;
			whileShown.add(() => (drawn.LocalTransparencyModifier = LocalTransparencyModifier));
		}
		const noteChange = (instance: Instance): void => {
			if (isDrawn(instance) || instance.IsA("DataModelMesh")) this.copy = undefined;
		};
		whileShown.add(tool.DescendantAdded.Connect(noteChange));
		whileShown.add(tool.DescendantRemoving.Connect(noteChange));
		return copy;
	}
}

function isDrawn(instance: Instance): instance is BasePart | Decal {
	return instance.IsA("BasePart") || instance.IsA("Decal");
}
