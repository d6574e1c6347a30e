import { Workspace } from "@rbxts/services";
import type { Cleanup } from "../../../src/blaster/util/cleanup";

export const v = (x: number, y: number, z: number) => new Vector3(x, y, z);

/** Makes an instance that lasts for one test. */
export function create<K extends keyof CreatableInstances>(
	cleanup: Cleanup,
	className: K,
	parent?: Instance,
	properties: Partial<WritableInstanceProperties<CreatableInstances[K]>> = {},
): CreatableInstances[K] {
	const instance = new Instance(className);
	for (const [name, value] of properties as never as Map<string, unknown>)
		(instance as never as Map<string, unknown>).set(name, value);
	(instance as Instance).Parent = parent;
	cleanup.add(instance as Instance);
	return instance;
}

export function solid(cleanup: Cleanup, at: Vector3, size: Vector3): Part {
	return create(cleanup, "Part", Workspace, { Anchored: true, Size: size, CFrame: new CFrame(at) });
}

/** A living body that is one anchored cube of 2 studs. */
export function dummy(cleanup: Cleanup, at: Vector3, name = "Dummy") {
	const model = create(cleanup, "Model", undefined, { Name: name });
	const root = solid(cleanup, at, v(2, 2, 2));
	[root.Name, root.Parent] = ["HumanoidRootPart", model];
	const humanoid = create(cleanup, "Humanoid", model);
	model.Parent = Workspace;
	return { model, root, humanoid };
}
