import { RunService } from "@rbxts/services";
import { cleanup, source } from "@rbxts/vide";

export interface Fade {
	/** Runs from 0 to 1 after each restart, and rests at 1. */
	readonly progress: () => number;
	readonly restart: () => void;
	readonly finish: () => void;
}

/** A one-shot timer that costs nothing while it rests. */
export function useFade(seconds: number): Fade {
	const progress = source(1);
	let frames: RBXScriptConnection | undefined;
	cleanup(() => frames?.Disconnect());
	return {
		progress,
		finish: () => {
			frames?.Disconnect();
			progress(1);
		},
		restart: () => {
			frames?.Disconnect();
			progress(0);
			frames = RunService.PreRender.Connect((elapsed) => {
				if (progress(math.min(progress() + elapsed / seconds, 1)) === 1) frames?.Disconnect();
			});
		},
	};
}
