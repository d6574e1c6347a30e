import { Workspace } from "@rbxts/services";
import { distanceToSegment } from "../../shared/geometry";
import { CAPACITY, EffectBudget, OWN } from "./budget";
import { createInertPart } from "./inert-part";
import type { Muzzle } from "./muzzle";

const WIDTH_STUDS = 0.2;
const LIFETIME_SECONDS = 0.15;
/** A muzzle that moves this far in a frame has been teleported, and leaves its beam behind. */
const LEAP_STUDS = 12;

interface Beam {
	readonly part: Part;
	readonly to: Vector3;
	readonly width: number;
	readonly drawnAt: number;
	from: Vector3;
	track: Muzzle["track"];
}

/** Draws beams, keeps each on its muzzle and fades it. Debris removes them. */
export class LaserRenderer {
	private beams = new Array<Beam>();

	constructor(readonly budget: EffectBudget) {}

	/** Another player's beam may be dropped when many are on screen. */
	draw({ position: from, scale = 1, track }: Muzzle, to: Vector3, color: Color3, own: boolean): Part | undefined {
		// No frames run before the client starts, and the list must not grow without end meanwhile.
		if (this.beams.size() > 2 * CAPACITY.Beam) this.forgetRemoved();
		const distance = own ? OWN : distanceToSegment(Workspace.CurrentCamera!.CFrame.Position, from, to);
		return this.budget.spawn("Beam", LIFETIME_SECONDS, distance, () => {
			const part = createInertPart("Laser", color, Enum.Material.Neon);
			const beam = { part, from, to, track, width: WIDTH_STUDS * scale, drawnAt: os.clock() };
			stretch(beam);
			part.Parent = Workspace;
			this.beams.push(beam);
			return part;
		});
	}

	step(now: number): void {
		this.forgetRemoved();
		for (const beam of this.beams) {
			beam.part.Transparency = math.min((now - beam.drawnAt) / LIFETIME_SECONDS, 1) ** 2;
			const muzzle = beam.track?.();
			if (!muzzle || !(muzzle.sub(beam.from).Magnitude < LEAP_STUDS)) {
				beam.track = undefined;
			} else if (muzzle !== beam.from) {
				beam.from = muzzle;
				stretch(beam);
			}
		}
	}

	private forgetRemoved(): void {
		this.beams = this.beams.filter(({ part }) => part.Parent !== undefined);
	}
}

function stretch({ part, from, to, width }: Beam): void {
	const span = to.sub(from);
	const length = vector.magnitude(span);
	part.Size = new Vector3(width, width, length);
	part.CFrame = length > 0 ? CFrame.lookAlong(from.add(span.div(2)), span) : new CFrame(from);
}
