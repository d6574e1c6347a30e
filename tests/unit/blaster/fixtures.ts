import { Players, Workspace } from "@rbxts/services";
import { ClientState, HeldBlaster } from "../../../src/blaster/client/state";
import { BlasterStats, readStats } from "../../../src/blaster/shared/blasters";
import type { Cleanup } from "../../../src/blaster/util/cleanup";
import { create, dummy, v } from "../support/world";

/** Changes a property for one test. */
export function set<T, K extends keyof T>(cleanup: Cleanup, owner: T, key: K, value: T[K]): void {
	const before = owner[key];
	owner[key] = value;
	cleanup.add(() => (owner[key] = before));
}

export function statsWith(changes: Partial<BlasterStats> = {}): BlasterStats {
	return { ...readStats(new Instance("Tool")), ...changes };
}

/** An R6-like body with its root at `at`, which holds a blaster 2 studs below its right shoulder. */
export function rigged(cleanup: Cleanup, at = v(100, 50, 0), name = "Dummy") {
	const { model, root, humanoid } = dummy(cleanup, at, name);
	const join = (Name: string, Part0: BasePart, C0: CFrame, C1 = CFrame.identity) => {
		const Part1 = create(cleanup, "Part", model, { Name, Size: v(1, 1, 1) });
		return [Part1, create(cleanup, "Motor6D", Part0, { C0, C1, Part0, Part1 })] as const;
	};
	const [torso, spine] = join("Torso", root, CFrame.identity);
	const [, neck] = join("Head", torso, new CFrame(0, 1, 0));
	const [arm, shoulder] = join("Right Arm", torso, new CFrame(1, 1, 0), new CFrame(0, 2, 0));
	const tool = create(cleanup, "Tool");
	const handle = create(cleanup, "Part", tool, { Name: "Handle", Size: v(1, 1, 1) });
	tool.AddTag("LaserBlaster");
	tool.Parent = model;
	for (const joint of handle.GetJoints()) joint.Destroy();
	const grip = create(cleanup, "Weld", arm, { Part0: arm, Part1: handle });
	return { model, root, humanoid, arm, tool, handle, grip, spine, neck, shoulder };
}

/** A client whose character stands at 100, 50, 0 with a blaster in hand, and whose camera looks past it along -Z. */
export function armed(cleanup: Cleanup, stats: Partial<BlasterStats> = {}, state = new ClientState()) {
	const body = rigged(cleanup, undefined, "Me");
	const camera = Workspace.CurrentCamera!;
	set(cleanup, Players.LocalPlayer, "Character", body.model);
	set(cleanup, camera, "CameraSubject", body.humanoid);
	set(cleanup, camera, "CameraType", Enum.CameraType.Custom);
	[camera.CFrame, camera.Focus] = [new CFrame(100, 50, 10), body.root.CFrame];
	const blaster: HeldBlaster = { character: body.model, tool: body.tool, stats: statsWith(stats) };
	state.held(blaster);
	state.cameraSubject = body.model;
	return { ...body, state, blaster, camera };
}
