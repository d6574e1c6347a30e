/**
 * A list that the server keeps in a folder, one ObjectValue to an item with the fields as its attributes. So only what
 * changes is sent, and late joiners have it all.
 */
export class Listing<Item extends Partial<Record<keyof Item, AttributeValue>>> {
	private readonly holders = new Map<object, ObjectValue>();

	constructor(readonly folder: Instance) {}

	/** Makes the list hold these items alone. Each is known by its key, and may point at an instance. */
	publish<Key extends object>(
		keys: readonly Key[],
		describe: (key: Key) => Item,
		subjectOf?: (key: Key) => Instance | undefined,
	): void {
		for (const [key, holder] of this.holders) {
			if (keys.includes(key as Key)) continue;
			holder.Destroy();
			this.holders.delete(key);
		}
		keys.forEach((key, order) => {
			const holder = this.holders.get(key) ?? new Instance("ObjectValue");
			const fields = { ...describe(key), Order: order } as unknown as Map<string, AttributeValue>;
			for (const [name] of holder.GetAttributes()) if (!fields.has(name)) holder.SetAttribute(name, undefined);
			for (const [name, value] of fields) holder.SetAttribute(name, value);
			holder.Value = subjectOf?.(key);
			holder.Parent = this.folder;
			this.holders.set(key, holder);
		});
	}

	/** In the order in which they were published. */
	read(): Listed<Item>[] {
		return (this.folder.GetChildren() as ObjectValue[])
			.map((holder) => ({ ...(holder.GetAttributes() as unknown as Listed<Item>), subject: holder.Value }))
			.sort((a, b) => a.Order < b.Order);
	}

	/** Calls back once after the changes that arrive together. Gives a function that stops it. */
	watch(callback: () => void): () => void {
		const connections = new Map<Instance, RBXScriptConnection[]>();
		let pending: thread | undefined;
		const announce = (): void => {
			pending ??= task.delay(0, () => {
				pending = undefined;
				callback();
			});
		};
		const add = (holder: Instance): void => {
			connections.set(holder, [
				holder.AttributeChanged.Connect(announce),
				(holder as ObjectValue).Changed.Connect(announce),
			]);
			announce();
		};
		const drop = (holder: Instance): void => {
			for (const connection of connections.get(holder) ?? []) connection.Disconnect();
			connections.delete(holder);
			announce();
		};
		this.folder.GetChildren().forEach(add);
		connections.set(this.folder, [this.folder.ChildAdded.Connect(add), this.folder.ChildRemoved.Connect(drop)]);
		return () => {
			for (const [holder] of connections) drop(holder);
			if (pending) task.cancel(pending);
		};
	}
}

export type Listed<Item> = Item & { readonly Order: number; readonly subject?: Instance };
