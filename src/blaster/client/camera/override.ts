/** A property that the blaster changes for a while. What the game writes to it meanwhile is what is put back. */
export class Override<Owner, Key extends keyof Owner> {
	private change?: { readonly from: Owner[Key]; readonly to: Owner[Key] };

	constructor(
		private readonly owner: () => Owner,
		private readonly key: Key,
	) {}

	/** The value that it would have without the blaster. */
	original(): Owner[Key] {
		const value = this.owner()[this.key];
		return this.change && value === this.change.to ? this.change.from : value;
	}

	set(value: Owner[Key]): void {
		const from = this.original();
		this.owner()[this.key] = value;
		// The engine rounds and clamps what is written, so the value is read back.
		this.change = { from, to: this.owner()[this.key] };
	}

	release(): void {
		if (this.change) this.owner()[this.key] = this.original();
		this.change = undefined;
	}
}
