import { Players, Workspace } from "@rbxts/services";
import { isGuardOn } from "../../shared/movement";
import type { RefusalDetail } from "../../shared/refusals";
import { ROOT } from "../../shared/settings";
import { RoundRobin } from "../../util/round-robin";
import { Throttle } from "../../util/throttle";
import type { Body } from "../history/body";
import { CharacterGuard } from "./character-guard";
import type { Excuses } from "./grants";
import { REVIEW_INTERVAL_SECONDS, UNSETTLED_SECONDS } from "./margins";
import { Scenery } from "./scenery";
import type { World } from "./world";

const PROFILE_LABEL = "LaserBlaster.guard";
/** Reviews cost less in batches than one or two in every frame. */
const BATCH_INTERVAL_SECONDS = REVIEW_INTERVAL_SECONDS / 4;
/** How long an explosion's victims may fly, and how far beyond its radius they may have seemed to be. */
const BLAST_SECONDS = 2;
const BLAST_SLACK_STUDS = 20;

/** Checks that each player's character moves only as it can, while the MovementGuard setting is on. */
export class Guard {
	private readonly characters = new Map<Body, CharacterGuard>();
	/** Bodies that will be guarded as soon as they have a path, if they are players'. */
	private readonly newcomers = new Set<Body>();
	private readonly suspects = new Set<CharacterGuard>();
	private readonly reviews = new RoundRobin<CharacterGuard>(REVIEW_INTERVAL_SECONDS);
	private readonly batches = new Throttle(BATCH_INTERVAL_SECONDS);
	private batchAt = 0;
	private readonly excuses = new Map<Player, Excuses>();
	/** Solid parts that have lately appeared, and when. */
	private readonly newParts = new Map<BasePart, number>();
	/** Present while the guard is on. */
	private additions?: RBXScriptConnection;

	constructor(private readonly world: World) {
		Players.PlayerRemoving.Connect((player) => this.excuses.delete(player));
		ROOT.AttributeChanged.Connect(() => this.followSetting());
		world.onBodyAdded((body) => {
			if (this.additions) this.newcomers.add(body);
		});
		this.followSetting();
	}

	/** Call once a frame, after the bodies and the scenery are recorded and before shots are judged. */
	step(now: number): void {
		if (!this.additions) return;
		for (const body of this.newcomers) this.admit(body, now);
		for (const character of this.suspects) if (character.settle(now)) this.suspects.delete(character);
		if (!this.batches.take(now)) return;
		debug.profilebegin(PROFILE_LABEL);
		for (const [part, addedAt] of this.newParts) if (now - addedAt > UNSETTLED_SECONDS) this.newParts.delete(part);
		this.reviews.step(now - this.batchAt, (character) => this.visit(character, now));
		this.batchAt = now;
		debug.profileend();
	}

	/** Lets a player move in any way for a time, and for as much longer as their lag needs. `studs` bounds how far. */
	excuse(player: Player, seconds: number, studs?: number): void {
		assert(typeIs(player, "Instance") && player.IsA("Player"), `excuseMovement needs a Player, got ${typeOf(player)}`);
		assert(isAmount(seconds), `excuseMovement needs a finite number of seconds, 0 or more, got ${seconds}`);
		assert(
			studs === undefined || isAmount(studs),
			`excuseMovement needs a finite number of studs, 0 or more, or nil for no bound, got ${studs}`,
		);
		if (!player.Parent) return;
		const [excuses, now] = [this.excusesOf(player), Workspace.GetServerTimeNow()];
		// While the guard is off, no review drops the excuses that are over.
		if (!this.additions) excuses.bounded = excuses.bounded.filter(({ endsAt }) => endsAt > now);
		if (studs === undefined) excuses.freeUntil = math.max(excuses.freeUntil, now + seconds);
		else excuses.bounded.push({ endsAt: now + seconds, studs });
	}

	/** Brings a shooter's review up to this frame, and gives what stands in the way of their shots. */
	checkShooter(body: Body, now: number): RefusalDetail | "Waiting" | undefined {
		const character = this.characters.get(body);
		// A game may make a model a player's character long after it was put in Workspace.
		if (!character && this.additions) this.newcomers.add(body);
		return character && (character.checkBar(now) ?? (this.review(character, now) ? "Waiting" : undefined));
	}

	/** Gives why a shooter cannot have fired from a point on their recent path, if they cannot. */
	checkPosition(body: Body, point: Vector3, now: number): RefusalDetail | undefined {
		return this.characters.get(body)?.checkPosition(point, now);
	}

	private followSetting(): void {
		if (isGuardOn() === (this.additions !== undefined)) return;
		if (this.additions) {
			this.additions.Disconnect();
			this.additions = undefined;
			this.newcomers.clear();
			this.newParts.clear();
			for (const [, character] of this.characters) this.dismiss(character);
		} else {
			this.additions = Workspace.DescendantAdded.Connect((instance) => this.noteAdded(instance));
			for (const [, body] of this.world.bodies()) this.newcomers.add(body);
			for (const player of Players.GetPlayers()) {
				this.world.latencyOf(player)?.stalls.restart(Workspace.GetServerTimeNow());
			}
		}
	}

	private noteAdded(instance: Instance): void {
		if (instance.IsA("BasePart")) {
			if (instance.CanCollide) this.newParts.set(instance, Workspace.GetServerTimeNow());
		} else if (instance.IsA("Explosion") && instance.BlastPressure > 0) {
			for (const [{ path }, { player }] of this.characters) {
				const studs = path.latest!.sub(instance.Position).Magnitude;
				if (studs < instance.BlastRadius + BLAST_SLACK_STUDS) this.excuse(player, BLAST_SECONDS);
			}
		}
	}

	private isSettled(part: BasePart, now: number): boolean {
		return !this.newParts.has(part) && this.world.motionOf(part, now - UNSETTLED_SECONDS) === "Still";
	}

	private excusesOf(player: Player): Excuses {
		const excuses = this.excuses.get(player) ?? { freeUntil: -math.huge, bounded: [] };
		this.excuses.set(player, excuses);
		return excuses;
	}

	private admit(body: Body, now: number): void {
		const player = body.present ? Players.GetPlayerFromCharacter(body.model) : undefined;
		const root = body.path.latest && body.shape?.root;
		if (player && !root) return;
		this.newcomers.delete(body);
		const latency = player && this.world.latencyOf(player);
		if (!player || !root || !latency || this.characters.has(body)) return;
		const scenery = new Scenery(body, root, (part, time) => this.isSettled(part, time));
		const character = new CharacterGuard(player, body, root, scenery, latency, this.excusesOf(player), this.world, now);
		this.characters.set(body, character);
		this.reviews.add(character);
	}

	private dismiss(character: CharacterGuard): void {
		character.destroy();
		this.characters.delete(character.body);
		this.suspects.delete(character);
		this.reviews.delete(character);
	}

	private visit(character: CharacterGuard, now: number): void {
		const { body } = character;
		if (!body.present || body.shape?.root !== character.root) {
			this.dismiss(character);
			this.newcomers.add(body);
		} else if (body.diedAt === undefined && !character.canWait(now)) {
			this.review(character, now);
		}
	}

	/** Gives whether the character is under suspicion. */
	private review(character: CharacterGuard, now: number): boolean {
		const isSuspect = character.review(now);
		if (isSuspect) this.suspects.add(character);
		return isSuspect;
	}
}

function isAmount(value: unknown): boolean {
	return typeIs(value, "number") && value >= 0 && value < math.huge;
}
