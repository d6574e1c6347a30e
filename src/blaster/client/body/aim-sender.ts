import { Players } from "@rbxts/services";
import { AIM_INTERVAL_SECONDS, looksTheSame, RestingAim } from "../../shared/pose/aim";
import { encodeAim } from "../../shared/wire/aim-message";
import type { Remotes } from "../../shared/wire/remotes";
import { FACING_SECONDS } from "./turning";

/** A message that left sooner after a shot might overtake its beam. Other screens are still showing the shot anyway. */
const QUIET_SECONDS = 0.25;

/** Tells the server of the player's aim, when other screens would otherwise show it wrong. */
export class AimSender {
	private sent?: RestingAim;
	private character?: Model;
	private sentAt = 0;
	private quietUntil = 0;
	/** A beam shows an aim too, so for a while after one there is no need to say the same. */
	private shot?: { readonly aim?: RestingAim; readonly until: number };

	constructor(private readonly remote: Remotes["Aim"]) {
		// The first message also asks for everyone else's aim.
		this.send(undefined);
	}

	noteShot(aim: RestingAim | undefined): void {
		this.shot = { aim, until: os.clock() + FACING_SECONDS };
		this.quietUntil = os.clock() + QUIET_SECONDS;
	}

	step(aim: RestingAim | undefined): void {
		const character = Players.LocalPlayer.Character;
		const now = os.clock();
		if (character !== this.character) [this.character, this.sent] = [character, undefined];
		if (this.shot && now > this.shot.until) this.shot = undefined;
		if (now - this.sentAt < AIM_INTERVAL_SECONDS) return;
		// No beam says that a body is pinned, and steady fire leaves no quiet moment to say it in.
		const repinned = (aim?.pinned ?? false) !== (this.sent?.pinned ?? false);
		if (repinned || (now >= this.quietUntil && !looksTheSame(aim, this.shot ? this.shot.aim : this.sent)))
			this.send(aim);
	}

	private send(aim: RestingAim | undefined): void {
		this.remote.FireServer(encodeAim(aim));
		this.sent = aim;
		this.shot = undefined;
		this.sentAt = os.clock();
	}
}
