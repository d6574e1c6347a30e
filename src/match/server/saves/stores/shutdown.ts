/** Keeps a closing server open until its saving is done, or for as long as Roblox allows. */
export class Shutdown {
	hasBegun = false;
	private unfinished = 0;

	/** `wrapUp` is called when the shutdown begins, to start the last work. */
	constructor(wrapUp: () => void) {
		game.BindToClose(() => {
			this.hasBegun = true;
			wrapUp();
			while (this.unfinished > 0) task.wait();
		});
	}

	/** Starts work on a thread of its own. A shutdown waits for it. */
	waitFor(work: () => void): void {
		this.unfinished += 1;
		task.spawn(() => {
			try {
				work();
			} finally {
				this.unfinished -= 1;
			}
		});
	}
}
