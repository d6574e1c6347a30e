import { clientOf } from "../../client/client-state";
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import type { Playback } from "../../protocol";
import { LocalTransparencyModifier } from "../parts/transparency";
import { hasLoaded, startLoading } from "./content-provider";

/** No audio is decoded, so every sound that loads is this long. */
const SOUND_SECONDS = 1;
const MOST_PLAYBACKS_KEPT = 200;
const WHITE = new Color3(1, 1, 1);

interface SoundState {
	playback?: Playback;
}

/** Sounds, haptics and particles leave only this trace, which tests read. */
function record({ peer }: Node, name: string, positional: boolean): Playback {
	const playback = { name, time: peer.world.time, positional, cutOff: false };
	const playbacks = clientOf(peer)?.playbacks ?? [];
	playbacks.push(playback);
	if (playbacks.size() > MOST_PLAYBACKS_KEPT) playbacks.shift();
	return playback;
}

function isLoaded({ api, peer }: Node<Sound>): boolean {
	return hasLoaded(peer, api.SoundId);
}

function isPlaying(node: Node<Sound>): boolean {
	const { playback } = node.state<SoundState>(() => ({}));
	return playback !== undefined && node.peer.world.time < playback.time + node.api.TimeLength / node.api.PlaybackSpeed;
}

function interrupt(node: Node<Sound>): void {
	const state = node.state<SoundState>(() => ({}));
	if (isPlaying(node)) state.playback!.cutOff = true;
	state.playback = undefined;
}

defineClass<Sound>("Sound", {
	role: "creatable",
	properties: { SoundId: "", Volume: 0.5, PlaybackSpeed: 1, RollOffMinDistance: 10, RollOffMaxDistance: 10_000 },
	limits: { Volume: (volume: number) => math.clamp(volume, 0, 10) },
	computed: {
		IsLoaded: { get: isLoaded },
		TimeLength: { get: (node) => (isLoaded(node) ? SOUND_SECONDS : 0) },
		IsPlaying: { get: isPlaying },
	},
	methods: {
		Play: (node) => {
			interrupt(node);
			const positional = node.parent?.isA("BasePart") === true || node.parent?.isA("Attachment") === true;
			if (!node.inGame) return;
			const playback = record(node, node.api.Name, positional);
			playback.sound = { id: node.api.SoundId, pitch: node.api.PlaybackSpeed, heard: isLoaded(node) };
			node.state<SoundState>(() => ({})).playback = playback;
		},
		Stop: interrupt,
	},
	onChanged: ({ api, peer, inGame }, property) => {
		if (property === "SoundId" && inGame) startLoading(peer, api.SoundId);
	},
	onAncestry: (node) => {
		if (node.inGame) startLoading(node.peer, node.api.SoundId);
		else interrupt(node);
	},
});

defineClass<HapticEffect>("HapticEffect", {
	role: "creatable",
	properties: { Type: Enum.HapticEffectType.UIClick, Looped: false },
	methods: {
		Play: (node) => {
			node.peer.requireClient("HapticEffect:Play");
			if (node.inGame) record(node, `Haptic:${node.api.Type.Name}`, false);
		},
	},
});

defineClass<ParticleEmitter>("ParticleEmitter", {
	role: "creatable",
	properties: {
		Enabled: true,
		Texture: "rbxasset://textures/particles/sparkles_main.dds",
		Color: new ColorSequence(WHITE),
		Size: new NumberSequence(1),
		Lifetime: new NumberRange(5, 10),
		Speed: new NumberRange(5),
		SpreadAngle: Vector2.zero,
		LightEmission: 0,
		LockedToPart: false,
	},
	computed: { LocalTransparencyModifier },
	methods: {
		Emit: (node) => {
			if (node.inWorkspace) record(node, `Particles:${node.api.Name}`, true);
		},
	},
});

defineClass("Decal", {
	role: "creatable",
	properties: { Texture: "", Face: Enum.NormalId.Front, Color3: WHITE, Transparency: 0, ZIndex: 1 },
	computed: { LocalTransparencyModifier },
});

// A mesh changes only how its part looks, and pictures draw the part.
defineClass("DataModelMesh", { properties: { Scale: Vector3.one, Offset: Vector3.zero } });
defineClass("FileMesh", { base: "DataModelMesh", role: "creatable", properties: { MeshId: "", TextureId: "" } });
defineClass("SpecialMesh", { base: "FileMesh", role: "creatable", properties: { MeshType: Enum.MeshType.Head } });
