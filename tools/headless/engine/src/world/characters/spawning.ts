import { nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { cloneNode } from "../../core/snapshot";
import { fail } from "../../datatypes/kinds";
import { vec } from "../../datatypes/vector3";
import { rootPartOf, standingHeight } from "./humanoid-state";
import { STOCK_HEALTH_SOURCE } from "./life";
import { Avatar, createRig } from "./rigs";
import { uprightExtent } from "../queries/shapes";

const MOVEMENT_SETTINGS = ["WalkSpeed", "JumpPower", "JumpHeight", "UseJumpPower"] as const;
const FEET_WITHOUT_A_PAD = new CFrame(0, 100, 0);

/** The body that a player brings to the game. */
export const avatarOf = defineSlot((_: Node<Player>): Avatar => ({
	rig: "R15",
	joints: "AnimationConstraint",
	scale: 1,
}));

/** Gives a player a new body, in Roblox's order: CharacterAdded fires before it is in the world. */
export function spawnCharacter(player: Node<Player>): void {
	const { peer } = player;
	const avatar = avatarOf(player);
	const starter = peer.service("StarterPlayer");
	removeCharacter(player);
	player.childOfClass("Backpack")?.destroy();
	const backpack = peer.create("Backpack", player);
	for (const tool of peer.service("StarterPack").children) cloneNode(tool).setParent(backpack);

	const template = starter.child("StarterCharacter");
	const character = template?.isA("Model")
		? (cloneNode(template) as Node<Model>)
		: createRig(peer, { ...avatar, scale: starter.api.LoadCharacterAppearance ? avatar.scale : 1 });
	const ownHumanoid = starter.child("StarterHumanoid");
	if (ownHumanoid) {
		character.childOfClass("Humanoid")?.destroy();
		const copy = cloneNode(ownHumanoid);
		copy.set("Name", "Humanoid");
		copy.setParent(character);
	}
	const humanoid = character.childOfClass("Humanoid");
	if (!humanoid || !rootPartOf(humanoid)) fail("A StarterCharacter needs a Humanoid and a HumanoidRootPart");
	character.set("Name", player.api.Name);
	humanoid.set("DisplayName", player.api.DisplayName);
	humanoid.set("AutoJumpEnabled", player.api.AutoJumpEnabled);
	for (const name of ownHumanoid ? [] : MOVEMENT_SETTINGS) humanoid.set(name, starter.api[`Character${name}`]);
	for (const source of starter.child("StarterCharacterScripts")?.children ?? []) cloneNode(source).setParent(character);
	if (!character.child("Health"))
		peer.create("Script", character, { Name: "Health" }).setHidden("Source", STOCK_HEALTH_SOURCE);
	humanoid.signal("Died").Connect(() => respawnLater(player, character));

	player.set("Character", character.api);
	if (character.destroyed) return;
	character.setParent(peer.workspace);
	const pad = chooseSpawn(player);
	const feet = pad ? feetOn(pad) : FEET_WITHOUT_A_PAD;
	character.api.PivotTo(feet.add(vec(0, standingHeight(humanoid, rootPartOf(humanoid)!), 0)));
	if (pad && pad.api.Duration > 0) {
		const shield = peer.create("ForceField", character);
		peer.scheduler.after(pad.api.Duration, () => shield.destroy());
	}
}

export function removeCharacter(player: Node<Player>): void {
	const character = player.api.Character;
	if (!character) return;
	player.set("Character", undefined);
	discard(nodeOf(character));
}

/** Takes an old character or a departed player away, destroying it only where the place asks for that. */
export function discard(node: Node): void {
	const behavior = node.peer.workspace.hidden("PlayerCharacterDestroyBehavior");
	if (behavior === Enum.PlayerCharacterDestroyBehavior.Enabled) node.destroy();
	else node.setParent(undefined);
}

function respawnLater(player: Node<Player>, character: Node<Model>): void {
	const players = player.peer.service("Players").api;
	player.peer.scheduler.after(players.RespawnTime, () => {
		if (players.CharacterAutoLoads && player.inGame && player.api.Character === character.api) spawnCharacter(player);
	});
}

function chooseSpawn({ peer, api }: Node<Player>): Node<SpawnLocation> | undefined {
	const pads = (
		peer.workspace.descendants().filter((node) => node.isA("SpawnLocation")) as Node<SpawnLocation>[]
	).filter((pad) => pad.api.Enabled && (pad.api.Neutral || (!api.Neutral && pad.api.TeamColor === api.TeamColor)));
	return pads.find((pad) => pad.api === api.RespawnLocation) ?? pads[peer.random.NextInteger(0, pads.size() - 1)];
}

/** On top of the pad's centre, upright, and facing the way that it does. */
function feetOn({ api }: Node<SpawnLocation>): CFrame {
	const [, yaw] = api.CFrame.ToOrientation();
	return CFrame.Angles(0, yaw, 0).add(api.Position.add(vec(0, uprightExtent(api.CFrame, api.Size).Y, 0)));
}
