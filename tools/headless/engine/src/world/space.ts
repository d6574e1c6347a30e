import type { Peer } from "../core/model";
import { defineSlot } from "../core/slots";
import { dot, vec } from "../datatypes/vector3";
import { Assembly, assemblyOf, cframeOf, changesOf, PartNode, STRAY_STUDS } from "./assembly";
import { entryDistance, worldExtent } from "./shapes";

const CELL_STUDS = 16;
/** Entries reach this far past their bounds, so that one cell holds all that a character can touch. */
const PADDING_STUDS = STRAY_STUDS;
const MOST_CELLS_PER_ENTRY = 64;
const NO_ENTRIES: readonly Assembly[] = [];

export interface Contact {
	readonly part: PartNode;
	readonly distance: number;
}

/** One peer's parts, on a flat grid, so that a query costs what lies near it. */
export class Space {
	/** Rises whenever something other than a character appears, moves or goes. */
	sceneryVersion = 0;
	private readonly cells = new Map<Vector3, Assembly[]>();
	private readonly oversized = new Array<Assembly>();
	private readonly placements = new Map<Assembly, { readonly low: Vector3; readonly high: Vector3 }>();

	constructor(private readonly peer: Peer) {}

	refresh(): void {
		const { loose, moved, dissolved } = changesOf(this.peer);
		for (const assembly of dissolved) this.remove(assembly);
		dissolved.clear();
		for (const [, part] of loose) assemblyOf(part);
		loose.clear();
		for (const [, assembly] of moved) this.place(assembly);
		moved.clear();
	}

	/** The colliding parts near a point, characters aside. */
	solidsNear(point: Vector3): PartNode[] {
		const solids = new Array<PartNode>();
		for (const list of [this.oversized, this.cells.get(cellOf(point)) ?? NO_ENTRIES]) {
			for (const { parts, isCharacter } of list) {
				if (isCharacter) continue;
				for (const part of parts) if (part.api.CanCollide) solids.push(part);
			}
		}
		return solids;
	}

	cast(origin: Vector3, direction: Vector3, range: number, accepts: (part: PartNode) => boolean): Contact | undefined {
		this.refresh();
		let nearest: Contact | undefined;
		const tested = new Set<Assembly>();
		const test = (list: readonly Assembly[]): void => {
			for (const assembly of list) {
				if (tested.has(assembly)) continue;
				tested.add(assembly);
				const toCentre = cframeOf(assembly.root).Position.sub(origin);
				const along = math.clamp(dot(toCentre, direction), 0, range);
				const gap = toCentre.sub(direction.mul(along));
				if (dot(gap, gap) > assembly.radius ** 2) continue;
				for (const part of assembly.parts) {
					const distance = accepts(part) ? entryDistance(part, origin, direction) : undefined;
					if (distance === undefined || distance > range) continue;
					// Ties go to the older part, whatever order the cells hold them in.
					if (distance === nearest?.distance && part.id > nearest.part.id) continue;
					range = distance;
					nearest = { part, distance };
				}
			}
		};

		test(this.oversized);
		let cell = cellOf(origin);
		let nextX = distanceToEdge(origin.X, direction.X, cell.X);
		let nextZ = distanceToEdge(origin.Z, direction.Z, cell.Z);
		for (;;) {
			const list = this.cells.get(cell);
			if (list) test(list);
			if (math.min(nextX, nextZ) > range) return nearest;
			if (nextX < nextZ) {
				cell = cell.add(vec(math.sign(direction.X), 0, 0));
				nextX += CELL_STUDS / math.abs(direction.X);
			} else {
				cell = cell.add(vec(0, 0, math.sign(direction.Z)));
				nextZ += CELL_STUDS / math.abs(direction.Z);
			}
		}
	}

	private place(assembly: Assembly): void {
		const { root, parts, radius } = assembly;
		const alone = parts.size() === 1;
		if (alone && !root.api.CanQuery && !root.api.CanCollide) return;
		const centre = cframeOf(root).Position;
		if (!math.isfinite(centre.Magnitude)) return this.remove(assembly);
		if (!assembly.isCharacter) this.sceneryVersion += 1;

		const extent = (alone ? worldExtent(root) : vec(radius, 0, radius)).add(vec(PADDING_STUDS, 0, PADDING_STUDS));
		const low = cellOf(centre.sub(extent));
		const high = cellOf(centre.add(extent));
		const placed = this.placements.get(assembly);
		if (placed?.low !== low || placed.high !== high) {
			this.remove(assembly);
			this.placements.set(assembly, { low, high });
			for (const list of this.listsOf(assembly)) list.push(assembly);
		}
		assembly.placedAt = centre;
	}

	private remove(assembly: Assembly): void {
		if (!this.placements.has(assembly)) return;
		for (const list of this.listsOf(assembly)) list.unorderedRemove(list.indexOf(assembly));
		this.placements.delete(assembly);
		assembly.placedAt = undefined;
		if (!assembly.isCharacter) this.sceneryVersion += 1;
	}

	private listsOf(assembly: Assembly): Assembly[][] {
		const { low, high } = this.placements.get(assembly)!;
		if ((high.X - low.X + 1) * (high.Z - low.Z + 1) > MOST_CELLS_PER_ENTRY) return [this.oversized];
		const lists = new Array<Assembly[]>();
		for (const x of $range(low.X, high.X)) {
			for (const z of $range(low.Z, high.Z)) {
				if (!this.cells.has(vec(x, 0, z))) this.cells.set(vec(x, 0, z), []);
				lists.push(this.cells.get(vec(x, 0, z))!);
			}
		}
		return lists;
	}
}

export const spaceOf = defineSlot((peer: Peer) => new Space(peer));

function cellOf(point: Vector3): Vector3 {
	return vec(math.floor(point.X / CELL_STUDS), 0, math.floor(point.Z / CELL_STUDS));
}

function distanceToEdge(position: number, heading: number, cell: number): number {
	return heading === 0 ? math.huge : ((cell + (heading > 0 ? 1 : 0)) * CELL_STUDS - position) / heading;
}
