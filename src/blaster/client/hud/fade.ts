import { source } from "@rbxts/vide";

/** A one-shot timer for something that fades out. */
export class Fade {
	/** Runs from 0 to 1 after each restart, and rests at 1. */
	readonly progress = source(1);
	private startedAt?: number;

	constructor(private readonly seconds: number) {}

	restart(): void {
		this.startedAt = os.clock();
		this.progress(0);
	}

	finish(): void {
		this.startedAt = undefined;
		this.progress(1);
	}

	step(now: number): void {
		if (this.startedAt === undefined) return;
		if (now - this.startedAt >= this.seconds) this.finish();
		else this.progress(math.max(now - this.startedAt, 0) / this.seconds);
	}
}
