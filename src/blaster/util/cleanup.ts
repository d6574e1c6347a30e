type Task = RBXScriptConnection | Instance | (() => void);

/** Collects connections, instances and functions, so that one call disconnects, destroys and runs them all. */
export class Cleanup {
	private readonly tasks = new Array<Task>();

	add<T extends Task>(task: T): T {
		this.tasks.push(task);
		return task;
	}

	/** Undoes the newest first. It can be used again afterwards. */
	run(): void {
		for (let task = this.tasks.pop(); task !== undefined; task = this.tasks.pop()) {
			if (typeIs(task, "function")) task();
			else if (typeIs(task, "Instance")) task.Destroy();
			else task.Disconnect();
		}
	}
}
