import { humanoidOf, rootOf } from "../common/anatomy";
import { players, runService, world } from "../common/services";

const BINDING = "SelfCheckWalking";
/** A frame need not have a physics step in it, so a jump is asked for in several. */
const JUMP_SECONDS = 0.15;

export function ownHumanoid(): Humanoid {
	return humanoidOf(players.LocalPlayer.Character);
}

/** Walks one way for a time, with one jump on the way if asked. */
export function stride(direction: Vector3, seconds: number, jumps = false): void {
	const humanoid = ownHumanoid();
	const jumpAt = jumps ? os.clock() + seconds / 2 : math.huge;
	let jumped = false;
	// Roblox's controls overwrite both Move and Jump in each render step, so this comes after them.
	runService.BindToRenderStep(BINDING, Enum.RenderPriority.Last.Value, () => {
		humanoid.Move(direction);
		if (os.clock() >= jumpAt && (!jumped || os.clock() < jumpAt + JUMP_SECONDS)) humanoid.Jump = jumped = true;
	});
	task.wait(seconds);
	runService.UnbindFromRenderStep(BINDING);
	humanoid.Move(Vector3.zero);
}

/** Brings a body near the middle of the screen, and to one side of the player's own head. */
export function lookToward(target: Model): void {
	const camera = world.CurrentCamera!;
	const eye = rootOf(players.LocalPlayer.Character).Position.add(new Vector3(0, 4, 6));
	camera.CFrame = CFrame.lookAt(eye, target.GetPivot().Position).Rotation.add(camera.CFrame.Position);
}
