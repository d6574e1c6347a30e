import { Players } from "@rbxts/services";
import { BlasterStats, castLaser, isBlaster, readStats, Server } from "../../../blaster";
import { Brain, Competitor, livingCharacter, livingRivalsOf, rootFrameOf, sideOf, teamOf } from "../roster";
import { MatchSettings, readBotSkill } from "../settings";
import { walk } from "./legs";
import { Skill, SKILLS } from "./skills";

const SIGHT_STUDS = 120;
/** A bot notices what is within 100 degrees of straight ahead, or close enough to hear. */
const FIELD_OF_VIEW_COSINE = math.cos(math.rad(100));
const HEARING_STUDS = 20;
const EYE = new Vector3(0, 1.5, 0);
/** Nearer than this to a target that it sees, it dodges about instead of closing in. */
const DUEL_STUDS = 35;
/** A blaster whose rays spread is taken near enough for them to land within this far of the aim. */
const WIDEST_PATTERN_STUDS = 1.5;

const random = new Random();

export function createBrain(): Brain {
	return { legs: { escapeTries: 0 }, reactsAt: 0 };
}

/** One moment of a bot's life: look, shoot, walk. It does nothing for a player. */
export function think(bot: Competitor, settings: MatchSettings, now: number, mayFire: boolean): void {
	const { brain } = bot;
	const character = brain && livingCharacter(bot);
	if (!brain || !character) return;
	keepOnServer(character);
	const frame = rootFrameOf(character);
	const distanceTo = (enemy: Model): number => rootFrameOf(enemy).Position.sub(frame.Position).Magnitude;
	// A client can put its character at NaN, which no sort can order.
	const enemies = livingRivalsOf(bot)
		.filter((enemy) => math.isfinite(distanceTo(enemy)))
		.sort((a, b) => distanceTo(a) < distanceTo(b));

	const kept =
		brain.target && enemies.includes(brain.target) && canSee(character, brain.target) ? brain.target : undefined;
	const target = kept ?? enemies.find((enemy) => notices(frame, enemy) && canSee(character, enemy));
	const skill = (): Skill => SKILLS[readBotSkill(teamOf(sideOf(bot)), settings)];
	if (target && target !== brain.target) {
		const { Min, Max } = skill().reactionSeconds;
		brain.reactsAt = now + random.NextNumber(Min, Max);
	}
	brain.target = target;
	const humanoid = character.FindFirstChildOfClass("Humanoid")!;
	Server.aim(character, target && rootFrameOf(target).Position);
	const tool = target && character.GetChildren().find(isBlaster);
	const stats = tool && readStats(tool);
	if (target && stats && mayFire && now >= brain.reactsAt && distanceTo(target) <= stats.Range) {
		const { aimErrorStuds, aimErrorPerStud } = skill();
		const stray = random.NextNumber(0, aimErrorStuds + aimErrorPerStud * distanceTo(target));
		Server.fire(character, rootFrameOf(target).Position.add(random.NextUnitVector().mul(stray)));
	}

	// Bots seek out people, and only shoot each other in passing, so that nobody waits long for a fight.
	const sought: Model | undefined =
		enemies.find((enemy) => Players.GetPlayerFromCharacter(enemy) !== undefined) ?? enemies[0];
	const quarry = target && stats && target === sought && distanceTo(target) < duelStuds(stats) ? undefined : sought;
	walk(brain.legs, humanoid, frame.Position, quarry && rootFrameOf(quarry).Position, now);
}

/** The nearest player's client would otherwise simulate the bot. Roblox forgets the owner whenever a blaster is welded on. */
function keepOnServer({ PrimaryPart: root }: Model): void {
	if (root?.CanSetNetworkOwnership()[0] && root.GetNetworkOwnershipAuto()) root.SetNetworkOwner(undefined);
}

function duelStuds({ Range, Spread }: BlasterStats): number {
	return math.min(DUEL_STUDS, Range / 2, WIDEST_PATTERN_STUDS / math.tan(math.rad(Spread)));
}

function notices(frame: CFrame, enemy: Model): boolean {
	const offset = rootFrameOf(enemy).Position.sub(frame.Position);
	return offset.Magnitude < HEARING_STUDS || offset.Unit.Dot(frame.LookVector) > FIELD_OF_VIEW_COSINE;
}

function canSee(character: Model, enemy: Model): boolean {
	const eye = rootFrameOf(character).Position.add(EYE);
	const offset = rootFrameOf(enemy).Position.sub(eye);
	return offset.Magnitude <= SIGHT_STUDS && castLaser(eye, offset, [character])?.body === enemy;
}
