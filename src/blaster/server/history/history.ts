import { BodyRecorder } from "./body-recorder";
import { BodyRegistry } from "./body-registry";
import { SceneryRecorder } from "./scenery-recorder";

/** The server's record of where every body, and all moving scenery, has lately been. */
export class History {
	readonly recorder = new BodyRecorder();
	readonly bodies = new BodyRegistry(this.recorder);
	readonly scenery = new SceneryRecorder();

	/** Starts to follow Workspace. Gives a function that stops. */
	watch(): () => void {
		// Bodies come first, since the scenery leaves out what has a body's tag.
		const stops = [this.bodies.watch(), this.scenery.watch()];
		return () => stops.forEach((stop) => stop());
	}

	record(now: number): void {
		this.recorder.record(now);
		this.scenery.record(now);
	}
}
