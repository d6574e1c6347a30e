/** How long a hit keeps its claim on the target's death. */
const CREDIT_SECONDS = 5;

/** Leaves the `creator` values by which Roblox games know who hurt a Humanoid last. */
export class Credits {
	private readonly expiries = new Map<Instance, number>();

	give(humanoid: Humanoid, creator: Instance, now: number): void {
		let value = humanoid.FindFirstChild("creator");
		// A new instance would have to be sent to every client, so a shooter's next hit only renews their own.
		if (!value || !this.expiries.has(value) || !value.IsA("ObjectValue") || value.Value !== creator) {
			value?.Destroy();
			const made = new Instance("ObjectValue");
			[made.Name, made.Value] = ["creator", creator];
			made.Parent = humanoid;
			value = made;
		}
		this.expiries.set(value, now + CREDIT_SECONDS);
	}

	expire(now: number): void {
		for (const [value, expiresAt] of this.expiries) {
			if (now < expiresAt) continue;
			this.expiries.delete(value);
			value.Destroy();
		}
	}
}
