import { GuiService } from "@rbxts/services";
import { createAnchor, distanceFromCamera, EffectBudget } from "./budget";
import { FLASH_TEXTURE, SPARK_TEXTURE } from "./media";
import type { Muzzle } from "./muzzle";

const STYLES = {
	Flash: { texture: FLASH_TEXTURE, seconds: 0.08, size: 0.9, speed: 0, count: 1 },
	Sparks: { texture: SPARK_TEXTURE, seconds: 0.3, size: 0.35, speed: 14, count: 8 },
};
/** A brighter flash bleaches the shooter: orange to yellow, and blue to cyan. */
const FLASH_BRIGHTNESS = 1.2;

/** Shows a muzzle's flash and its light, or the sparks where a beam strikes. */
export function emitParticles(
	budget: EffectBudget,
	kind: keyof typeof STYLES,
	{ position, part, scale = 1 }: Muzzle,
	color: Color3,
	own: boolean,
): void {
	if (GuiService.ReducedMotionEnabled) return;
	const { texture, seconds, size, speed, count } = STYLES[kind];
	budget.spawn(kind, seconds, distanceFromCamera(position, own), () => {
		const anchor = createAnchor(`Laser${kind}`, position, part);
		const emitter = new Instance("ParticleEmitter");
		emitter.Name = kind;
		emitter.Enabled = false;
		emitter.Texture = texture;
		emitter.Color = new ColorSequence(color);
		emitter.Size = new NumberSequence(size * scale, 0);
		emitter.Lifetime = new NumberRange(seconds);
		emitter.Speed = new NumberRange(speed / 2, speed);
		emitter.SpreadAngle = new Vector2(180, 180);
		emitter.LockedToPart = part !== undefined;
		emitter.LightEmission = 1;
		emitter.Parent = anchor;
		emitter.Emit(count);
		if (kind === "Flash") {
			const light = new Instance("PointLight");
			light.Color = color;
			light.Brightness = FLASH_BRIGHTNESS;
			light.Parent = anchor;
		}
		return anchor;
	});
}
