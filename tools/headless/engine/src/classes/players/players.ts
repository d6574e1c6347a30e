import { mouseObjectOf } from "../../client/input/mouse";
import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { fail } from "../../datatypes/kinds";
import { sessionOf, uplinkOf } from "../../network/session";
import { humanoidState } from "../../world/characters/humanoid-state";
import { spawnCharacter } from "../../world/characters/spawning";
import { defaultSettings } from "../../world/characters/starter-settings";
import { localeOf } from "../screen/localization";
import { followTeamChange } from "./teams";

function ownersByCharacter(players: Node<Players>): Map<Instance, Player> {
	return players.state(() => new Map<Instance, Player>());
}

function playersOf(players: Node<Players>): Player[] {
	return players.children.mapFiltered((child) => (child.isA("Player") ? child.api : undefined));
}

function serverOnly(value: unknown, { peer }: Node): unknown {
	peer.requireServer("Setting a Player's camera or movement mode");
	return value;
}

defineClass<Players>("Players", {
	role: "service",
	properties: { CharacterAutoLoads: true, RespawnTime: 5 },
	computed: { LocalPlayer: { observable: true, get: ({ peer }) => peer.localPlayer?.api } },
	events: ["PlayerAdded", "PlayerRemoving"],
	methods: {
		GetPlayers: playersOf,
		GetPlayerByUserId: (node, userId: number) => playersOf(node).find((player) => player.UserId === userId),
		GetPlayerFromCharacter: (node, character?: Instance) => character && ownersByCharacter(node).get(character),
	},
});

defineClass<Player>("Player", {
	properties: { Neutral: true, TeamColor: new BrickColor("White"), DisplayName: "", ...defaultSettings("Player") },
	limits: {
		Name: (name: string, { inGame }) => (inGame ? fail("A script cannot rename a Player") : name),
		CameraMinZoomDistance: (studs: number, { api }) => math.min(studs, api.CameraMaxZoomDistance),
		CameraMaxZoomDistance: (studs: number, { api }) => math.max(studs, api.CameraMinZoomDistance),
		DevComputerCameraMode: serverOnly,
		DevTouchCameraMode: serverOnly,
		DevComputerMovementMode: serverOnly,
		DevTouchMovementMode: serverOnly,
	},
	readOnly: { UserId: 0, GameplayPaused: false },
	computed: { LocaleId: { get: localeOf } },
	references: { Character: "Model", Team: "Team", RespawnLocation: "SpawnLocation" },
	events: ["CharacterAdded", "CharacterRemoving"],
	methods: {
		LoadCharacterAsync: (node) => {
			node.peer.requireServer("LoadCharacterAsync");
			node.peer.scheduler.wait();
			if (!node.inGame) fail("LoadCharacterAsync needs a player who is in the game");
			spawnCharacter(node);
			node.peer.scheduler.wait();
		},
		// The stock controls call this in every frame, and while idle they do not interrupt a MoveTo.
		Move: ({ api }, direction: Vector3, relativeToCamera?: boolean) => {
			const humanoid = api.Character && nodeOf(api.Character).childOfClass("Humanoid");
			if (humanoid && !(direction === Vector3.zero && humanoidState(humanoid).goal))
				humanoid.api.Move(direction, relativeToCamera);
		},
		GetMouse: (node) => (node === node.peer.localPlayer ? mouseObjectOf(node.peer).api : undefined),
		GetNetworkPing: (node) => {
			const { localPlayer, world } = node.peer;
			const { session } = uplinkOf(node.peer);
			if (localPlayer && localPlayer !== node) fail("A client can only call GetNetworkPing on its own player");
			const options = (session ?? sessionOf(node))?.options;
			const roundTrip = (options?.ping ?? 0) + (options?.jitter ?? 0);
			return world.options.reportedPing === "OneWay" ? roundTrip / 2 : roundTrip;
		},
	},
	onChanged: (node, property, previous) => {
		if (property === "Team" || property === "TeamColor" || property === "Neutral") followTeamChange(node, property);
		if (property !== "Character") return;
		const owners = ownersByCharacter(node.peer.service("Players"));
		if (previous !== undefined) {
			node.fire("CharacterRemoving", previous);
			owners.delete(previous as Model);
		}
		if (node.api.Character) {
			owners.set(node.api.Character, node.api);
			node.fire("CharacterAdded", node.api.Character);
		}
	},
});

// These only add choices to Roblox's menu, which is not drawn here.
defineClass("PlayerScripts", {
	methods: { RegisterTouchCameraMovementMode: () => {}, RegisterComputerCameraMovementMode: () => {} },
});

defineClass("StarterGui", {
	role: "service",
	properties: { ScreenOrientation: Enum.ScreenOrientation.LandscapeSensor },
	methods: {
		// The list is not drawn here, so there is only the flag to keep. The hotbar and chat would have to go away.
		SetCoreGuiEnabled: (node, kind: Enum.CoreGuiType, enabled: boolean) => {
			node.peer.requireClient("SetCoreGuiEnabled");
			if (kind !== Enum.CoreGuiType.PlayerList) fail(`SetCoreGuiEnabled for ${kind.Name} is not simulated`);
			node.setHidden("HidesPlayerList", !enabled);
		},
		GetCoreGuiEnabled: (node, kind: Enum.CoreGuiType) =>
			kind !== Enum.CoreGuiType.PlayerList || node.hidden("HidesPlayerList") !== true,
	},
});
defineClass("StarterPlayer", {
	role: "service",
	properties: {
		LoadCharacterAppearance: true,
		CharacterWalkSpeed: 16,
		CharacterJumpPower: 50,
		CharacterJumpHeight: 7.2,
		CharacterUseJumpPower: true,
		...defaultSettings("StarterPlayer"),
	},
});
