import { RunService, Workspace } from "@rbxts/services";
import { FACING_ATTRIBUTE } from "../../shared/attributes";

/** As the stock camera starts. */
const TILT = CFrame.Angles(math.rad(-15), 0, 0);

/** The stock camera starts behind a new body, which may be before the server has turned that body toward the arena. */
export function faceTheArena(character: Model): void {
	const face = (): void => {
		const facing = character.GetAttribute(FACING_ATTRIBUTE);
		if (!typeIs(facing, "Vector3")) return;
		// PreRender comes after the stock camera's own step, which would undo an earlier turn.
		RunService.PreRender.Once(() => {
			const camera = Workspace.CurrentCamera!;
			if (camera.CameraType !== Enum.CameraType.Scriptable)
				camera.CFrame = CFrame.lookAlong(camera.CFrame.Position, facing).mul(TILT);
		});
	};
	character.GetAttributeChangedSignal(FACING_ATTRIBUTE).Connect(face);
	face();
}
