import { rootOf } from "../../shared/bodies";
import { castLaser } from "../../shared/laser";
import type { ClientState } from "../state";
import { isStockCamera, stockDistance } from "./stock-camera";

const LIFT_STUDS = 2;
/** The lift shrinks to nothing as the camera closes in from the second distance to the first. */
const FADE_STUDS = new NumberRange(1, 5);
/** The stock camera looks at a point this far above the root, which has to stay clear of a ceiling. */
const FOCUS_STUDS = 1.5;
const CEILING_GAP_STUDS = 0.6;
const FASTEST_STUDS_PER_SECOND = 5;
/** The lift and the camera's distance affect each other, so each frame goes only part of the way, or they would shake. */
const EASING_PER_SECOND = 8;
const SETTLED_STUDS = 0.01;

/**
 * The stock third-person camera centres on the player's own head, just where a centre crosshair is. This raises
 * it while one is in use, unless the game has set an offset of its own.
 */
export class CameraLift {
	private lifted?: { readonly humanoid: Humanoid; readonly offset: Vector3 };

	constructor(private readonly state: ClientState) {}

	step(seconds: number): void {
		const { state } = this;
		const wanted = state.activeView() === "Classic" && state.aimsAtCentre() && isStockCamera();
		const character = wanted ? state.held()?.character : undefined;
		const humanoid = character?.FindFirstChildOfClass("Humanoid");
		if (this.lifted && this.lifted.humanoid.CameraOffset !== this.lifted.offset) this.lifted = undefined;
		if (this.lifted && this.lifted.humanoid !== humanoid) {
			this.lifted.humanoid.CameraOffset = Vector3.zero;
			this.lifted = undefined;
		}
		if (!character || !humanoid || (!this.lifted && humanoid.CameraOffset !== Vector3.zero)) return;

		const height = humanoid.CameraOffset.Y;
		const gap = wantedLift(character) - height;
		if (!(math.abs(gap) > SETTLED_STUDS)) return;
		const most = FASTEST_STUDS_PER_SECOND * seconds;
		const step = math.clamp(gap * math.min(EASING_PER_SECOND * seconds, 0.5), -most, most);
		humanoid.CameraOffset = new Vector3(0, height + step, 0);
		this.lifted = { humanoid, offset: humanoid.CameraOffset };
	}
}

function wantedLift(character: Model): number {
	const share = math.clamp((stockDistance() - FADE_STUDS.Min) / (FADE_STUDS.Max - FADE_STUDS.Min), 0, 1);
	const root = rootOf(character);
	const reach = Vector3.yAxis.mul(FOCUS_STUDS + LIFT_STUDS + CEILING_GAP_STUDS);
	const ceiling = root && castLaser(root.Position, reach, [character]);
	const headroom = (ceiling?.distance ?? math.huge) - FOCUS_STUDS - CEILING_GAP_STUDS;
	return math.max(math.min(LIFT_STUDS * share, headroom), 0);
}
