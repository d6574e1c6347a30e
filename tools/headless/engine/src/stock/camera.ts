import { ClientState, ownHumanoid } from "../client/client-state";
import { vec } from "../datatypes/vector3";
import { bind } from "./bind";
import { LookInput } from "./look-input";
import { MouseLock } from "./mouse-lock";
import { roomBehind } from "./occlusion";
import { OwnBody } from "./own-body";
import { Zoom } from "./zoom";

const SPAWN_TILT = CFrame.Angles(math.rad(-15), 0, 0);
const STEEPEST_PITCH = math.rad(80);
const SHIFT_LOCK_OFFSET = vec(1.75, 0, 0);
/** The Follow camera waits this long after the player last turned it, and ignores a slower swing than this. */
const FOLLOW_AFTER_SECONDS = 2;
const SLOWEST_FOLLOW_RADIANS_PER_SECOND = 0.4;

/** Imitates the camera of Roblox's PlayerModule. */
export class StockCamera {
	private readonly input: LookInput;
	private readonly zoom: Zoom;
	private readonly lock: MouseLock;
	private readonly body = new OwnBody();
	private active = true;
	private startsBehind = true;
	private turnedAt: number;
	/** Where the camera would have been in the last frame with nothing in its way. */
	private lastPosition?: Vector3;

	constructor(private readonly client: ClientState) {
		const { player } = client;
		this.input = new LookInput(client);
		this.zoom = new Zoom(player.api);
		this.lock = new MouseLock(client);
		this.turnedAt = player.peer.world.time;
		player.api.CharacterAdded.Connect(() => (this.startsBehind ||= this.active));
		bind(client, [Enum.KeyCode.ButtonR3], (_, begins) => {
			if (begins) this.zoom.cycle();
			return true;
		});
	}

	step(seconds: number): void {
		const { client, input, zoom, lock } = this;
		const camera = client.player.peer.workspace.api.CurrentCamera;
		if (!camera || !this.keepsControl(camera)) return;
		const root = this.startsBehind ? ownHumanoid(client)?.api.RootPart : undefined;
		const look = (root ? root.CFrame.mul(SPAWN_TILT) : camera.CFrame).LookVector;
		if (root) this.startsBehind = false;
		const pitch = math.asin(math.clamp(look.Y, -1, 1));
		const [right, down, clicks] = input.take(seconds, pitch);
		zoom.turnWheel(clicks);
		lock.apply(zoom.isFirstPerson(), input.isTurning());

		const shifted = lock.shiftLocked && !zoom.isFirstPerson();
		const subject = camera.CameraSubject;
		let focus = subject && focusOf(subject, lock.shiftLocked);
		if (!focus || !math.isfinite(focus.Magnitude + pitch)) return;
		const { time } = client.player.peer.world;
		if (right !== 0 || down !== 0) this.turnedAt = time;
		let yaw = math.atan2(-look.X, -look.Z) - math.rad(right);
		if (!root && !shifted && time - this.turnedAt >= FOLLOW_AFTER_SECONDS && this.follows(camera)) {
			yaw += this.swingToward(focus, yaw, seconds);
		}
		const view = CFrame.fromOrientation(math.clamp(pitch - math.rad(down), -STEEPEST_PITCH, STEEPEST_PITCH), yaw, 0);
		if (shifted && subject!.IsA("Humanoid")) {
			focus = focus.add(view.VectorToWorldSpace(SHIFT_LOCK_OFFSET.add(subject!.CameraOffset.mul(vec(1, 1, -1)))));
		}

		const room = zoom.isFirstPerson()
			? math.huge
			: roomBehind(camera, focus, view, math.max(zoom.wanted, zoom.distance));
		zoom.step(seconds, room);
		this.lastPosition = focus.sub(view.LookVector.mul(zoom.wanted));
		camera.Focus = new CFrame(focus);
		camera.CFrame = view.add(focus.sub(view.LookVector.mul(zoom.distance)));
		this.body.fade(subject!, zoom.distance);
	}

	/** A Scriptable camera is left alone, and what was held when it took over is forgotten. */
	private keepsControl({ CameraType }: Camera): boolean {
		const active = CameraType !== Enum.CameraType.Scriptable;
		if (active === this.active) return active;
		this.input.letGoOfDevices();
		this.input.letGoOfFingers();
		this.lock.apply(false, false, true);
		this.lastPosition = undefined;
		return (this.active = active);
	}

	private follows({ CameraType }: Camera): boolean {
		if (this.zoom.isFirstPerson()) return false;
		if (CameraType !== Enum.CameraType.Custom) return CameraType === Enum.CameraType.Follow;
		const { player, settings } = this.client;
		const byTouch = player.peer.service("UserInputService").api.PreferredInput === Enum.PreferredInput.Touch;
		const forced = byTouch ? player.api.DevTouchCameraMode : player.api.DevComputerCameraMode;
		const chosen = byTouch ? settings.api.TouchCameraMovementMode : settings.api.ComputerCameraMovementMode;
		const mode: string = (forced.Name === "UserChoice" ? chosen : forced).Name;
		return mode === "Follow" || (mode === "Default" && byTouch);
	}

	/** The Follow camera looks at the body from where it last was, like a trailer. That also undoes a script's turn. */
	private swingToward(focus: Vector3, yaw: number, seconds: number): number {
		const toFocus = this.lastPosition && focus.sub(this.lastPosition);
		if (!toFocus) return 0;
		const swing = ((math.atan2(-toFocus.X, -toFocus.Z) - yaw + math.pi) % (2 * math.pi)) - math.pi;
		return math.abs(swing) > SLOWEST_FOLLOW_RADIANS_PER_SECOND * seconds ? swing : 0;
	}
}

/** In shift lock, CameraOffset turns with the view and not with the body, so it is added later. */
function focusOf(subject: Humanoid | BasePart, shiftLocked: boolean): Vector3 | undefined {
	if (!subject.IsA("Humanoid")) return subject.GetPivot().Position;
	const offset = shiftLocked ? Vector3.zero : subject.CameraOffset;
	const head = subject.GetState() === Enum.HumanoidStateType.Dead ? subject.Parent?.FindFirstChild("Head") : undefined;
	if (head?.IsA("BasePart")) return head.CFrame.mul(offset);
	const root = subject.RootPart;
	if (!root) return undefined;
	const eyeHeight =
		subject.RigType === Enum.HumanoidRigType.R6 ? 1.5 : subject.AutomaticScalingEnabled ? 0.5 + root.Size.Y / 2 : 2;
	return root.CFrame.mul(offset.add(vec(0, eyeHeight, 0)));
}
