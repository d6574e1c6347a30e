import { Cleanup } from "../../../blaster/util/cleanup";

/**
 * A list that the server keeps in a folder, one ObjectValue to an item with the fields as its attributes. So only what
 * changes is sent, and late joiners have it all.
 */
export class Listing<Item extends Partial<Record<keyof Item, AttributeValue>>> {
	private readonly holders = new Map<object, ObjectValue>();

	constructor(private readonly folder: Instance) {}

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

	/** Calls back once after each batch of changes, for as long as the folder lasts. */
	watch(callback: () => void): void {
		const cleanups = new Map<Instance, Cleanup>();
		let pending: thread | undefined;
		const announce = (): void => {
			pending ??= task.delay(0, () => {
				pending = undefined;
				callback();
			});
		};
		const add = (holder: Instance): void => {
			const cleanup = new Cleanup();
			cleanup.add(holder.AttributeChanged.Connect(announce));
			cleanup.add((holder as ObjectValue).Changed.Connect(announce));
			cleanups.set(holder, cleanup);
			announce();
		};
		this.folder.GetChildren().forEach(add);
		this.folder.ChildAdded.Connect(add);
		this.folder.ChildRemoved.Connect((holder) => {
			cleanups.get(holder)?.run();
			cleanups.delete(holder);
			announce();
		});
	}
}

export type Listed<Item> = Item & { readonly Order: number; readonly subject?: Instance };
