import { ownHumanoid } from "../stage/own-body";

const SAMPLE_SECONDS = 0.05;

/** On a client: how far its character's limbs swing sideways, above its top and ahead in a time, and its height. */
export function measureReach(seconds: number): { reach: Vector3; height: number } {
	let [low, high] = [math.huge, -math.huge];
	forEachCorner(({ Y }) => ([low, high] = [math.min(low, Y), math.max(high, Y)]));
	let reach = Vector3.zero;
	const stopAt = os.clock() + seconds;
	while (os.clock() < stopAt) {
		forEachCorner(({ X, Y, Z }) => (reach = reach.Max(new Vector3(math.abs(X), Y - high, math.abs(Z)))));
		task.wait(SAMPLE_SECONDS);
	}
	return { reach, height: high - low };
}

/** Calls `visit` for each corner of each of the character's parts, in its root's space. */
function forEachCorner(visit: (corner: Vector3) => void): void {
	const { RootPart, Parent } = ownHumanoid();
	for (const part of Parent!.GetChildren()) {
		if (!part.IsA("BasePart")) continue;
		const [frame, size] = [RootPart!.CFrame.ToObjectSpace(part.CFrame), part.Size];
		for (const bits of $range(0, 7)) {
			visit(frame.mul(size.mul(new Vector3((bits & 1) - 0.5, ((bits >> 1) & 1) - 0.5, (bits >> 2) - 0.5))));
		}
	}
}
