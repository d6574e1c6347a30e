import { Players, Workspace } from "@rbxts/services";
import { Arsenal } from "../shared/firing";
import type { Refusal } from "../shared/verdicts";
import type { AdmittedShot } from "./admitted-shot";

/** What the server keeps about a player. It outlives their tools and their lives. */
export interface Shooter {
	readonly player: Player;
	readonly arsenal: Arsenal;
	readonly refusals: Map<Refusal, number>;
	/** Shots that wait for the server's copy of the player to catch up, oldest first. */
	readonly waiting: AdmittedShot[];
	/** When each tool last left the player's hand, in this life. */
	readonly putAwayAt: Map<Instance, number>;
	bucketDrainsAt: number;
	floodReportedAt: number;
	lastFiredAt: number;
	watchesDebug: boolean;
}

export const shooters = new Map<Player, Shooter>();
const stopWatching = new Map<Player, () => void>();

export function watchShooters(): void {
	Players.PlayerAdded.Connect(addShooter);
	Players.GetPlayers().forEach(addShooter);
	Players.PlayerRemoving.Connect((player) => {
		stopWatching.get(player)?.();
		stopWatching.delete(player);
		shooters.delete(player);
	});
}

function addShooter(player: Player): void {
	if (shooters.has(player)) return;
	const shooter: Shooter = {
		player,
		arsenal: new Arsenal(),
		refusals: new Map(),
		waiting: [],
		putAwayAt: new Map(),
		bucketDrainsAt: 0,
		floodReportedAt: 0,
		lastFiredAt: 0,
		watchesDebug: false,
	};
	shooters.set(player, shooter);

	let unequips: RBXScriptConnection | undefined;
	const startLife = (character: Model): void => {
		shooter.arsenal.refill();
		shooter.putAwayAt.clear();
		unequips?.Disconnect();
		unequips = character.ChildRemoved.Connect((child) => {
			if (child.IsA("Tool") && child.Parent) shooter.putAwayAt.set(child, Workspace.GetServerTimeNow());
		});
	};
	const spawns = player.CharacterAdded.Connect(startLife);
	if (player.Character) startLife(player.Character);
	stopWatching.set(player, () => {
		spawns.Disconnect();
		unequips?.Disconnect();
	});
}
