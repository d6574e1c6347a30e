import { Workspace } from "@rbxts/services";
import type { ClientState } from "../state";
import type { ShotResult, TargetResult } from "../state/shots";
import type { Sounds } from "./sounds";

export type HitKind = "Body" | "Head" | "Tag" | "Shielded";

/** What the player hears and feels of their own fight. */
export class Feedback {
	private readonly haptics = new Map<Enum.HapticEffectType, HapticEffect>();
	private reloadingTool?: Tool;

	constructor(
		private readonly state: ClientState,
		private readonly sounds: Sounds,
	) {
		state.fired.subscribe(() => this.vibrate(Enum.HapticEffectType.UIHover));
		state.judged.subscribe((result) => {
			const kind = hitKindOf(result);
			if (kind === undefined) return;
			sounds.playCue(kind);
			this.vibrate(kind === "Tag" ? Enum.HapticEffectType.UINotification : Enum.HapticEffectType.UIClick);
		});
		state.incomingFire.subscribe(() => {
			sounds.playCue("Hurt");
			this.vibrate(Enum.HapticEffectType.GameplayCollision);
		});
	}

	/** A key or an empty magazine can start a reload, and the server can call one off, so the status is polled. */
	playReloadSounds(): void {
		const { state, sounds } = this;
		const status = state.status();
		const tool = status?.reloading ? status.tool : undefined;
		if (tool === this.reloadingTool) return;
		if (tool && !sounds.playFromTool(tool, "Reload", state.held()!.character.GetPivot().Position, true))
			sounds.playCue("Reload");
		if (!tool && status?.tool === this.reloadingTool) sounds.playCue("Loaded");
		this.reloadingTool = tool;
	}

	private vibrate(kind: Enum.HapticEffectType): void {
		if (this.state.device() === "Mouse") return;
		let effect = this.haptics.get(kind);
		if (!effect?.Parent) {
			effect = new Instance("HapticEffect");
			effect.Type = kind;
			effect.Parent = Workspace;
			this.haptics.set(kind, effect);
		}
		effect.Play();
	}
}

export function hitKindOf({ verdict, tagged, headShot }: ShotResult | TargetResult): HitKind | undefined {
	if (verdict === "Shielded") return verdict;
	if (verdict !== "Hit") return undefined;
	return tagged ? "Tag" : headShot ? "Head" : "Body";
}
