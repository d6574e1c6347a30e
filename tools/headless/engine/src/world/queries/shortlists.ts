import type { Node } from "../../core/model";
import type { PartNode } from "../parts/assembly";

/** A list this short is quicker to search than to remember. */
const LONGEST_SEARCHED = 16;

export type InstanceSet = ReadonlySet<Instance>;

/** Whether the node is one of `roots`, or inside one. */
export function isWithin(node: Node | undefined, roots: InstanceSet): boolean {
	while (node && !roots.has(node.api)) node = node.parent;
	return node !== undefined;
}

/** Remembers which of a list's entries a cast's include list can match, so that the rest cost it nothing. */
export class Shortlists<Entry extends { readonly queried: readonly PartNode[] }> {
	private readonly known = new Map<readonly Entry[], WeakMap<InstanceSet, Entry[]>>();

	of(list: readonly Entry[], included: InstanceSet): readonly Entry[] {
		if (list.size() <= LONGEST_SEARCHED) return list;
		const bySet = this.known.get(list) ?? new WeakMap<InstanceSet, Entry[]>();
		const shortlist =
			bySet.get(included) ?? list.filter(({ queried }) => queried.some((part) => isWithin(part, included)));
		this.known.set(list, bySet);
		bySet.set(included, shortlist);
		return shortlist;
	}

	/** For when the list changes. A part that gets a new ancestor is listed anew, so that is covered too. */
	forget(list: readonly Entry[]): void {
		this.known.delete(list);
	}
}
