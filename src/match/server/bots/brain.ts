import { BlasterStats, castLaser, isBlaster, readStats } from "../../../blaster";
import type { ModeDefinition } from "../../shared/modes/mode";
import { rootFrameOf } from "../roster/competitor";
import type { Skill } from "./skills";

const SIGHT_STUDS = 120;
/** A bot notices what is within 100 degrees of straight ahead, or close enough to hear. */
const FIELD_OF_VIEW_COSINE = math.cos(math.rad(100));
const HEARING_STUDS = 20;
const EYE = new Vector3(0, 1.5, 0);
/** A bot that sees its goal from nearer than this dodges about instead of closing in. */
const DUEL_STUDS = 35;
/** A blaster whose rays spread is taken near enough for them to land within this far of the aim. */
const WIDEST_PATTERN_STUDS = 1.5;

export interface Decision {
	readonly aimAt?: Vector3;
	readonly fireAt?: Vector3;
	/** Where to walk. Without a goal, the bot roams. */
	readonly goal?: Vector3;
}

/** Picks a bot's target, its shots and its goal, for one life. It changes nothing in the world. */
export class Brain {
	private readonly random = new Random();
	private target?: Model;
	private reactsAt = 0;

	decide(character: Model, rivals: readonly Model[], mode: ModeDefinition, skill: Skill, now: number): Decision {
		const { random } = this;
		const frame = rootFrameOf(character);
		const distanceTo = (rival: Model): number => rootFrameOf(rival).Position.sub(frame.Position).Magnitude;
		const nearestFirst = [...rivals].sort((a, b) => distanceTo(a) < distanceTo(b));

		if (!(this.target && rivals.includes(this.target) && canSee(character, this.target))) {
			this.target = nearestFirst.find((rival) => notices(frame, rival) && canSee(character, rival));
			if (this.target) this.reactsAt = now + random.NextNumber(skill.reactionSeconds.Min, skill.reactionSeconds.Max);
		}
		const sought = mode.botGoal(nearestFirst);
		const goal = sought && rootFrameOf(sought).Position;
		if (!this.target) return { goal };
		const aimAt = rootFrameOf(this.target).Position;
		const tool = character.GetChildren().find(isBlaster);
		if (!tool) return { aimAt, goal };

		const [stats, distance] = [readStats(tool), distanceTo(this.target)];
		const stray = random.NextNumber(0, skill.aimErrorStuds + skill.aimErrorPerStud * distance);
		const fires = now >= this.reactsAt && distance <= stats.Range;
		return {
			aimAt,
			fireAt: fires ? aimAt.add(random.NextUnitVector().mul(stray)) : undefined,
			goal: this.target === sought && distance < duelStuds(stats) ? undefined : goal,
		};
	}
}

function duelStuds({ Range, Spread }: BlasterStats): number {
	return math.min(DUEL_STUDS, Range / 2, WIDEST_PATTERN_STUDS / math.tan(math.rad(Spread)));
}

function notices(frame: CFrame, rival: Model): boolean {
	const offset = rootFrameOf(rival).Position.sub(frame.Position);
	return offset.Magnitude < HEARING_STUDS || offset.Unit.Dot(frame.LookVector) > FIELD_OF_VIEW_COSINE;
}

function canSee(character: Model, rival: Model): boolean {
	const eye = rootFrameOf(character).Position.add(EYE);
	const offset = rootFrameOf(rival).Position.sub(eye);
	return offset.Magnitude <= SIGHT_STUDS && castLaser(eye, offset, [character])?.body === rival;
}
