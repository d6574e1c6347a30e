import type { Check } from "../common/checks";
import { world } from "../common/services";
import { waitUntil } from "../common/waiting";

const ABOVE_THE_FLOOR = new CFrame(0, 300, 0);
const STEP = new Vector3(5, 0, 0);

/** Whether something that is done to an anchored part, alone in a Model, fires its Changed for CFrame. */
function signalsMove(change: (part: Part, model: Model) => void): boolean {
	const model = new Instance("Model");
	const part = new Instance("Part");
	part.Anchored = true;
	part.CFrame = ABOVE_THE_FLOOR;
	part.Parent = model;
	model.Parent = world;
	let fired = false;
	(part as Part & ChangedSignal).Changed.Connect((changed) => (fired ||= changed === "CFrame"));
	change(part, model);
	task.wait();
	model.Destroy();
	return fired;
}

/** How the server learns that scenery or an NPC has moved, or that a body has died. */
export const MOTION_CHECKS: Check[] = [
	[
		"moves: setting an anchored part's CFrame or Position signals CFrame",
		() =>
			signalsMove((part) => (part.CFrame = part.CFrame.add(STEP))) &&
			signalsMove((part) => (part.Position = part.Position.add(STEP))),
	],
	[
		"moves: a Model's PivotTo signals CFrame on its parts",
		() => signalsMove((_, model) => model.PivotTo(model.GetPivot().add(STEP))),
	],
	[
		"moves: a joint signals a change of C0",
		() => {
			const joint = new Instance("Motor6D");
			let fired = false;
			(joint as Motor6D & ChangedSignal).Changed.Connect((changed) => (fired ||= changed === "C0"));
			joint.C0 = new CFrame(STEP);
			return waitUntil(() => fired, 0.1);
		},
	],
	[
		"characters: the server's HealthChanged tells of a death within a frame",
		() => {
			const model = new Instance("Model", world);
			const humanoid = new Instance("Humanoid", model);
			let health: number | undefined;
			humanoid.HealthChanged.Connect((value) => (health = value));
			humanoid.TakeDamage(humanoid.MaxHealth);
			task.wait();
			model.Destroy();
			return health !== undefined && health <= 0;
		},
	],
	[
		"vectors: the vector library takes and gives Vector3s",
		() => {
			const product: unknown = vector.cross(Vector3.xAxis as unknown as vector, Vector3.yAxis as unknown as vector);
			return typeIs(product, "Vector3") && product === Vector3.zAxis;
		},
	],
];
