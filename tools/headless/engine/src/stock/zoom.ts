export const FIRST_PERSON_STUDS = 0.5;
/** Asked to be nearer than this, the camera goes all the way in. */
const NEAREST_THIRD_PERSON_STUDS = 1;
const START_STUDS = 12.5;
/** Of the critically damped spring that takes the camera to its distance, in radians a second. */
const STIFFNESS = 9 * math.pi;

/** The stock camera's distance from its focus. */
export class Zoom {
	wanted = START_STUDS;
	distance = START_STUDS;
	private speed = 0;

	constructor(private readonly player: Player) {}

	isFirstPerson(): boolean {
		return this.wanted < NEAREST_THIRD_PERSON_STUDS;
	}

	/** A click outward adds a stud and half the distance; one inward undoes that. */
	turnWheel(clicks: number): void {
		const { CameraMode, CameraMinZoomDistance, CameraMaxZoomDistance } = this.player;
		let { wanted } = this;
		if (clicks > 0) wanted = math.max((wanted + 2) * (1 + clicks / 2) - 2, NEAREST_THIRD_PERSON_STUDS);
		if (clicks < 0) wanted = (wanted + 2) / (1 - clicks / 2) - 2;
		wanted = math.min(math.max(wanted, CameraMinZoomDistance), CameraMaxZoomDistance);
		const allTheWayIn = CameraMode === Enum.CameraMode.LockFirstPerson || wanted < NEAREST_THIRD_PERSON_STUDS;
		this.wanted = allTheWayIn ? FIRST_PERSON_STUDS : wanted;
	}

	/** A press of the right stick steps inward through 20 studs, 10 studs and first person, and round again. */
	cycle(): void {
		const farOut = this.wanted > (20 + this.player.CameraMaxZoomDistance) / 2;
		this.wanted = farOut || this.wanted <= 5 ? 20 : this.wanted > 15 ? 10 : 0;
	}

	/** Eases toward the wanted distance, but is pushed in at once by what is in the way. */
	step(seconds: number, room: number): void {
		const gap = this.distance - this.wanted;
		const drive = this.speed + STIFFNESS * gap;
		const decay = math.exp(-STIFFNESS * seconds);
		const eased = this.wanted + (gap + drive * seconds) * decay;
		this.distance = math.max(math.min(eased, room, this.player.CameraMaxZoomDistance), FIRST_PERSON_STUDS);
		this.speed = this.distance === eased ? (this.speed - STIFFNESS * drive * seconds) * decay : 0;
	}
}
