import { Players } from "@rbxts/services";
import { AIM_INTERVAL_SECONDS, looksTheSame, RestingAim } from "../../shared/pose/aim";
import { encodeAim } from "../../shared/wire/aim-message";
import { FACING_SECONDS } from "./turning";

/** An aim that is sent sooner after a shot might overtake its beam, which other screens are still showing anyway. */
const QUIET_SECONDS = 0.25;

/** Tells the server of the player's aim, when other screens would otherwise show it wrong. */
export class AimSender {
	private sent?: RestingAim;
	private character?: Model;
	/** Other screens take an aim from a beam too, so for a while after a shot that aim counts as sent. */
	private shot?: { readonly aim?: RestingAim; readonly at: number };

	constructor(
		private readonly send: (message: buffer) => void,
		private sentAt: number,
	) {
		// The first message also asks for everyone else's aim.
		send(encodeAim(undefined));
	}

	noteShot(now: number, aim: RestingAim | undefined): void {
		this.shot = { aim, at: now };
	}

	step(now: number, aim: RestingAim | undefined, character = Players.LocalPlayer.Character): void {
		if (character !== this.character) [this.character, this.sent] = [character, undefined];
		if (now - this.sentAt < AIM_INTERVAL_SECONDS) return;
		const sinceShot = now - (this.shot?.at ?? -math.huge);
		const shown = sinceShot <= FACING_SECONDS ? this.shot?.aim : this.sent;
		// A beam does not tell whether a body is pinned, so a change of that is sent even during steady fire.
		const repinned = (aim?.pinned ?? false) !== (this.sent?.pinned ?? false);
		if (!repinned && (sinceShot < QUIET_SECONDS || looksTheSame(aim, shown))) return;
		this.send(encodeAim(aim));
		[this.sent, this.sentAt, this.shot] = [aim, now, undefined];
	}
}
