import type { Holder } from "./model";

/** Gives the way to reach one piece of an upper layer's state on a world, peer or node. It is made on first use. */
export function defineSlot<H extends Holder, S extends defined>(create: (holder: H) => S): (holder: H) => S {
	const key = {};
	return (holder) => {
		const slots = (holder.slots ??= new Map());
		const kept = slots.get(key) as S | undefined;
		if (kept !== undefined) return kept;
		const created = create(holder);
		slots.set(key, created);
		return created;
	};
}
