import { Players } from "@rbxts/services";
import { castLaser, Server } from "../../../blaster";
import { Brain, Competitor, livingCharacter, livingRivalsOf, rootFrameOf } from "../roster";
import { walk } from "./legs";

const SIGHT_STUDS = 120;
/** A bot notices what is within 100 degrees of straight ahead, or close enough to hear. */
const FIELD_OF_VIEW_COSINE = math.cos(math.rad(100));
const HEARING_STUDS = 20;
const EYE = new Vector3(0, 1.5, 0);
const REACTION_SECONDS = new NumberRange(0.4, 0.7);
/** Its aim strays by up to the first, plus the second for each stud of distance. */
const AIM_ERROR_STUDS = 3;
const AIM_ERROR_PER_STUD = 0.06;
/** Nearer than this to a target that it sees, it dodges about instead of closing in. */
const DUEL_STUDS = 35;
/** How much of the way to its target it turns at each thought. */
const TURN_SHARE = 0.5;

const random = new Random();

export function createBrain(): Brain {
	return { legs: { escapeTries: 0 }, reactsAt: 0 };
}

/** One moment of a bot's life: look, shoot, walk. It does nothing for a player. */
export function think(bot: Competitor, now: number, mayFire: boolean): void {
	const { brain } = bot;
	const character = brain && livingCharacter(bot);
	if (!brain || !character) return;
	const frame = rootFrameOf(character);
	const distanceTo = (enemy: Model): number => rootFrameOf(enemy).Position.sub(frame.Position).Magnitude;
	// A client can put its character at NaN, which no sort can order.
	const enemies = livingRivalsOf(bot)
		.filter((enemy) => math.isfinite(distanceTo(enemy)))
		.sort((a, b) => distanceTo(a) < distanceTo(b));

	const kept =
		brain.target && enemies.includes(brain.target) && canSee(character, brain.target) ? brain.target : undefined;
	const target = kept ?? enemies.find((enemy) => notices(frame, enemy) && canSee(character, enemy));
	if (target !== brain.target) brain.reactsAt = now + random.NextNumber(REACTION_SECONDS.Min, REACTION_SECONDS.Max);
	brain.target = target;
	const humanoid = character.FindFirstChildOfClass("Humanoid")!;
	humanoid.AutoRotate = target === undefined;
	if (target) turnToward(character, frame, rootFrameOf(target).Position);
	if (target && mayFire && now >= brain.reactsAt) {
		const stray = random.NextNumber(0, AIM_ERROR_STUDS + AIM_ERROR_PER_STUD * distanceTo(target));
		Server.fire(character, rootFrameOf(target).Position.add(random.NextUnitVector().mul(stray)));
	}

	// Bots seek out people, and only shoot each other in passing, so that nobody waits long for a fight.
	const sought: Model | undefined =
		enemies.find((enemy) => Players.GetPlayerFromCharacter(enemy) !== undefined) ?? enemies[0];
	const quarry = target && target === sought && distanceTo(target) < DUEL_STUDS ? undefined : sought;
	walk(brain.legs, humanoid, frame.Position, quarry && rootFrameOf(quarry).Position, now);
}

function turnToward(character: Model, frame: CFrame, point: Vector3): void {
	const level = new Vector3(point.X, frame.Y, point.Z);
	if (level.sub(frame.Position).Magnitude < 1) return;
	character.PivotTo(frame.Lerp(CFrame.lookAt(frame.Position, level), TURN_SHARE));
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
