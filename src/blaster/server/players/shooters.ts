import { CollectionService, Players, Workspace } from "@rbxts/services";
import { Latency } from "../latency/latency";
import { BLASTER_TAG, ownedBlasters } from "../../shared/blasters";
import { Arsenal } from "../../shared/firing";
import type { Refusal } from "../../shared/verdicts";
import type { Body } from "../history/body";
import { bodyAddedEvent, bodyOf } from "../history/body-registry";
import { MESSAGES, OLDEST_SHOT_SECONDS } from "../tolerances";
import { DateCheck } from "../latency/timestamps";
import { LeakyBucket } from "../intake/leaky-bucket";
import { Loadout } from "./loadout";

/** What the server keeps about a player. It outlives their tools and their lives. */
export interface Shooter {
	readonly player: Player;
	body?: Body;
	/** The one before, if it died so lately that its last shots may still be on their way. */
	lastBody?: Body;
	readonly loadout: Loadout;
	readonly arsenal: Arsenal;
	readonly messages: LeakyBucket;
	readonly dates: DateCheck;
	readonly latency: Latency;
	readonly refusals: Map<Refusal, number>;
	floodReportedAt: number;
	distrustedUntil: number;
	/** Whether the client has been heard from, and so listens for beams. */
	listens: boolean;
	watchesDebug: boolean;
}

export const shooters = new Map<Player, Shooter>();
const spawnWatches = new Map<Player, RBXScriptConnection>();
/** Every blaster in the game, and who had it when it last moved. */
const blasters = new Map<Instance, { readonly watch: RBXScriptConnection; owner?: Shooter }>();

export function watchShooters(): void {
	Players.PlayerAdded.Connect(addShooter);
	Players.GetPlayers().forEach(addShooter);
	Players.PlayerRemoving.Connect((player) => {
		spawnWatches.get(player)?.Disconnect();
		spawnWatches.delete(player);
		shooters.get(player)?.loadout.destroy();
		shooters.delete(player);
	});
	bodyAddedEvent.subscribe((body) => {
		const shooter = shooterOf(body.model);
		if (shooter) inhabit(shooter, body);
	});
	CollectionService.GetInstanceAddedSignal(BLASTER_TAG).Connect(watchBlaster);
	CollectionService.GetTagged(BLASTER_TAG).forEach(watchBlaster);
	CollectionService.GetInstanceRemovedSignal(BLASTER_TAG).Connect((tool) => {
		if (tool.IsA("Tool")) noteMove(tool);
		blasters.get(tool)?.watch.Disconnect();
		blasters.delete(tool);
	});
}

function watchBlaster(tool: Instance): void {
	if (!tool.IsA("Tool") || blasters.has(tool)) return;
	const watch = tool.AncestryChanged.Connect((moved, parent) => noteMove(tool, moved === tool ? parent : undefined));
	blasters.set(tool, { watch });
	noteMove(tool);
}

function noteMove(tool: Tool, movedTo?: Instance): void {
	const entry = blasters.get(tool);
	if (!entry) return;
	const owner = shooterOf(tool.Parent);
	if (entry.owner !== owner) entry.owner?.loadout.review(tool);
	entry.owner = owner;
	owner?.loadout.review(tool, movedTo !== undefined && movedTo === owner.player.Character);
}

/** The player whose character or Backpack this is. */
function shooterOf(holder: Instance | undefined): Shooter | undefined {
	const player = holder?.Parent?.IsA("Player") ? holder.Parent : Players.GetPlayerFromCharacter(holder);
	return player && shooters.get(player);
}

function inhabit(shooter: Shooter, body: Body | undefined): void {
	if (!body || body === shooter.body) return;
	const diedAt = shooter.body?.diedAt ?? -math.huge;
	shooter.lastBody = body.bornAt - diedAt < OLDEST_SHOT_SECONDS ? shooter.body : undefined;
	shooter.body = body;
}

function addShooter(player: Player): void {
	if (shooters.has(player)) return;
	const shooter: Shooter = {
		player,
		loadout: new Loadout(player),
		arsenal: new Arsenal(),
		messages: new LeakyBucket(MESSAGES),
		dates: new DateCheck(),
		latency: new Latency(player, Workspace.GetServerTimeNow()),
		refusals: new Map(),
		floodReportedAt: 0,
		distrustedUntil: 0,
		listens: false,
		watchesDebug: false,
	};
	shooters.set(player, shooter);

	const startLife = (character: Model): void => {
		shooter.arsenal.refill();
		inhabit(shooter, bodyOf(character));
		shooter.loadout.reviewAll();
		for (const tool of ownedBlasters(character)) noteMove(tool);
	};
	spawnWatches.set(player, player.CharacterAdded.Connect(startLife));
	if (player.Character) startLife(player.Character);
}
