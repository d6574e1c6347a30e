import { players, runService, waitUntil, world } from "../checks";
import { showPrompt } from "../prompt";
import { Client, degreesBetween, handleIn } from "./blaster";

const CLICK_SECONDS = 30;

/** Angles are in degrees from the beam, and the worse of two: as it is drawn, and after the next physics step. */
export interface Practice {
	readonly barrel: number;
	readonly facing: number;
}

/** On a client: asks for a shot at the target, and waits for one that its screen shows hitting. */
export function practiseOn(target: Model): Practice | "Missed" | undefined {
	const character = players.LocalPlayer.Character!;
	const root = character.FindFirstChildOfClass("Humanoid")!.RootPart!;
	const camera = world.CurrentCamera!;
	// A little to one side, so that the player's own head is not in the way.
	const view = CFrame.lookAt(root.Position.add(new Vector3(0, 4, 6)), target.GetPivot().Position);
	camera.CFrame = view.Rotation.add(camera.CFrame.Position);

	let result: ReturnType<typeof practiseOn>;
	const stopListening = Client.onShot(({ direction, hit }) => {
		result ??= "Missed";
		if (hit?.body !== target) return;
		let [barrel, facing] = [0, 0];
		for (const _ of $range(1, 2)) {
			barrel = math.max(barrel, degreesBetween(handleIn(character).CFrame.LookVector, direction));
			facing = math.max(facing, degreesBetween(root.CFrame.LookVector, direction.mul(new Vector3(1, 0, 1))));
			runService.Heartbeat.Wait();
		}
		result = { barrel, facing };
	});
	const prompt = showPrompt("TargetPrompt", "Self-check: click or tap the robot");
	waitUntil(() => typeIs(result, "table"), CLICK_SECONDS);
	prompt.Destroy();
	stopListening();
	return result;
}
