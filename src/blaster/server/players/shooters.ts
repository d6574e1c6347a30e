import { Players, Workspace } from "@rbxts/services";
import { BLASTER_TAG, ownedBlasters } from "../../shared/blasters";
import type { Cleanup } from "../../util/cleanup";
import { watchPlayers, watchTag } from "../../util/watch";
import type { BodyRegistry } from "../history/body-registry";
import { Shooter } from "./shooter";

/** Keeps a Shooter for each player, and tells it of their bodies and blasters. */
export class Shooters {
	readonly byPlayer = new Map<Player, Shooter>();
	/** Every blaster in the game, and who had it when it last moved. */
	private readonly blasters = new Map<Tool, { owner?: Shooter }>();

	constructor(private readonly bodies: BodyRegistry) {}

	watch(): void {
		watchPlayers((player, cleanup) => this.addPlayer(player, cleanup));
		watchTag(BLASTER_TAG, (tool, cleanup) => tool.IsA("Tool") && this.addBlaster(tool, cleanup));
		this.bodies.added.subscribe((body) => this.holderOf(body.model)?.setBody(body));
	}

	private addPlayer(player: Player, cleanup: Cleanup): void {
		const shooter = new Shooter(player, Workspace.GetServerTimeNow());
		this.byPlayer.set(player, shooter);
		cleanup.add(player.CharacterAdded.Connect((character) => this.startLife(shooter, character)));
		cleanup.add(() => {
			shooter.inventory.destroy();
			this.byPlayer.delete(player);
		});
		if (player.Character) this.startLife(shooter, player.Character);
	}

	private startLife(shooter: Shooter, character: Model): void {
		const body = this.bodies.of(character);
		if (body) shooter.setBody(body);
		shooter.arsenal.refill();
		shooter.inventory.startLife();
		for (const tool of ownedBlasters(character)) this.noteMove(tool);
	}

	private addBlaster(tool: Tool, cleanup: Cleanup): void {
		cleanup.add(
			tool.AncestryChanged.Connect((moved, parent) => this.noteMove(tool, moved === tool ? parent : undefined)),
		);
		cleanup.add(() => {
			this.noteMove(tool);
			this.blasters.delete(tool);
		});
		this.blasters.set(tool, {});
		this.noteMove(tool);
	}

	private noteMove(tool: Tool, movedTo?: Instance): void {
		const known = this.blasters.get(tool);
		if (!known) return;
		const owner = this.holderOf(tool.Parent);
		if (known.owner !== owner) known.owner?.inventory.update(tool);
		known.owner = owner;
		owner?.inventory.update(tool, movedTo !== undefined && movedTo === owner.player.Character);
	}

	/** The player whose character or Backpack this is. */
	private holderOf(holder: Instance | undefined): Shooter | undefined {
		const player = holder?.Parent?.IsA("Player") ? holder.Parent : Players.GetPlayerFromCharacter(holder);
		return player && this.byPlayer.get(player);
	}
}
