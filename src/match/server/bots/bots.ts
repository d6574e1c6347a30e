import { Server } from "../../../blaster";
import { Competitor, rootFrameOf, teamOf } from "../roster/competitor";
import type { Rounds } from "../round/rounds";
import { readBotSkill } from "../setup/settings";
import type { Tick } from "../setup/tick";
import { Brain } from "./brain";
import { Navigator } from "./navigator";
import { Routes } from "./routes";
import { SKILLS } from "./skills";

/** Has each living bot decide what to do, and carries that out. */
export class Bots {
	private readonly routes = new Routes();
	private readonly controllers = new Map<Competitor, { readonly brain: Brain; readonly navigator: Navigator }>();

	constructor(private readonly rounds: Rounds) {
		rounds.roster.spawned.subscribe((competitor) => {
			if (competitor.player) return;
			this.controllers.set(competitor, { brain: new Brain(), navigator: new Navigator(this.routes) });
		});
		rounds.roster.left.subscribe((competitor) => this.controllers.delete(competitor));
	}

	step({ now, settings }: Tick): void {
		const { roster, mode } = this.rounds;
		for (const bot of roster.bots()) {
			const [character, controller] = [bot.livingCharacter(), this.controllers.get(bot)];
			if (!character || !controller) continue;
			keepOnServer(character);
			const skill = SKILLS[readBotSkill(teamOf(bot.side()), settings)];
			const { aimAt, fireAt, goal } = controller.brain.decide(character, roster.livingRivalsOf(bot), mode, skill, now);
			Server.aim(character, aimAt);
			if (fireAt && this.rounds.phase === "Playing") Server.fire(character, fireAt);

			const { moveTo, recovery } = controller.navigator.steer(rootFrameOf(character).Position, goal, now);
			const humanoid = character.FindFirstChildOfClass("Humanoid")!;
			if (moveTo) humanoid.MoveTo(moveTo);
			if (recovery === "Jump") humanoid.Jump = true;
			if (recovery === "Respawn") character.Destroy();
		}
	}
}

/** The nearest player's client would otherwise simulate the bot. Roblox forgets the owner whenever a blaster is welded on. */
function keepOnServer({ PrimaryPart: root }: Model): void {
	if (root?.CanSetNetworkOwnership()[0] && root.GetNetworkOwnershipAuto()) root.SetNetworkOwner(undefined);
}
