import { nodeOf } from "../core/class-registry";
import { vec } from "../datatypes/vector3";
import { movePart } from "../world/assembly";
import { spaceOf } from "../world/space";
import { ClientState, isFirstPerson, isMouseLocked } from "./client-state";
import { hotbarTools } from "./stock-controls";

const ZOOM_STUDS = 12.5;
const FIRST_PERSON_ZOOM_STUDS = 0.5;
const EYE_OFFSET = vec(0, 1.5, 0);
const SHIFT_LOCK_STUDS = 1.75;
const STEEPEST_PITCH = math.rad(80);
const STICK_DEAD_ZONE = 5;
const WALK_KEYS = new Map([
	["W", vec(0, 0, -1)],
	["A", vec(-1, 0, 0)],
	["S", vec(0, 0, 1)],
	["D", vec(1, 0, 0)],
]);

/** One frame of what Roblox's PlayerModule does: the camera follows, and held input walks. */
export function stepStockPlayer(client: ClientState): void {
	const humanoid = ownHumanoid(client);
	const root = humanoid?.RootPart;
	const camera = client.player.peer.workspace.api.CurrentCamera;
	if (!humanoid || !root || !camera || !math.isfinite(root.Position.Magnitude)) return;
	if (camera.CameraType !== Enum.CameraType.Scriptable)
		followWithCamera(client, camera, root.CFrame.mul(humanoid.CameraOffset));

	const right = camera.CFrame.RightVector;
	const forward = Vector3.yAxis.Cross(right);
	if (isMouseLocked(client)) movePart(nodeOf(root), CFrame.lookAlong(root.Position, forward));
	const steering = heldDirection(client);
	// Idle controls leave the humanoid alone, so that a test may call Move itself.
	if (steering !== Vector3.zero || client.steering !== Vector3.zero) {
		humanoid.Move(right.mul(steering.X).sub(forward.mul(steering.Z)));
	}
	client.steering = steering;
}

export function jump(client: ClientState): void {
	const humanoid = ownHumanoid(client);
	if (humanoid) humanoid.Jump = true;
}

/** A hotbar slot takes its tool out, or puts it away if it is out. */
export function toggleSlot(client: ClientState, index: number): void {
	const tool = hotbarTools(client)[index];
	const humanoid = ownHumanoid(client);
	if (tool === undefined || !humanoid) return;
	if (tool.Parent === humanoid.Parent) humanoid.UnequipTools();
	else humanoid.EquipTool(tool);
}

/** The shoulder buttons step along the hotbar, and off either end of it to empty hands. */
export function cycleTools(client: ClientState, step: number): void {
	const tools = hotbarTools(client);
	const held = tools.findIndex((tool) => tool.Parent === client.player.api.Character);
	const wanted = held < 0 && step < 0 ? tools.size() - 1 : held + step;
	toggleSlot(client, tools[wanted] !== undefined ? wanted : held);
}

function ownHumanoid({ player }: ClientState): Humanoid | undefined {
	const character = player.api.Character;
	return character && nodeOf(character).childOfClass("Humanoid")?.api;
}

function followWithCamera(client: ClientState, camera: Camera, subject: Vector3): void {
	let frame = camera.CFrame;
	if (client.turn !== Vector2.zero) {
		const look = frame.LookVector;
		const pitch = math.clamp(math.asin(look.Y) - math.rad(client.turn.Y), -STEEPEST_PITCH, STEEPEST_PITCH);
		frame = CFrame.fromOrientation(pitch, math.atan2(-look.X, -look.Z) - math.rad(client.turn.X), 0);
		client.turn = Vector2.zero;
	}
	const focus = subject.add(EYE_OFFSET).add(frame.RightVector.mul(client.shiftLock ? SHIFT_LOCK_STUDS : 0));
	const back = frame.LookVector.mul(-1);
	const zoom = isFirstPerson(client) ? FIRST_PERSON_ZOOM_STUDS : ZOOM_STUDS;
	const wall = spaceOf(client.player.peer).cast(
		focus,
		back,
		zoom,
		({ api }) => api.Anchored && api.CanCollide && api.Transparency < 0.25,
	);
	camera.Focus = new CFrame(focus);
	camera.CFrame = frame.add(focus.add(back.mul(wall ? wall.distance * 0.9 : zoom)).sub(frame.Position));
}

function heldDirection(client: ClientState): Vector3 {
	let direction = Vector3.zero;
	for (const key of client.keys) direction = direction.add(WALK_KEYS.get(key) ?? Vector3.zero);
	for (const [, { role, start, at }] of client.fingers) {
		const pull = at.sub(start);
		if (role === "stick" && pull.Magnitude > STICK_DEAD_ZONE) direction = vec(pull.X, 0, pull.Y);
	}
	return direction === Vector3.zero ? direction : direction.Unit;
}
