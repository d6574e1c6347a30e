import type { Remotes } from "../shared/wire/remotes";
import { Targeting } from "./aiming/targeting";
import { AimSender } from "./body/aim-sender";
import { OwnAim } from "./body/own-aim";
import { BodyPoses } from "./body/poses";
import { BodyTurning } from "./body/turning";
import { CameraDistance } from "./camera/distance";
import { CameraLift } from "./camera/lift";
import { Look } from "./camera/look";
import { Recoil } from "./camera/recoil";
import { ShoulderCamera } from "./camera/shoulder";
import { Zoom } from "./camera/zoom";
import { Feedback } from "./effects/feedback";
import type { LaserRenderer } from "./effects/laser-renderer";
import { ShotEffects } from "./effects/shot-effects";
import type { Sounds } from "./effects/sounds";
import { Equipment } from "./firing/equipment";
import { fireShot } from "./firing/fire-shot";
import { RemoteShots } from "./firing/remote-shots";
import { Trigger } from "./firing/trigger";
import { Marks } from "./hud/marks";
import { Readout } from "./hud/readout";
import { MouseLock } from "./input/mouse-lock";
import { TouchControls } from "./input/touch";
import { BodyIndex } from "./network/body-index";
import { ShotSender } from "./network/shot-sender";
import type { ClientState } from "./state";
import { ViewModel } from "./view-model";

/** Makes every object that a running client has, and gives each the others that it needs. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Systems is inferred from this.
export function createSystems(state: ClientState, lasers: LaserRenderer, sounds: Sounds, remotes: Remotes) {
	const bodies = new BodyIndex();
	const sender = new ShotSender(state, (message) => remotes.Shot.FireServer(message));
	const targeting = new Targeting(state);
	const effects = new ShotEffects(state, lasers, sounds);
	const poses = new BodyPoses(bodies);
	const turning = new BodyTurning(state);
	const ownAim = new OwnAim(state, targeting);
	const aimSender = new AimSender((message) => remotes.Aim.FireServer(message), os.clock());
	const shotPath = { state, targeting, turning, poses, ownAim, aimSender, sender, effects };

	const equipment = new Equipment(state, sounds, sender);
	const refreshHeld = (): void => equipment.refresh();
	const trigger = new Trigger(state, refreshHeld, (blaster, pointer, timestamp) =>
		fireShot(shotPath, blaster, pointer, timestamp),
	);
	const zoom = new Zoom(state);
	const look = new Look(state, zoom, targeting);
	return {
		...shotPath,
		lasers,
		equipment,
		trigger,
		zoom,
		look,
		distance: new CameraDistance(state),
		recoil: new Recoil(state),
		lift: new CameraLift(state),
		shoulder: new ShoulderCamera(state, zoom),
		viewModel: new ViewModel(state),
		remoteShots: new RemoteShots(state, bodies, poses, effects),
		feedback: new Feedback(state, sounds),
		touch: new TouchControls(state, refreshHeld, trigger, targeting, look),
		mouseLock: new MouseLock(state),
		readout: new Readout(state, trigger, targeting),
		marks: new Marks(state),
	};
}

export type Systems = ReturnType<typeof createSystems>;
