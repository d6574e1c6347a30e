import type { World } from "../core/model";
import { FRAME_SECONDS } from "../core/time";
import { fail } from "../datatypes/kinds";

const FULL_RATE = math.round(1 / FRAME_SECONDS);

/** Picks the world's frames in which one client runs a frame of its own. */
export class FrameClock {
	/** When what the client sends now will leave: at the end of the frame that it is in, or else of its next. */
	readonly departure: { readonly time: number };
	private readonly coming = { frame: 0, time: 0 };
	private readonly firstFrame: number;
	private lastFrame: number;
	private framesRun = 0;

	constructor(
		private readonly world: World,
		private readonly rate = FULL_RATE,
	) {
		if (!typeIs(rate, "number") || !(rate >= 1 && rate <= FULL_RATE)) {
			fail(`frameRate must be from 1 to ${FULL_RATE}, not ${rate}`);
		}
		// At the full rate, input between two frames counts as part of the one that has just run.
		this.departure = rate === FULL_RATE ? world : this.coming;
		this.firstFrame = world.frame;
		this.lastFrame = world.frame;
		this.endFrame();
	}

	/** The length in seconds of the client's frame, if it has one in this frame of the world. */
	dueSeconds(): number | undefined {
		const { frame } = this.world;
		return frame >= this.coming.frame ? (frame - this.lastFrame) * FRAME_SECONDS : undefined;
	}

	endFrame(): void {
		this.lastFrame = this.world.frame;
		this.framesRun += 1;
		this.coming.frame = this.firstFrame + math.round((this.framesRun * FULL_RATE) / this.rate);
		this.coming.time = this.coming.frame * FRAME_SECONDS;
	}
}
