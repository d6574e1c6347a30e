import { GuiService } from "@rbxts/services";
import { createAnchor, distanceFromCamera, OWN, spawnEffect } from "./budget";
import { FLASH_TEXTURE, SPARK_TEXTURE } from "./media";

const FLASH = { kind: "Flash", texture: FLASH_TEXTURE, seconds: 0.08, size: 0.9, speed: 0, count: 1 } as const;
const SPARKS = { kind: "Sparks", texture: SPARK_TEXTURE, seconds: 0.3, size: 0.35, speed: 14, count: 8 } as const;

/** Where a burst is. With a part, it moves with that. */
export interface Spot {
	readonly position: Vector3;
	readonly part?: BasePart;
	readonly scale?: number;
}

export function flashMuzzle(muzzle: Spot, color: Color3, own: boolean): void {
	const anchor = burst(FLASH, muzzle, color, own);
	if (!anchor) return;
	const light = new Instance("PointLight");
	light.Color = color;
	// Any brighter, and it bleaches the shooter: orange to yellow, and blue to cyan.
	light.Brightness = 1.2;
	light.Parent = anchor;
}

export function throwSparks(position: Vector3, color: Color3, own: boolean): void {
	burst(SPARKS, { position }, color, own);
}

function burst(
	style: typeof FLASH | typeof SPARKS,
	{ position, part, scale = 1 }: Spot,
	color: Color3,
	own: boolean,
): Attachment | undefined {
	if (GuiService.ReducedMotionEnabled) return undefined;
	const { kind, seconds } = style;
	return spawnEffect({ kind, seconds, distance: own ? OWN : distanceFromCamera(position) }, () => {
		const anchor = createAnchor(`Laser${kind}`, position, part);
		const emitter = new Instance("ParticleEmitter");
		emitter.Name = kind;
		emitter.Enabled = false;
		emitter.Texture = style.texture;
		emitter.Color = new ColorSequence(color);
		emitter.Size = new NumberSequence(style.size * scale, 0);
		emitter.Lifetime = new NumberRange(seconds);
		emitter.Speed = new NumberRange(style.speed / 2, style.speed);
		emitter.SpreadAngle = new Vector2(180, 180);
		emitter.LockedToPart = part !== undefined;
		emitter.LightEmission = 1;
		emitter.Parent = anchor;
		emitter.Emit(style.count);
		return anchor;
	});
}
