import { Workspace } from "@rbxts/services";
import { BlasterStats, isBlaster, readStats, TOOL_ID_ATTRIBUTE } from "../../shared/blasters";
import { LARGEST_TOOL_ID, TOOL_IN_HAND } from "../../shared/wire/shot-message";
import { LONGEST_WAIT_SECONDS, OLDEST_SHOT_SECONDS } from "../tolerances";

/** A blaster that has gone is remembered for as long as a shot from it could still be judged. */
const REMEMBERED_SECONDS = OLDEST_SHOT_SECONDS + LONGEST_WAIT_SECONDS;

export interface OwnedBlaster {
	readonly id: number;
	readonly tool: Tool;
	/** When it last left the hand: infinity while it is there. */
	heldUntil: number;
	/** Its attributes, until one changes. */
	stats?: BlasterStats;
	readonly watch: RBXScriptConnection;
}

/** One player's blasters, each with the id by which their messages name it. */
export class Inventory {
	private readonly byId = new Map<number, OwnedBlaster>();
	private readonly byTool = new Map<Tool, OwnedBlaster>();
	private lastId = 0;

	constructor(private readonly player: Player) {}

	/** Notes where a blaster is now. `wasInHand` is for one that may have left the hand again before the signal came. */
	update(tool: Tool, wasInHand = false): void {
		const owned = this.byTool.get(tool) ?? this.add(tool);
		if (!owned) return;
		// Another player who had it meanwhile has given it an id of theirs.
		if (this.owns(tool)) tool.SetAttribute(TOOL_ID_ATTRIBUTE, owned.id);
		const inHand = tool.Parent !== undefined && tool.Parent === this.player.Character;
		if (inHand) owned.heldUntil = math.huge;
		else if (wasInHand || owned.heldUntil === math.huge) owned.heldUntil = Workspace.GetServerTimeNow();
	}

	/** The last life's blasters are kept, since their shots may be on the way, but they need no more watching. */
	startLife(): void {
		for (const [tool, owned] of this.byTool) {
			this.update(tool);
			if (!this.owns(tool)) owned.watch.Disconnect();
		}
	}

	/** The blaster that a message names, if the player has it, or had it in hand at this time or since. */
	find(id: number, time: number): OwnedBlaster | undefined {
		const owned = id === TOOL_IN_HAND ? this.inHand() : this.byId.get(id);
		if (!owned || !owned.tool.Enabled || !isBlaster(owned.tool)) return undefined;
		return owned.heldUntil >= time || this.owns(owned.tool) ? owned : undefined;
	}

	destroy(): void {
		for (const [, { watch }] of this.byId) watch.Disconnect();
	}

	private add(tool: Tool): OwnedBlaster | undefined {
		if (!this.owns(tool)) return undefined;
		this.forgetLost();
		if (this.byId.size() >= LARGEST_TOOL_ID) return undefined;
		do this.lastId = (this.lastId % LARGEST_TOOL_ID) + 1;
		while (this.byId.has(this.lastId));
		const watch = tool.AttributeChanged.Connect(() => (owned.stats = undefined));
		const owned: OwnedBlaster = { id: this.lastId, tool, heldUntil: -math.huge, watch };
		this.byId.set(owned.id, owned);
		this.byTool.set(tool, owned);
		return owned;
	}

	private forgetLost(): void {
		const longAgo = Workspace.GetServerTimeNow() - REMEMBERED_SECONDS;
		for (const [id, { tool, heldUntil, watch }] of this.byId) {
			if (heldUntil > longAgo || this.owns(tool)) continue;
			watch.Disconnect();
			this.byId.delete(id);
			this.byTool.delete(tool);
		}
	}

	private inHand(): OwnedBlaster | undefined {
		const tool = this.player.Character?.GetChildren().find(isBlaster);
		return tool && this.byTool.get(tool);
	}

	private owns({ Parent: holder }: Tool): boolean {
		if (!holder) return false;
		return holder === this.player.Character || (holder.Parent === this.player && holder.IsA("Backpack"));
	}
}

export function statsOf(owned: OwnedBlaster): BlasterStats {
	if (!owned.watch.Connected) return readStats(owned.tool);
	return (owned.stats ??= readStats(owned.tool));
}
