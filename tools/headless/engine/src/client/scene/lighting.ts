import type { Node } from "../../core/model";
import type { SceneBloom, SceneLamp, SceneLighting, Triple } from "../../protocol";
import type { ClientState } from "../client-state";
import { axes, channels } from "./values";

const EARTH_TILT_DEGREES = 23.5;

export function describeLighting(client: ClientState, world: Node[]): SceneLighting {
	const lighting = client.player.peer.service("Lighting").api;
	const [hours, minutes = 0] = lighting.TimeOfDay.split(":").map((field) => tonumber(field) ?? 0);
	const hour = (hours + minutes / 60) % 24;
	const night = hour < 6 || hour >= 18;
	return {
		ambient: ambientOf(lighting),
		night,
		// The moon follows the sun's path, twelve hours behind.
		skyLight: sunDirection(night ? hour + 12 : hour, lighting.GeographicLatitude),
		brightness: lighting.Brightness,
		exposure: lighting.ExposureCompensation,
		lamps: world.mapFiltered((node) => (node.isA("Light") ? describeLamp(node.api) : undefined)),
		bloom: client.hasTouch ? undefined : describeBloom(lighting),
	};
}

/** The brighter of the two counts. By the reference, OutdoorAmbient does nothing without GlobalShadows. */
function ambientOf({ Ambient, OutdoorAmbient, GlobalShadows }: Lighting): Triple {
	const outdoor = channels(GlobalShadows ? OutdoorAmbient : Ambient);
	return channels(Ambient).map((value, channel) => math.max(value, outdoor[channel])) as Triple;
}

/** It rises at +X, and its path leans towards +Z as the latitude grows. */
function sunDirection(hour: number, latitude: number): Triple {
	const lean = math.rad(latitude - EARTH_TILT_DEGREES);
	const sinceSunrise = ((hour - 6) / 12) * math.pi;
	return [math.cos(sinceSunrise) * math.cos(lean), math.sin(sinceSunrise) * math.cos(lean), math.sin(lean)];
}

function describeLamp(light: Light): SceneLamp | undefined {
	const holder = light.Parent!;
	const frame = holder.IsA("BasePart") ? holder.CFrame : holder.IsA("Attachment") ? holder.WorldCFrame : undefined;
	if (!light.Enabled || !frame) return;
	const shared = { position: axes(frame.Position), color: channels(light.Color), brightness: light.Brightness };
	if (light.IsA("PointLight")) return { ...shared, kind: "Point", range: light.Range };

	const { Face, Angle, Range } = light as SpotLight | SurfaceLight;
	const normal = Vector3.FromNormalId(Face);
	const cone = { direction: axes(frame.VectorToWorldSpace(normal)), angle: Angle };
	if (!light.IsA("SurfaceLight") || !holder.IsA("BasePart")) return { ...shared, kind: "Spot", range: Range, cone };
	return { ...shared, kind: "Surface", position: axes(frame.mul(normal.mul(holder.Size).div(2))), range: Range, cone };
}

function describeBloom(lighting: Lighting): SceneBloom | undefined {
	const bloom = lighting.FindFirstChildOfClass("BloomEffect");
	return bloom?.Enabled ? { intensity: bloom.Intensity, size: bloom.Size, threshold: bloom.Threshold } : undefined;
}
