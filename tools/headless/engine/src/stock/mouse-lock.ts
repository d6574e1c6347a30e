import type { ClientState } from "../client/client-state";
import { bind } from "./bind";

/** Shift lock, and the lock that the stock camera puts on the mouse. It gives back what a script had set before. */
export class MouseLock {
	shiftLocked = false;
	private readonly service: UserInputService;
	private behavior?: { readonly before: Enum.MouseBehavior; readonly ours: Enum.MouseBehavior };
	private rotationBefore?: Enum.RotationType;

	constructor(private readonly client: ClientState) {
		const { player, settings, hasTouch } = client;
		this.service = player.peer.service("UserInputService").api;
		bind(client, [Enum.KeyCode.LeftShift, Enum.KeyCode.RightShift], (_, begins) => {
			const offered =
				!hasTouch && player.api.DevEnableMouseLock && settings.api.ControlMode === Enum.ControlMode.MouseLockSwitch;
			if (offered && begins) this.shiftLocked = !this.shiftLocked;
			return offered && begins;
		});
	}

	apply(firstPerson: boolean, turning: boolean, suspended = false): void {
		const centred = (firstPerson || this.shiftLocked) && !suspended;
		this.lockMouse(
			centred ? Enum.MouseBehavior.LockCenter : turning ? Enum.MouseBehavior.LockCurrentPosition : undefined,
		);
		if (!suspended) this.turnBodyWithCamera(centred);
	}

	private lockMouse(ours: Enum.MouseBehavior | undefined): void {
		const { service, behavior } = this;
		if (!ours && !behavior) return;
		const before = behavior && service.MouseBehavior === behavior.ours ? behavior.before : service.MouseBehavior;
		service.MouseBehavior = ours ?? before;
		this.behavior = ours && { before, ours };
	}

	private turnBodyWithCamera(on: boolean): void {
		const settings = this.client.settings.api;
		const before = settings.RotationType === Enum.RotationType.CameraRelative ? this.rotationBefore : undefined;
		this.rotationBefore = on ? (before ?? settings.RotationType) : undefined;
		if (on) settings.RotationType = Enum.RotationType.CameraRelative;
		else if (before) settings.RotationType = before;
	}
}
