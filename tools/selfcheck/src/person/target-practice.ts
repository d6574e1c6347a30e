import { degreesBetween, handleIn, LEVEL, rootOf } from "../common/anatomy";
import { blaster } from "../common/blaster";
import { input, players, runService, world } from "../common/services";
import { waitUntil } from "../common/waiting";
import { lookToward } from "../stage/own-body";

export interface Practice {
	/** This client's server time when the blaster first came into the hand. */
	equippedAt?: number;
	/** Whether the person then tried to fire, which a broken blaster would not show. */
	tried: boolean;
	/** In degrees from the beam that hit, and the worse of two: as it is drawn, and after the next physics step. */
	angles?: { readonly barrel: number; readonly facing: number };
}

/** On a client: waits for the person to take the blaster, and for a shot that their screen shows hitting the target. */
export function practiseOn(target: Model, seconds: number): Practice {
	const character = players.LocalPlayer.Character!;
	const root = rootOf(character);
	const practice: Practice = { tried: false };
	lookToward(target);

	const equips = character.ChildAdded.Connect((child) => {
		if (child.IsA("Tool")) practice.equippedAt ??= world.GetServerTimeNow();
	});
	const presses = input.InputBegan.Connect(({ UserInputType, KeyCode }, processed) => {
		const points = UserInputType === Enum.UserInputType.MouseButton1 || UserInputType === Enum.UserInputType.Touch;
		if (practice.equippedAt !== undefined)
			practice.tried ||= (points && !processed) || KeyCode === Enum.KeyCode.ButtonR2;
	});
	const stopListening = blaster().Client.onShot(({ direction, hit }) => {
		practice.tried = true;
		if (hit?.body !== target) return;
		const handle = handleIn(character);
		let [barrel, facing] = [0, 0];
		for (const _ of $range(1, 2)) {
			barrel = math.max(barrel, degreesBetween(handle.CFrame.LookVector, direction));
			facing = math.max(facing, degreesBetween(root.CFrame.LookVector, direction.mul(LEVEL)));
			runService.Heartbeat.Wait();
		}
		practice.angles ??= { barrel, facing };
	});
	waitUntil(() => practice.angles, seconds);
	equips.Disconnect();
	presses.Disconnect();
	stopListening();
	return practice;
}
