import { Workspace } from "@rbxts/services";
import { DEFAULT_BEAM_COLOR } from "../../shared/blasters";
import { distanceToSegment } from "../../shared/geometry";
import { shownMuzzle } from "../view-model";
import { OWN, spawnEffect } from "./budget";
import { createInertPart } from "./inert-part";

const WIDTH_STUDS = 0.2;
const LIFETIME_SECONDS = 0.15;
/** A muzzle that moves this far in a frame has been teleported, and leaves its beam behind. */
const LEAP_STUDS = 12;

export interface BeamRequest {
	/** A Handle, whose muzzle the beam's start stays on, or else a fixed point. */
	readonly from: BasePart | Vector3;
	readonly to: Vector3;
	readonly color: Color3;
	readonly own: boolean;
}

interface LiveBeam {
	readonly to: Vector3;
	readonly width: number;
	readonly drawnAt: number;
	start: Vector3;
	handle?: BasePart;
}

const liveBeams = new Map<Part, LiveBeam>();

export const LaserRenderer = {
	/** Draws a beam, on this machine only, from a tool's muzzle to a point. */
	createLaser: (toolHandle: BasePart, endPosition: Vector3, color: Color3 = DEFAULT_BEAM_COLOR): Part =>
		drawBeam({ from: toolHandle, to: endPosition, color, own: true })!,
};

/** Another player's beam may be dropped when many are on screen. */
export function drawBeam({ from, to, color, own }: BeamRequest): Part | undefined {
	const handle = typeIs(from, "Instance") ? from : undefined;
	const { position: start, scale } = typeIs(from, "Instance") ? shownMuzzle(from) : { position: from, scale: 1 };
	const distance = own ? OWN : distanceToSegment(Workspace.CurrentCamera!.CFrame.Position, start, to);
	return spawnEffect({ kind: "Beam", seconds: LIFETIME_SECONDS, distance }, () => {
		const beam = { start, to, handle, width: WIDTH_STUDS * scale, drawnAt: os.clock() };
		const part = createInertPart("Laser", CFrame.identity, Vector3.one, color);
		stretch(part, beam);
		part.Material = Enum.Material.Neon;
		part.Parent = Workspace;
		forgetRemovedBeams();
		liveBeams.set(part, beam);
		return part;
	});
}

/** Keeps each beam on its muzzle, and fades it. Debris still removes it. */
export function stepBeams(): void {
	forgetRemovedBeams();
	for (const [part, beam] of liveBeams) {
		part.Transparency = math.min((os.clock() - beam.drawnAt) / LIFETIME_SECONDS, 1) ** 2;
		const muzzle = beam.handle?.IsDescendantOf(Workspace) ? shownMuzzle(beam.handle).position : undefined;
		if (!muzzle || !(muzzle.sub(beam.start).Magnitude < LEAP_STUDS)) {
			beam.handle = undefined;
		} else if (muzzle !== beam.start) {
			beam.start = muzzle;
			stretch(part, beam);
		}
	}
}

function forgetRemovedBeams(): void {
	for (const [part] of liveBeams) if (!part.Parent) liveBeams.delete(part);
}

function stretch(part: Part, { start, to, width }: LiveBeam): void {
	const span = to.sub(start);
	part.Size = new Vector3(width, width, span.Magnitude);
	part.CFrame = span.Magnitude > 0 ? CFrame.lookAlong(start.Lerp(to, 0.5), span) : new CFrame(start);
}
