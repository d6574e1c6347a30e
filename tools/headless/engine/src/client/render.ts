import type { Peer } from "../core/model";
import { defineSlot } from "../core/slots";
import { jumpAtObstacle } from "../world/characters/auto-jump";
import { humanoidState } from "../world/characters/humanoid-state";
import { ClientState, clientOf, ownHumanoid } from "./client-state";
import { jitterSticks } from "./input/gamepad";

export interface RenderBinding {
	readonly name: string;
	readonly priority: number;
	readonly step: (seconds: number) => void;
}

const renderStateOf = defineSlot((_: ClientState): { bindings: RenderBinding[]; subject?: Humanoid } => ({
	bindings: [],
}));

export function bindToRender(client: ClientState, binding: RenderBinding): void {
	const state = renderStateOf(client);
	// A new list, so that a step may bind and unbind.
	state.bindings = [...state.bindings];
	state.bindings.insert(state.bindings.filter(({ priority }) => priority <= binding.priority).size(), binding);
}

export function unbindFromRender(client: ClientState, name: string): void {
	const state = renderStateOf(client);
	state.bindings = state.bindings.filter((binding) => binding.name !== name);
}

/** A client's work before it draws: what is bound to the render step, in order of priority, and then PreRender. */
export function renderFrame(peer: Peer, seconds: number): void {
	const client = clientOf(peer)!;
	const state = renderStateOf(client);
	jitterSticks(client);
	const humanoid = ownHumanoid(client);
	const camera = peer.workspace.api.CurrentCamera;
	if (camera && humanoid && humanoid.api !== state.subject) camera.CameraSubject = state.subject = humanoid.api;
	peer.scheduler.flush();

	for (const { step } of state.bindings) step(seconds);
	const runService = peer.service("RunService");
	runService.fire("PreRender", seconds);
	runService.fire("RenderStepped", seconds);
	peer.scheduler.flush();

	client.mouseDelta = Vector2.zero;
	if (!humanoid) return;
	humanoidState(humanoid).facing = cameraFacing(client);
	if (client.lastInputType === Enum.UserInputType.Touch) jumpAtObstacle(humanoid);
}

/** The level direction that the character has to face, while it turns with the camera. */
export function cameraFacing({ player, settings }: ClientState): Vector3 | undefined {
	const camera = player.peer.workspace.api.CurrentCamera;
	const turnsWithCamera = settings.api.RotationType === Enum.RotationType.CameraRelative;
	return turnsWithCamera && camera ? Vector3.yAxis.Cross(camera.CFrame.RightVector).Unit : undefined;
}
