import type { Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { dot, vec } from "../../datatypes/vector3";
import { Assembly, assemblyOf, cframeOf, changesOf, isQueried, PartNode, STRAY_STUDS } from "../parts/assembly";
import { entryDistance, uprightExtent } from "./shapes";
import { InstanceSet, Shortlists } from "./shortlists";

const CELL_STUDS = 16;
/** Entries reach this far past their bounds, so that one cell holds all that a character can touch. */
const PADDING = vec(STRAY_STUDS, 0, STRAY_STUDS);
const MOST_CELLS_PER_ENTRY = 64;

const FLAT = vec(1, 0, 1);

/** Kept apart, since a walker or a cast for solid things never looks at the last, and a body's moves wake nobody. */
type Layer = "scenery" | "characters" | "walkThrough";
type Cell = Record<Layer, Entry[]>;

const SOLID_LAYERS: readonly Layer[] = ["scenery", "characters"];
const ALL_LAYERS: readonly Layer[] = [...SOLID_LAYERS, "walkThrough"];

interface Entry {
	readonly assembly: Assembly;
	readonly layer: Layer;
	readonly queried: readonly PartNode[];
	readonly solid: readonly PartNode[];
	low?: Vector3;
	high?: Vector3;
	lists: Entry[][];
	/** The last query that looked at it, which may meet it again in another cell. */
	seenBy: number;
}

export interface Contact {
	readonly part: PartNode;
	readonly distance: number;
}

export type PartTest = (part: PartNode) => boolean;

/** What lets a cast skip many parts at once. `included` only saves time: the cast's own test has to apply it. */
export interface Narrowing {
	readonly respectCanCollide?: boolean;
	readonly included?: InstanceSet;
}

/** One peer's parts, on a flat grid, so that a query costs what lies near it. */
export class Space {
	/** Rises whenever solid scenery appears, moves or goes. */
	sceneryVersion = 0;
	private readonly cells = new Map<Vector3, Cell>();
	private readonly oversized = createCell();
	private readonly entries = new Map<Assembly, Entry>();
	private readonly shortlists = new Shortlists<Entry>();
	private queries = 0;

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
		for (const cell of [this.oversized, this.cells.get(cellOf(point))]) {
			if (cell) for (const { solid } of cell.scenery) for (const part of solid) solids.push(part);
		}
		return solids;
	}

	/** The colliding parts of the characters near a point, but for the one with this root. */
	bodyPartsNear(point: Vector3, own: PartNode): PartNode[] {
		const parts = new Array<PartNode>();
		for (const { solid, assembly } of this.cells.get(cellOf(point))?.characters ?? []) {
			const { root, radius } = assembly;
			if (root === own || cframeOf(root).Position.sub(point).mul(FLAT).Magnitude > radius) continue;
			for (const part of solid) parts.push(part);
		}
		return parts;
	}

	/** The parts that may be within a radius of a point, oldest first. */
	candidatesNear(point: Vector3, radius: number, solidOnly: boolean): PartNode[] {
		this.refresh();
		const extent = vec(radius, 0, radius);
		const [low, high] = [cellOf(point.sub(extent)), cellOf(point.add(extent))];
		const cells = [this.oversized];
		for (const x of $range(low.X, high.X)) {
			for (const z of $range(low.Z, high.Z))
				if (this.cells.has(vec(x, 0, z))) cells.push(this.cells.get(vec(x, 0, z))!);
		}
		const entries = new Set<Entry>();
		for (const cell of cells) for (const layer of ALL_LAYERS) for (const entry of cell[layer]) entries.add(entry);
		const parts = new Array<PartNode>();
		for (const { solid, queried } of entries) for (const part of solidOnly ? solid : queried) parts.push(part);
		return parts.sort((a, b) => a.id < b.id);
	}

	cast(
		origin: Vector3,
		direction: Vector3,
		range: number,
		accepts: PartTest,
		narrowing: Narrowing = {},
	): Contact | undefined {
		const { respectCanCollide: solidOnly, included } = narrowing;
		this.refresh();
		let nearest: Contact | undefined;
		const query = ++this.queries;
		const testEntry = ({ assembly, solid, queried }: Entry): void => {
			const toCentre = cframeOf(assembly.root).Position.sub(origin);
			const gap = toCentre.sub(direction.mul(math.clamp(dot(toCentre, direction), 0, range)));
			if (dot(gap, gap) > assembly.radius ** 2) return;
			for (const part of solidOnly ? solid : queried) {
				const distance = accepts(part) ? entryDistance(part, origin, direction) : undefined;
				if (distance === undefined || distance > range) continue;
				// Ties go to the older part, whatever order the cells hold them in.
				if (distance === nearest?.distance && part.id > nearest.part.id) continue;
				range = distance;
				nearest = { part, distance };
			}
		};
		const test = (cell?: Cell): void => {
			if (!cell) return;
			for (const layer of solidOnly ? SOLID_LAYERS : ALL_LAYERS) {
				for (const entry of included ? this.shortlists.of(cell[layer], included) : cell[layer]) {
					if (entry.seenBy !== query) testEntry(entry);
					entry.seenBy = query;
				}
			}
		};

		test(this.oversized);
		let key = cellOf(origin);
		let nextX = distanceToEdge(origin.X, direction.X, key.X);
		let nextZ = distanceToEdge(origin.Z, direction.Z, key.Z);
		for (;;) {
			test(this.cells.get(key));
			if (math.min(nextX, nextZ) > range) return nearest;
			if (nextX < nextZ) {
				key = key.add(vec(math.sign(direction.X), 0, 0));
				nextX += CELL_STUDS / math.abs(direction.X);
			} else {
				key = key.add(vec(0, 0, math.sign(direction.Z)));
				nextZ += CELL_STUDS / math.abs(direction.Z);
			}
		}
	}

	private place(assembly: Assembly): void {
		const { root, parts, radius } = assembly;
		if (parts.size() === 1 && !isQueried(root)) return;
		const frame = cframeOf(root);
		const extent = (parts.size() === 1 ? uprightExtent(frame, root.api.Size) : vec(radius, 0, radius)).add(PADDING);
		if (!math.isfinite(frame.Position.Magnitude + extent.Magnitude)) return this.remove(assembly);
		const entry = this.entries.get(assembly) ?? createEntry(assembly);
		this.entries.set(assembly, entry);
		assembly.placedAt = frame.Position;
		if (entry.layer === "scenery") this.sceneryVersion += 1;

		const low = cellOf(frame.Position.sub(extent));
		const high = cellOf(frame.Position.add(extent));
		if (entry.low === low && entry.high === high) return;
		this.unlist(entry);
		[entry.low, entry.high] = [low, high];
		entry.lists = this.cellsFor(low, high).map((cell) => cell[entry.layer]);
		for (const list of entry.lists) {
			list.push(entry);
			this.shortlists.forget(list);
		}
	}

	private remove(assembly: Assembly): void {
		const entry = this.entries.get(assembly);
		if (!entry) return;
		this.unlist(entry);
		this.entries.delete(assembly);
		assembly.placedAt = undefined;
		if (entry.layer === "scenery") this.sceneryVersion += 1;
	}

	private unlist(entry: Entry): void {
		for (const list of entry.lists) {
			list.unorderedRemove(list.indexOf(entry));
			this.shortlists.forget(list);
		}
	}

	private cellsFor(low: Vector3, high: Vector3): Cell[] {
		if ((high.X - low.X + 1) * (high.Z - low.Z + 1) > MOST_CELLS_PER_ENTRY) return [this.oversized];
		const cells = new Array<Cell>();
		for (const x of $range(low.X, high.X)) {
			for (const z of $range(low.Z, high.Z)) {
				if (!this.cells.has(vec(x, 0, z))) this.cells.set(vec(x, 0, z), createCell());
				cells.push(this.cells.get(vec(x, 0, z))!);
			}
		}
		return cells;
	}
}

export const spaceOf = defineSlot((peer: Peer) => new Space(peer));

function createCell(): Cell {
	return { scenery: [], characters: [], walkThrough: [] };
}

/** An assembly is regrouped when a part's CanCollide or CanQuery changes, so these lists hold for its life. */
function createEntry(assembly: Assembly): Entry {
	const queried = assembly.parts.filter((part) => isQueried(part));
	const solid = queried.filter((part) => part.api.CanCollide);
	const layer = solid.isEmpty() ? "walkThrough" : assembly.isCharacter ? "characters" : "scenery";
	return { assembly, layer, queried, solid, lists: [], seenBy: 0 };
}

function cellOf(point: Vector3): Vector3 {
	return vec(math.floor(point.X / CELL_STUDS), 0, math.floor(point.Z / CELL_STUDS));
}

function distanceToEdge(position: number, heading: number, cell: number): number {
	return heading === 0 ? math.huge : ((cell + (heading > 0 ? 1 : 0)) * CELL_STUDS - position) / heading;
}
